package org.seriation.matrix;

/** Arithmetic on whole vectors. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] x, double[] y) {
        return dot(x, y, 0, x.length);
    }

    /** Keeps four sums, because the compiler may not reorder one. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += x[i] * y[i];
            s1 += x[i + 1] * y[i + 1];
            s2 += x[i + 2] * y[i + 2];
            s3 += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            s0 += x[i] * y[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Keeps two sums, for the same reason. */
    public static double squaredDistance(double[] x, double[] y) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i < x.length - 1; i += 2) {
            double d0 = x[i] - y[i];
            double d1 = x[i + 1] - y[i + 1];
            even += d0 * d0;
            odd += d1 * d1;
        }
        if (i < x.length) {
            even += (x[i] - y[i]) * (x[i] - y[i]);
        }
        return even + odd;
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    public static double sum(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += value;
        }
        return sum;
    }

    public static double mean(double[] x) {
        return sum(x) / x.length;
    }

    public static double largest(double[] x) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double value : x) {
            largest = Math.max(largest, value);
        }
        return largest;
    }

    public static double absoluteSum(double[] x, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += Math.abs(x[k]);
        }
        return sum;
    }

    /** Adds {@code scale * x} to {@code y}. */
    public static void add(double scale, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] += scale * x[i];
        }
    }

    public static void scale(double scale, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= scale;
        }
    }

    /** Subtracts the mean. */
    public static void centre(double[] x) {
        double mean = sum(x) / x.length;
        for (int i = 0; i < x.length; i++) {
            x[i] -= mean;
        }
    }

    /** Adds the first {@code length} entries of rows {@code from} to {@code to - 1}, each weighted by its entry of x. */
    public static void addRows(double[][] rows, int from, int to, int length, double[] x, double[] sum) {
        int i = from;
        for (; i + 4 <= to; i += 4) {
            addFourRows(rows, i, length, x, sum);
        }
        for (; i < to; i++) {
            double[] row = rows[i];
            double weight = x[i];
            for (int j = 0; j < length; j++) {
                sum[j] += row[j] * weight;
            }
        }
    }

    /** Adds the first {@code length} entries of rows i to i + 3, each weighted by its entry of x. Six do not vectorise. */
    static void addFourRows(double[][] rows, int i, int length, double[] x, double[] sum) {
        double[] a0 = rows[i];
        double[] a1 = rows[i + 1];
        double[] a2 = rows[i + 2];
        double[] a3 = rows[i + 3];
        double x0 = x[i];
        double x1 = x[i + 1];
        double x2 = x[i + 2];
        double x3 = x[i + 3];
        for (int j = 0; j < length; j++) {
            sum[j] += (a0[j] * x0 + a1[j] * x1) + (a2[j] * x2 + a3[j] * x3);
        }
    }
}
