package org.seriation.io.kinds;

/**
 * Whether larger values mean further apart or closer, when the diagonal does not say. It is judged from a sample of the objects, in constant time.
 *
 * <p>Three things count. Distances keep the triangle inequality, and even squared ones keep it for their roots. Objects that are close have rows that are alike, so the likeness of two rows falls with a distance and rises with a similarity. And contacts or overlaps are skewed, with a few large values among many small.
 *
 * @param isClear whether the rows and the triangles both speak for distances, among enough objects to rule out chance
 * @param reason the evidence in words
 */
record Direction(Verdict verdict, boolean isClear, String reason) {
    /** So many objects give 1,140 triangles, which tell as much as more would, and cost a cold JVM little. */
    private static final int SAMPLE = 20;

    /** With fewer objects than this, the likeness of rows can only raise a doubt. */
    private static final int FEWEST = 5;

    /** From this many objects on, it is no accident. */
    private static final int ENOUGH = 8;

    /** In simulations of ten sorts of distance, nine in ten from five objects on stayed below this correlation. */
    private static final double CLEAR = 0.25;

    /** Uniform noise breaks the inequality for its roots in a sixth of its triangles, and must not pass for similarity. */
    private static final double NOISE = 0.25;

    /** Rounding and noise may break this share of the triangles of true distances. */
    private static final double ROUNDED = 0.02;

    /** What the evidence comes to. */
    enum Verdict {
        DISTANCES,
        PERHAPS_DISTANCES,
        OPEN,
        SIMILARITIES
    }

    /** Returns the objects to look at, spread evenly. */
    static int[] sample(int n) {
        int[] objects = new int[Math.min(n, SAMPLE)];
        for (int k = 0; k < objects.length; k++) {
            objects[k] = (int) ((long) k * n / objects.length);
        }
        return objects;
    }

    /** Judges a square of which either half will do, and in which a missing value is NaN. */
    static Direction of(double[][] values, boolean oneHalfIsZeros) {
        int[] objects = sample(values.length);
        double[][] sample = new double[objects.length][objects.length];
        for (int i = 0; i < objects.length; i++) {
            for (int j = 0; j < i; j++) {
                double below = values[objects[i]][objects[j]];
                double above = values[objects[j]][objects[i]];
                sample[i][j] = Double.isNaN(below) || (oneHalfIsZeros && below == 0) ? above : below;
                sample[j][i] = sample[i][j];
            }
        }
        return judge(sample);
    }

    private static Direction judge(double[][] sample) {
        int n = sample.length;
        double[][] roots = new double[n][n];
        double[] pairs = new double[n * (n - 1) / 2];
        double[] likeness = new double[pairs.length];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                roots[i][j] = Math.copySign(Math.sqrt(Math.abs(sample[i][j])), sample[i][j]);
            }
        }
        for (int i = 0, k = 0; i < n; i++) {
            for (int j = 0; j < i; j++, k++) {
                pairs[k] = roots[i][j];
                likeness[k] = correlation(roots[i], roots[j], i, j);
            }
        }
        double broken = broken(sample);
        double gross = broken(roots);
        double rise = correlation(pairs, likeness, -1, -1);
        boolean skewed = isSkewed(sample);
        String reason = broken == 0
                ? "it keeps the triangle inequality"
                : Math.max(1, Math.round(100 * broken)) + "% of its triangles break the triangle inequality";
        if (Math.abs(rise) > CLEAR) {
            reason += ((broken == 0) == (rise < 0) ? ", and" : ", but")
                    + " rows are alike where the value between them is " + (rise > 0 ? "large" : "small");
        } else if (skewed) {
            reason += ", and a few values are far above the rest";
        }
        return new Direction(
                verdict(n, rise, broken, gross, skewed), n >= ENOUGH && rise < -CLEAR && broken < ROUNDED, reason);
    }

    /** Weighs how the likeness of rows rises with the values against the shares of triangles broken, and grossly so. */
    private static Verdict verdict(int n, double rise, double broken, double gross, boolean skewed) {
        if (rise < -CLEAR) {
            return gross > NOISE ? Verdict.PERHAPS_DISTANCES : Verdict.DISTANCES;
        }
        if (n >= ENOUGH && rise > CLEAR) {
            return broken > ROUNDED
                    ? Verdict.SIMILARITIES
                    : rise > 2 * CLEAR ? Verdict.OPEN : Verdict.PERHAPS_DISTANCES;
        }
        if (n >= FEWEST && rise > 1.5 * CLEAR && broken > NOISE / 2) {
            return Verdict.SIMILARITIES;
        }
        if (n > 3 && gross > (skewed ? NOISE / 2 : NOISE)) {
            return n >= FEWEST && rise > 0 && (skewed || gross > 2 * NOISE) ? Verdict.SIMILARITIES : Verdict.OPEN;
        }
        return gross > NOISE / 5 || rise > (n < FEWEST ? 2 * CLEAR : CLEAR)
                ? Verdict.PERHAPS_DISTANCES
                : Verdict.DISTANCES;
    }

    /** Returns the share of triangles in which one side is longer than the others together, by more than rounding. */
    private static double broken(double[][] sides) {
        int triangles = 0;
        int broken = 0;
        for (int i = 2; i < sides.length; i++) {
            for (int j = 1; j < i; j++) {
                for (int k = 0; k < j; k++) {
                    double sum = sides[i][j] + sides[i][k] + sides[j][k];
                    triangles += Double.isNaN(sum) ? 0 : 1;
                    broken += Math.max(sides[i][j], Math.max(sides[i][k], sides[j][k])) > 0.51 * sum ? 1 : 0;
                }
            }
        }
        return (double) broken / Math.max(1, triangles);
    }

    /** Pearson's, over the places that have both values, but for two. It is 0 if either does not vary. */
    private static double correlation(double[] x, double[] y, int skipped, int alsoSkipped) {
        double count = 0;
        double meanX = 0;
        double meanY = 0;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int k = 0; k < x.length; k++) {
            if (k != skipped && k != alsoSkipped && !Double.isNaN(x[k] + y[k])) {
                double dx = x[k] - meanX;
                double dy = y[k] - meanY;
                meanX += dx / ++count;
                meanY += dy / count;
                xx += dx * (x[k] - meanX);
                yy += dy * (y[k] - meanY);
                xy += dx * (y[k] - meanY);
            }
        }
        return xx * yy > 0 ? xy / Math.sqrt(xx * yy) : 0;
    }

    /** Says whether two thirds of the values or more are below their mean. */
    private static boolean isSkewed(double[][] sample) {
        double sum = 0;
        int count = 0;
        int below = 0;
        for (int i = 1; i < sample.length; i++) {
            for (int j = 0; j < i; j++) {
                sum += Double.isNaN(sample[i][j]) ? 0 : sample[i][j];
                count += Double.isNaN(sample[i][j]) ? 0 : 1;
            }
        }
        for (int i = 1; i < sample.length; i++) {
            for (int j = 0; j < i; j++) {
                below += sample[i][j] < sum / count ? 1 : 0;
            }
        }
        return sample.length >= ENOUGH && 3 * below >= 2 * count;
    }
}
