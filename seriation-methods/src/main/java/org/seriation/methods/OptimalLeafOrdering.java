package org.seriation.methods;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.seriation.api.Instance;
import org.seriation.api.Method;
import org.seriation.api.Ordering;
import org.seriation.api.SolveOptions;

/**
 * Clusters by {@linkplain AverageLinkage average linkage}, then turns the tree's branches so that the path through its
 * leaves is {@linkplain LeafPaths as short as the tree allows}. It keeps 12 n² bytes.
 */
public final class OptimalLeafOrdering implements Method {
    /** A triangle of distances, and a square that the clustering and then the paths work in. */
    private static final double BYTES_PER_CELL = 1.5 * Double.BYTES;

    /** Rows that are mirrored together, so that their cells stay in the cache. */
    private static final int BAND = 64;

    @Override
    public String name() {
        return "olo";
    }

    @Override
    public String description() {
        return "average-linkage clustering with optimal leaf ordering";
    }

    @Override
    public Optional<String> declines(Instance instance) {
        double needed = BYTES_PER_CELL * instance.size() * instance.size();
        double heap = (double) Runtime.getRuntime().maxMemory();
        // The input and the collector need room too.
        return needed < 0.75 * heap
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "it keeps %.1f GB of distances among %d objects, too much for a heap of %.1f GB;"
                                + " the path criterion needs none",
                        needed / 1e9,
                        instance.size(),
                        heap / 1e9));
    }

    @Override
    public Ordering order(Instance instance, SolveOptions options) {
        declines(instance).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        Deadline deadline = new Deadline(options);
        int n = instance.size();
        double[][] triangle = distances(instance, options.threads(), deadline);
        if (n < 2 || deadline.passed()) {
            return Ordering.of(IntStream.range(0, n).toArray());
        }
        double[][] square = new double[n][n];
        fill(square, triangle, IntStream.range(0, n).toArray());
        List<Ordering.Merge> merges = AverageLinkage.merges(square, deadline);
        if (merges.isEmpty()) {
            return Ordering.of(IntStream.range(0, n).toArray());
        }
        Dendrogram tree = new Dendrogram(merges);
        fill(square, triangle, tree.leaves);
        LeafPaths paths = new LeafPaths(tree, square, triangle);
        return Ordering.of(paths.measure(deadline) ? paths.shortest(instance.shape()) : tree.leaves)
                .withTree(merges);
    }

    private static double[][] distances(Instance instance, int threads, Deadline deadline) {
        double[][] triangle = new double[instance.size()][];
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            pool.submit(() -> IntStream.range(0, triangle.length)
                            .parallel()
                            .forEach(i -> triangle[i] = row(instance, i, deadline.passed() ? 0 : i)))
                    .join();
        } finally {
            pool.shutdown();
        }
        return triangle;
    }

    private static double[] row(Instance instance, int i, int length) {
        double[] row = new double[length];
        for (int j = 0; j < length; j++) {
            row[j] = instance.distance(i, j);
        }
        return row;
    }

    /** Sets the square to the distances among the objects as listed, reading both arrays as they lie in memory. */
    private static void fill(double[][] square, double[][] triangle, int[] objects) {
        int n = objects.length;
        int[] place = new int[n];
        for (int p = 0; p < n; p++) {
            place[objects[p]] = p;
        }
        for (int i = 0; i < n; i++) {
            double[] row = square[place[i]];
            Arrays.fill(row, 0);
            for (int j = 0; j < i; j++) {
                row[place[j]] = triangle[i][j];
            }
        }
        for (int band = 0; band < n; band += BAND) {
            mirror(square, band, Math.min(n, band + BAND));
        }
    }

    /** Of each two cells that face one another, one holds the distance and the other zero. */
    private static void mirror(double[][] square, int from, int to) {
        for (int q = 0; q < to; q++) {
            double[] row = square[q];
            for (int p = Math.max(from, q + 1); p < to; p++) {
                row[p] += square[p][q];
                square[p][q] = row[p];
            }
        }
    }
}
