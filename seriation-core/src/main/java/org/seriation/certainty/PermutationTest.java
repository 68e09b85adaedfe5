package org.seriation.certainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seriation.Transform;
import org.seriation.api.EntryConsumer;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.linear.LinearSearch;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.SparseRows;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Vectors;
import org.seriation.neighbours.RankGraphs;
import org.seriation.search.Search;
import org.seriation.transform.Transforms;

/**
 * Asks whether the data lie along an order better than the same data with their structure shuffled out. Each is reduced
 * to its graph of nearest neighbours and given a linear arrangement, and the statistic is the mean length of a link.
 *
 * <p>A table has each column shuffled on its own. Counts and presences are also dealt out again with the totals of rows
 * and columns kept, and must beat both. A matrix has its graph rewired, which destroys all geometry and not just order,
 * so it must win by more. So does a table whose order has breaks, which shuffled columns can reproduce.
 */
final class PermutationTest {
    private static final double DEVIATIONS = 3;

    /** The least strength that counts, which also allows for a spread that is judged from few shuffles. */
    private static final double LEAST_FOR_TABLE = 0.08;

    private static final double LEAST_FOR_MATRIX = 0.25;
    private static final double EFFORT = 0.01;

    /** Links this short make a chain. Rewiring one only makes other chains, so it is set against a random order. */
    private static final double CHAIN = 1.3;

    private static final int FEWEST_IN_CHAIN = 10;

    /** By what share the links are shorter than in the shuffled data. */
    final double strength;

    final boolean significant;

    private final Neighbourhood near;

    PermutationTest(
            Proximity given,
            List<Transform> view,
            Neighbourhood near,
            boolean broken,
            List<String> labels,
            int shuffles,
            Replicates replicates) {
        this.near = near;
        SparseMatrix graph = near.graphs().amongDistinct(near.scale());
        double observed = linkLength(graph, replicates.search(0));
        List<Function<SplittableRandom, Proximity>> tables = broken ? List.of() : tables(given, labels);
        List<Function<Search, SparseMatrix>> nulls = new ArrayList<>();
        for (Function<SplittableRandom, Proximity> table : tables) {
            nulls.add(search -> {
                Proximity data = Transforms.apply(
                        view, table.apply(new SplittableRandom(search.seed())), labels, search.workers());
                return new RankGraphs(data, near.scale(), search.workers(), search.stop()).amongDistinct(near.scale());
            });
        }
        if (nulls.isEmpty() && graph.size() >= FEWEST_IN_CHAIN && observed > 0 && observed * graph.size() < CHAIN) {
            strength = 1 - observed * (near.shape() == Shape.LINE ? 3 : 4);
            significant = true;
            return;
        }
        if (nulls.isEmpty()) {
            nulls.add(search -> rewired(graph, new SplittableRandom(search.seed())));
        }
        double least = 1;
        boolean beaten = true;
        for (Function<Search, SparseMatrix> shuffled : nulls) {
            double[] lengths = replicates
                    .run(Math.max(1, shuffles / nulls.size()), search -> linkLength(shuffled.apply(search), search))
                    .stream()
                    .mapToDouble(length -> length)
                    .toArray();
            double mean = Vectors.sum(lengths) / lengths.length;
            Vectors.centre(lengths);
            beaten &= mean - observed > DEVIATIONS * Vectors.norm(lengths) / Math.sqrt(Math.max(1, lengths.length - 1));
            least = Math.min(least, mean > 0 ? 1 - observed / mean : 0);
        }
        strength = Math.max(0, least);
        significant = beaten && strength >= (tables.isEmpty() ? LEAST_FOR_MATRIX : LEAST_FOR_TABLE);
    }

    /** Returns it as a share of the number of objects, which shuffling changes where it makes or unmakes copies. */
    private double linkLength(SparseMatrix graph, Search search) {
        if (graph.size() < 3) {
            return 0;
        }
        int[] order = LinearSearch.order(graph, near.shape(), null, EFFORT, search);
        int[] place = Permutations.inverse(order);
        double[] sum = {0};
        graph.forEachPair((i, j, weight) -> sum[0] += weight * near.shape().apart(place[i], place[j], place.length));
        return sum[0] == 0 ? 0 : 2 * sum[0] / Vectors.sum(graph.degrees()) / graph.size();
    }

    /** Shuffling a single column changes nothing, so such a table is treated as its matrix. */
    private static List<Function<SplittableRandom, Proximity>> tables(Proximity given, List<String> labels) {
        RowStore table = given.table().orElse(null);
        if (table == null || table.columns() < 2) {
            return List.of();
        }
        boolean amounts = Transforms.isForCounts(given.measure().orElseThrow());
        List<Function<SplittableRandom, Proximity>> nulls = new ArrayList<>();
        int[] rows = IntStream.range(0, table.rows())
                .filter(row -> !given.isBlank(row))
                .toArray();
        double[] totals = Draws.totals(table);
        boolean finds = Draws.areFinds(given);
        double[] scale = Arrays.stream(totals)
                .map(total -> finds && total > 0 ? 1 / total : 1)
                .toArray();
        SparseRows columns = table.sparse() ? SparseRows.of(table).transposed() : null;
        nulls.add(random -> Draws.table(given, labels, cells -> {
            int[] free = rows.clone();
            for (int column = 0; column < table.columns(); column++) {
                int[] taken = {0};
                EntryConsumer deal = (same, row, value) -> {
                    if (!given.isBlank(row)) {
                        Move.SWAP.apply(free, taken[0], random.nextInt(taken[0], free.length));
                        cells.accept(free[taken[0]++], same, scale[row] * value);
                    }
                };
                if (columns != null) {
                    columns.forEachInRow(column, deal);
                }
                for (int k = 0; columns == null && k < rows.length; k++) {
                    deal.accept(column, rows[k], table.get(rows[k], column));
                }
            }
        }));
        if (amounts && (finds || table.sparse())) {
            nulls.add(random -> Draws.table(given, labels, cells -> dealOut(table, totals, finds, cells, random)));
        }
        return nulls;
    }

    /** Counts in a full table are drawn from their totals. Otherwise the entries keep their rows and swap columns. */
    private static void dealOut(
            RowStore table, double[] totals, boolean finds, EntryConsumer cells, SplittableRandom random) {
        if (finds && !table.sparse()) {
            double[] shares = new double[table.columns()];
            double all = Vectors.sum(totals);
            table.forEach((row, column, value) -> shares[column] += value / all);
            for (int row = 0; row < totals.length; row++) {
                for (int column = 0; column < shares.length; column++) {
                    cells.accept(row, column, Draws.poisson(totals[row] * shares[column], random));
                }
            }
        } else {
            rewire(table::forEach, cells, random);
        }
    }

    private static SparseMatrix rewired(SparseMatrix graph, SplittableRandom random) {
        Triplets lower = Triplets.summing();
        rewire(
                ends -> graph.forEachPair((i, j, weight) -> {
                    boolean turn = random.nextBoolean();
                    ends.accept(turn ? i : j, turn ? j : i, weight);
                }),
                (i, j, weight) -> {
                    if (i != j) {
                        lower.set(Math.max(i, j), Math.min(i, j), weight);
                    }
                },
                random);
        return lower.toGraph(new double[graph.size()]);
    }

    /** The configuration model: every row and column keeps its number of entries, though a few may meet. */
    private static void rewire(Consumer<EntryConsumer> entries, EntryConsumer out, SplittableRandom random) {
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        entries.accept((row, column, value) -> {
            rows.add(row);
            columns.add(column);
            values.add(value);
        });
        int[] row = rows.build().toArray();
        int[] column = columns.build().toArray();
        double[] value = values.build().toArray();
        int[] partner = Permutations.shuffled(row.length, random);
        for (int k = 0; k < row.length; k++) {
            out.accept(row[k], column[partner[k]], value[k]);
        }
    }
}
