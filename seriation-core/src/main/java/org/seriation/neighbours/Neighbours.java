package org.seriation.neighbours;

import java.util.function.BooleanSupplier;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;

/**
 * Each object's k nearest others, nearest first, with their distances. Asking for more than n - 1 gives n - 1.
 *
 * <p>The lists depend on the input alone, never on the workers. Ties are settled by a hash of the pair, so that the
 * order of the input does not show in them. A search that is stopped still gives full lists with true distances, but
 * of objects that may not be the nearest.
 */
public final class Neighbours {
    /** Neighbour descent measures some thousands of pairs an object, so up to here it would save little. */
    static final int MOST_EXACT = 6000;

    private final int size;
    private final int count;
    private final int[] objects;
    private final double[] distances;
    private final boolean exact;

    Neighbours(int size, int count, int[] objects, double[] distances, boolean exact) {
        this.size = size;
        this.count = count;
        this.objects = objects;
        this.distances = distances;
        this.exact = exact;
    }

    /**
     * Finds each row's nearest rows by Euclidean distance: exactly where that is cheap, and otherwise approximately, in
     * O(n log n). A row's copies come first, and may fill its list; {@link Duplicates} can take them out beforehand.
     */
    public static Neighbours of(RowStore rows, int k, Workers workers, BooleanSupplier stop) {
        Duplicates duplicates = Duplicates.of(rows);
        if (duplicates.groups() == rows.rows()) {
            return RowSearch.run(rows, k, workers, stop);
        }
        return duplicates.expand(RowSearch.run(rows.select(duplicates.firsts()), k, workers, stop), k);
    }

    /** Returns about how many nanoseconds that search takes, or infinity if its answer may be approximate. */
    public static double exactCost(RowStore rows) {
        return RowSearch.exactCost(rows);
    }

    /** Finds the nearest by any distance: exactly among a few thousand objects, and approximately among more. */
    public static Neighbours of(int n, PairDistance distance, int k, Workers workers, BooleanSupplier stop) {
        return n <= MOST_EXACT
                ? exact(n, distance, k, workers, stop)
                : NeighbourDescent.run(n, distance, k, workers, stop);
    }

    /** Finds the most similar in a graph, exactly and in O(m + n k). Each distance is minus the similarity. */
    public static Neighbours of(SparseMatrix graph, int k) {
        int n = graph.size();
        Shortlists lists = new Shortlists(n, k);
        for (int i = 0; i < n; i++) {
            for (int e = graph.start()[i]; e < graph.start()[i + 1]; e++) {
                lists.offer(i, graph.neighbours()[e], -graph.weights()[e]);
            }
            int j = Math.floorMod(Shortlists.hash(i, i), n);
            for (int tried = 0; tried < n && lists.reach(i) > 0; tried++, j = (j + 1) % n) {
                if (j != i && graph.get(i, j) == 0) {
                    lists.offerOnce(i, j, 0);
                }
            }
        }
        return lists.finish((i, j) -> -graph.get(i, j), true);
    }

    /** Measures every pair, which suits distances that are already stored. */
    public static Neighbours exact(int n, PairDistance distance, int k, Workers workers, BooleanSupplier stop) {
        Shortlists lists = new Shortlists(n, k);
        int tasks = Workers.tasksFor((long) n * n);
        workers.run(tasks, task -> {
            int to = Workers.split(n, tasks, task + 1);
            for (int i = Workers.split(n, tasks, task); i < to && !stop.getAsBoolean(); i++) {
                offerAll(lists, i, n, distance);
            }
        });
        return lists.finish(distance, !stop.getAsBoolean());
    }

    private static void offerAll(Shortlists lists, int i, int n, PairDistance distance) {
        for (int j = 0; j < n; j++) {
            if (j != i) {
                lists.offer(i, j, distance.between(i, j));
            }
        }
    }

    /** Returns the number of objects. */
    public int size() {
        return size;
    }

    /** Returns the length of each list. */
    public int count() {
        return count;
    }

    /** Returns the neighbour of i that has this rank, counted from 0. */
    public int neighbour(int i, int rank) {
        return objects[i * count + rank];
    }

    public double distance(int i, int rank) {
        return distances[i * count + rank];
    }

    /** Returns true only if nothing left out of a list is nearer than its last entry. */
    public boolean isExact() {
        return exact;
    }

    /** Turns squared distances into distances, in place. */
    Neighbours rooted() {
        for (int e = 0; e < distances.length; e++) {
            distances[e] = Math.sqrt(distances[e]);
        }
        return this;
    }

    /** Returns these lists with object i called {@code name[i]}. */
    Neighbours renamed(int[] name) {
        int[] newObjects = new int[objects.length];
        double[] newDistances = new double[objects.length];
        for (int i = 0; i < size; i++) {
            for (int rank = 0; rank < count; rank++) {
                newObjects[name[i] * count + rank] = name[neighbour(i, rank)];
                newDistances[name[i] * count + rank] = distance(i, rank);
            }
        }
        return new Neighbours(size, count, newObjects, newDistances, exact);
    }
}
