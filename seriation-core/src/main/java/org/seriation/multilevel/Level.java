package org.seriation.multilevel;

import java.util.Arrays;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Vectors;

/**
 * A graph whose vertices each take up a length of the line or circle, their volume. Volumes are 1
 * in the user's problem and grow as it is coarsened. An edge runs from centre to centre.
 */
public final class Level {
    /** Moving all the way to the neighbours' mean would make a bipartite graph oscillate. */
    private static final double SMOOTHING = 0.7;

    public final SparseMatrix graph;
    public final double[] volumes;
    public final boolean circle;
    /** The sum of the volumes. */
    public final double length;
    /** An edge that spans more than this goes the other way round. */
    public final double half;

    public Level(SparseMatrix graph, double[] volumes, boolean circle) {
        this.graph = graph;
        this.volumes = volumes;
        this.circle = circle;
        length = Vectors.sum(volumes);
        half = circle ? length / 2 : Double.POSITIVE_INFINITY;
    }

    public static Level finest(SparseMatrix graph, boolean circle) {
        double[] volumes = new double[graph.size()];
        Arrays.fill(volumes, 1);
        return new Level(graph, volumes, circle);
    }

    public int size() {
        return volumes.length;
    }

    /** Returns whether this is the user's own problem. */
    public boolean isFinest() {
        return length == size();
    }

    /** Returns the middle of each vertex when they are laid end to end in this order, from zero. */
    public double[] centres(int[] order) {
        return centres(order, new double[order.length]);
    }

    public double[] centres(int[] order, double[] centres) {
        double edge = 0;
        for (int vertex : order) {
            centres[vertex] = edge + volumes[vertex] / 2;
            edge += volumes[vertex];
        }
        return centres;
    }

    /** Returns the shortest signed way from one point to another. */
    public double way(double from, double to) {
        double way = to - from;
        return way > half ? way - length : way < -half ? way + length : way;
    }

    /** Brings a point that has gone round the circle back into range. */
    public double wrapped(double x) {
        return circle ? x - length * Math.floor(x / length) : x;
    }

    /** Returns the sum of weight times length. */
    public double cost(int[] order) {
        double[] x = centres(order);
        int[] start = graph.start();
        int[] neighbours = graph.neighbours();
        double[] weights = graph.weights();
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            for (int k = start[i]; k < start[i + 1] && neighbours[k] < i; k++) {
                sum += weights[k] * Math.abs(way(x[i], x[neighbours[k]]));
            }
        }
        return sum;
    }

    /**
     * Returns the energy of one vertex, which is the unit of temperature: its share of the cost or, if that is less, of
     * what the order has gained over a random one. The second ignores a background that all pairs share.
     */
    public double energy(double cost) {
        double n = size();
        double random = Vectors.sum(graph.degrees()) / 2 * length * (circle ? n / (n - 1) / 4 : (n + 1) / n / 3);
        double gain = Math.abs(random - cost);
        return (graph.nonNegative() ? Math.min(cost, gain) : gain) / n;
    }

    /** Returns each vertex's position moved most of the way to the mean of its neighbours'. */
    double[] smoothed(double[] x) {
        int[] start = graph.start();
        int[] neighbours = graph.neighbours();
        double[] weights = graph.weights();
        double[] smooth = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double pull = 0;
            double mass = Double.MIN_NORMAL;
            for (int k = start[i]; k < start[i + 1]; k++) {
                pull += weights[k] * way(x[i], x[neighbours[k]]);
                mass += Math.abs(weights[k]);
            }
            smooth[i] = wrapped(x[i] + SMOOTHING * pull / mass);
        }
        return smooth;
    }
}
