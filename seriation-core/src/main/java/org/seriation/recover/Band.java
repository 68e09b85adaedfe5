package org.seriation.recover;

import java.util.Arrays;
import org.seriation.api.Shape;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;

/** A graph of neighbours laid out in an order: the band that its matrix shows along the diagonal. */
@SuppressWarnings("ArrayRecordComponent")
record Band(SparseMatrix graph, int[] order, Shape shape) {
    /** Returns the sum of weight times length over the links. */
    double cost() {
        int[] place = Permutations.inverse(order);
        double[] sum = {0};
        graph.forEachPair((i, j, weight) -> sum[0] += weight * shape.apart(place[i], place[j], place.length));
        return sum[0];
    }

    /** Returns the mean length of a link, in places. */
    double meanLength() {
        return 2 * cost() / Arrays.stream(graph.degrees()).sum();
    }

    /**
     * Returns by what share the cost exceeds that of a perfect band, in which each object has its heaviest links
     * nearest, on both sides. It is zero for evenly spaced points on a curve, and grows as the graph spreads in more
     * than one dimension, whether through noise or through links between different stretches.
     */
    double excess() {
        double[] weights = graph.weights().clone();
        int[] start = graph.start();
        double perfect = 0;
        for (int i = 0; i < order.length; i++) {
            Arrays.sort(weights, start[i], start[i + 1]);
            for (int rank = 0; rank < start[i + 1] - start[i]; rank++) {
                int length = rank / 2 + 1;
                perfect += weights[start[i + 1] - 1 - rank] * length / 2;
            }
        }
        return perfect > 0 ? cost() / perfect - 1 : 0;
    }

    /**
     * Returns the least weight that crosses a gap between two places of a circle, as a share of the mean. Links longer
     * than the reach do not count.
     */
    double weakestCut(int reach) {
        int n = order.length;
        int[] place = Permutations.inverse(order);
        double[] change = new double[n];
        graph.forEachPair((i, j, weight) -> {
            int first = Math.min(place[i], place[j]);
            int last = Math.max(place[i], place[j]);
            if (Shape.CIRCLE.apart(first, last, n) <= reach) {
                double inside = 2 * (last - first) <= n ? weight : -weight;
                change[first] += inside;
                change[last] -= inside;
                change[0] += inside < 0 ? weight : 0;
            }
        });
        for (int p = 1; p < n; p++) {
            change[p] += change[p - 1];
        }
        return Arrays.stream(change).min().orElse(0)
                / Arrays.stream(change).average().orElse(1);
    }

    /** Returns the mean number of places between this order and another, both as circles turned to match. */
    double displacement(Band other) {
        int[] place = Permutations.inverse(other.order);
        return Math.min(displacement(place, 1), displacement(place, -1));
    }

    private double displacement(int[] place, int direction) {
        int n = order.length;
        double[] angles = new double[n];
        Arrays.setAll(angles, p -> 2 * Math.PI * (p - direction * place[order[p]]) / n);
        double turn = Math.atan2(
                Arrays.stream(angles).map(Math::sin).sum(),
                Arrays.stream(angles).map(Math::cos).sum());
        return Arrays.stream(angles)
                        .map(angle -> Math.abs(Math.IEEEremainder(angle - turn, 2 * Math.PI)))
                        .sum()
                / (2 * Math.PI);
    }
}
