package org.seriation.multilevel;

import java.util.SplittableRandom;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;

/**
 * A small stand-in for a large matrix that is no graph. Each object joins the randomly chosen leader whose similarities
 * to a few landmarks are most like its own, and the similarity of two clusters is the sum over their members. It takes
 * about one pass over a dense matrix, or a few dozen over a factor.
 */
public final class Clustering {
    private static final int CLUSTERS = 256;
    private static final int LANDMARKS = 48;
    /** Smaller matrices can afford enough runs of their own. */
    private static final int LARGE = 1500;

    private final Matrix matrix;
    private final int[] clusters;
    private final double[] volumes = new double[CLUSTERS];

    public Clustering(Matrix matrix, SplittableRandom random) {
        this.matrix = matrix;
        int[] drawn = Permutations.shuffled(matrix.size(), random);
        double[][] leaders = new double[CLUSTERS][LANDMARKS];
        double[] halfSquares = new double[CLUSTERS];
        for (int c = 0; c < CLUSTERS; c++) {
            profile(drawn[c], drawn, leaders[c]);
            halfSquares[c] = Vectors.dot(leaders[c], leaders[c]) / 2;
        }
        clusters = new int[drawn.length];
        double[] profile = new double[LANDMARKS];
        for (int k = 0; k < drawn.length; k++) {
            profile(drawn[k], drawn, profile);
            // Leaders lead even when they are duplicates, so no cluster is empty.
            clusters[drawn[k]] = k < CLUSTERS ? k : nearest(profile, leaders, halfSquares);
            volumes[clusters[drawn[k]]]++;
        }
    }

    public static boolean suits(Matrix matrix) {
        return matrix.size() > LARGE && !matrix.sparse();
    }

    public double[] volumes() {
        return volumes;
    }

    public Matrix coarseMatrix() {
        return matrix.contracted(clusters, CLUSTERS);
    }

    /** Returns each cluster's mean position. */
    public double[] average(double[] positions) {
        double[] means = new double[CLUSTERS];
        gather(positions, means);
        for (int c = 0; c < CLUSTERS; c++) {
            means[c] /= volumes[c];
        }
        return means;
    }

    /** Returns each object at its cluster's position. */
    public double[] interpolate(double[] coarse) {
        double[] fine = new double[clusters.length];
        for (int i = 0; i < fine.length; i++) {
            fine[i] = coarse[clusters[i]];
        }
        return fine;
    }

    private void gather(double[] values, double[] sums) {
        for (int i = 0; i < clusters.length; i++) {
            sums[clusters[i]] += values[i];
        }
    }

    /** The landmarks are the last objects drawn, so that none of them is a leader. */
    private void profile(int object, int[] drawn, double[] profile) {
        for (int k = 0; k < LANDMARKS; k++) {
            profile[k] = matrix.get(drawn[drawn.length - 1 - k], object);
        }
    }

    private static int nearest(double[] profile, double[][] leaders, double[] halfSquares) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int c = 0; c < CLUSTERS; c++) {
            double distance = halfSquares[c] - Vectors.dot(profile, leaders[c]);
            if (distance < least) {
                best = c;
                least = distance;
            }
        }
        return best;
    }
}
