package org.seriation.robinson;

import java.util.Arrays;
import org.seriation.api.kernels.KeySorter;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;

/**
 * Counts anti-Robinson events (Chen, 2002): over {@code i < k < j}, those with {@code D_ik > D_ij} and those with {@code D_kj >
 * D_ij}. They are the inversions in each row, read outwards from the diagonal. A sort and a Fenwick tree count them in
 * O(n² log n), or for a graph in O(m log n).
 */
public final class Events {
    /** Up to this many values, comparing every pair is quicker than sorting. */
    private static final int SHORT = 32;

    private Events() {}

    public static long count(Distances distances, int[] order, Workers workers) {
        int n = order.length;
        long[] counts = new long[Workers.tasksFor(20L * n * n)];
        workers.run(counts.length, task -> {
            for (int p = task; p < n; p += counts.length) {
                int from = p;
                double[] before = new double[p];
                double[] after = new double[n - 1 - p];
                Arrays.setAll(before, t -> distances.get(order[from], order[from - 1 - t]));
                Arrays.setAll(after, t -> distances.get(order[from], order[from + 1 + t]));
                counts[task] += inversions(before) + inversions(after);
            }
        });
        return Arrays.stream(counts).sum();
    }

    /** Counts for the distance that falls as a graph's weights rise. */
    public static long count(SparseMatrix graph, int[] order) {
        int n = order.length;
        // Renumbered by place, each row lists its edges from left to right.
        SparseMatrix sorted = graph.select(order);
        long count = 0;
        for (int p = 0; p < n; p++) {
            int from = sorted.start()[p];
            int to = sorted.start()[p + 1];
            int middle = -1 - Arrays.binarySearch(sorted.neighbours(), from, to, p);
            count += ofSide(sorted, p, middle - 1, -1, middle - from, p);
            count += ofSide(sorted, p, middle, 1, to - middle, n - 1 - p);
        }
        return count;
    }

    /** A positive edge is an event with each zero inside it, and a negative edge with each zero beyond it. */
    private static long ofSide(SparseMatrix sorted, int p, int first, int step, int edges, int places) {
        double[] distances = new double[edges];
        long count = 0;
        for (int t = 0; t < edges; t++) {
            double weight = sorted.weights()[first + step * t];
            int zerosInside = Math.abs(sorted.neighbours()[first + step * t] - p) - 1 - t;
            count += weight > 0 ? zerosInside : weight < 0 ? places - edges - zerosInside : 0;
            distances[t] = -weight;
        }
        return count + inversions(distances);
    }

    /** Returns the number of pairs in which the earlier value is the larger. */
    private static long inversions(double[] values) {
        if (values.length <= SHORT) {
            return inversionsByPairs(values);
        }
        int[] rising = Permutations.identity(values.length);
        // The sort is stable, so equal values make no inversion.
        new KeySorter(values.length).sort(values, rising);
        int[] fenwick = new int[values.length + 1];
        long count = 0;
        for (int taken = 0; taken < rising.length; taken++) {
            count += taken;
            for (int node = rising[taken]; node > 0; node &= node - 1) {
                count -= fenwick[node];
            }
            for (int node = rising[taken] + 1; node < fenwick.length; node += node & -node) {
                fenwick[node]++;
            }
        }
        return count;
    }

    private static long inversionsByPairs(double[] values) {
        int count = 0;
        for (int far = 1; far < values.length; far++) {
            for (int near = 0; near < far; near++) {
                count += values[near] > values[far] ? 1 : 0;
            }
        }
        return count;
    }
}
