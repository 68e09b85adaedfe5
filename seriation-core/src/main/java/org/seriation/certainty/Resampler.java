package org.seriation.certainty;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.seriation.Transform;
import org.seriation.api.EntryConsumer;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;
import org.seriation.recover.Recipe;
import org.seriation.transform.Transforms;

/** Draws the data again as they might have come out, by the bootstrap (Efron, 1979) of whatever was sampled. */
record Resampler(String what, Recipe recipe, Function<SplittableRandom, Proximity> draw) {
    /** With fewer columns than this, leaving some out loses the shape of the data and not just their noise. */
    private static final int FEWEST_COLUMNS = 8;

    static Resampler of(Proximity given, Recipe recipe, Neighbourhood near, List<String> labels, Workers workers) {
        if (given.table().isEmpty()) {
            Matrix matrix = given.matrix(workers);
            // Inner products may be whole, but they are not counted one by one.
            return given.hasOwnDistances()
                            || recipe.transforms().contains(Transform.GRAM)
                            || !matrix.nonNegative()
                            || !Draws.areCounts(matrix::forEachPair)
                    ? objects(recipe, near)
                    : new Resampler(
                            "contacts",
                            recipe,
                            random -> Proximity.of(
                                            Draws.reweighted(matrix, (i, j, count) -> Draws.poisson(count, random)))
                                    .withBlanks(given.blanks()));
        }
        RowStore table = given.table().get();
        boolean[][] missing = given.missing().orElse(null);
        if (Draws.areFinds(given)) {
            return new Resampler(
                    "finds", recipe, random -> Draws.table(given, labels, cells -> finds(table, cells, random)));
        }
        if (table.columns() >= FEWEST_COLUMNS) {
            return new Resampler("columns", recipe, random -> columns(given, labels, random));
        }
        if (!given.isEuclidean() || !recipe.transforms().stream().allMatch(Transform.STANDARDISE::equals)) {
            return objects(recipe, near);
        }
        double[] noise = noise(table, near.objectsInOrder());
        return new Resampler(
                "residuals",
                recipe,
                random -> Draws.table(given, labels, cells -> {
                            table.forEach(cells);
                            for (int cell = 0; cell < table.rows() * noise.length; cell++) {
                                cells.accept(
                                        cell / noise.length,
                                        cell % noise.length,
                                        noise[cell % noise.length] * random.nextGaussian());
                            }
                        })
                        .withMissing(missing));
    }

    /** Each count becomes a Poisson variate, which is a multinomial draw whose total varies a little. */
    private static void finds(RowStore table, EntryConsumer cells, SplittableRandom random) {
        for (int row = 0; row < table.rows(); row++) {
            boolean[] found = {table.dot(row, row) == 0};
            while (!found[0]) {
                table.forEachInRow(row, (same, column, count) -> {
                    double drawn = Draws.poisson(count, random);
                    found[0] |= drawn > 0;
                    cells.accept(same, column, drawn);
                });
            }
        }
    }

    private static Proximity columns(Proximity given, List<String> labels, SplittableRandom random) {
        RowStore table = given.table().orElseThrow();
        if (Transforms.isForCounts(given.measure().orElseThrow())) {
            // Random weights in place of whole draws leave no row of a few finds without any.
            double[] weights = weights(table.columns(), random);
            return Draws.table(
                    given,
                    labels,
                    cells -> table.forEach((row, column, value) -> cells.accept(row, column, value * weights[column])));
        }
        int[] drawn = random.ints(table.columns(), 0, table.columns()).sorted().toArray();
        int[] first = new int[table.columns() + 1];
        for (int column = 0, k = 0; column <= table.columns(); column++) {
            while (k < drawn.length && drawn[k] < column) {
                k++;
            }
            first[column] = k;
        }
        Proximity data = Draws.table(
                given,
                labels,
                cells -> table.forEach((row, column, value) -> {
                    for (int k = first[column]; k < first[column + 1]; k++) {
                        cells.accept(row, k, value);
                    }
                }));
        return data.withMissing(
                given.missing().map(missing -> select(missing, drawn)).orElse(null));
    }

    private static double[] weights(int count, SplittableRandom random) {
        return DoubleStream.generate(random::nextExponential).limit(count).toArray();
    }

    private static boolean[][] select(boolean[][] cells, int[] columns) {
        boolean[][] selected = new boolean[cells.length][columns.length];
        for (int row = 0; row < cells.length; row++) {
            for (int k = 0; k < columns.length; k++) {
                selected[row][k] = cells[row][columns[k]];
            }
        }
        return selected;
    }

    /**
     * Estimates each column's noise from how far objects lie from the middle of their two neighbours. The order has
     * absorbed the noise along the curve, which is one direction's worth.
     */
    private static double[] noise(RowStore table, int[] order) {
        double[] noise = new double[table.columns()];
        for (int column = 0; column < noise.length && order.length > 2 && noise.length > 1; column++) {
            double[] residuals = new double[order.length - 2];
            for (int p = 0; p < residuals.length; p++) {
                double middle = (table.get(order[p], column) + table.get(order[p + 2], column)) / 2;
                residuals[p] = table.get(order[p + 1], column) - middle;
            }
            noise[column] = Robust.spread(residuals) * Math.sqrt(noise.length / (1.5 * (noise.length - 1)));
        }
        return noise;
    }

    /** Random weights stand for how often each object is drawn (Rubin, 1981), so that all stay for the constraints. */
    private static Resampler objects(Recipe recipe, Neighbourhood near) {
        SparseMatrix graph = near.graphs().amongAll(recipe.neighbours() > 0 ? recipe.neighbours() : near.scale());
        return new Resampler("objects", new Recipe(List.of(), 0, "linear", null, recipe.shape()), random -> {
            double[] weights = weights(graph.size(), random);
            return Proximity.of(Draws.reweighted(graph, (i, j, weight) -> weight * weights[i] * weights[j]));
        });
    }
}
