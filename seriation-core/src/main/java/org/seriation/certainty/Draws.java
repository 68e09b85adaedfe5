package org.seriation.certainty;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.seriation.api.EntryConsumer;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Measures;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Triplets;
import org.seriation.transform.MatrixTransforms;
import org.seriation.transform.Transforms;

/** Random tables and matrices made from others. */
final class Draws {
    /** From this mean on, a normal variate stands in for a Poisson one. */
    private static final double NORMAL_FROM = 30;

    private Draws() {}

    static double poisson(double mean, SplittableRandom random) {
        if (mean >= NORMAL_FROM) {
            return Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian()));
        }
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** Returns whether the entries are whole, none is negative, and some exceed 1. */
    static boolean areCounts(Consumer<EntryConsumer> entries) {
        boolean[] whole = {true};
        boolean[] several = {false};
        entries.accept((row, column, value) -> {
            whole[0] &= value >= 0 && value == Math.rint(value);
            several[0] |= value > 1;
        });
        return whole[0] && several[0];
    }

    /** Returns whether the data are a table of counted finds. */
    static boolean areFinds(Proximity data) {
        return data.measure().filter(Transforms::isForCounts).isPresent()
                && areCounts(data.table().orElseThrow()::forEach);
    }

    static double[] totals(RowStore table) {
        double[] totals = new double[table.rows()];
        table.forEach((row, column, value) -> totals[row] += value);
        return totals;
    }

    /** Returns data like these, with a table of the same shape and storage that holds the cells listed. */
    static Proximity table(Proximity like, List<String> labels, Consumer<EntryConsumer> cells) {
        RowStore old = like.table().orElseThrow();
        RowStore table;
        if (old.sparse()) {
            Triplets entries = Triplets.summing();
            cells.accept(entries::set);
            table = entries.toRows(old.rows(), old.columns());
        } else {
            double[][] values = new double[old.rows()][old.columns()];
            cells.accept((row, column, value) -> values[row][column] += value);
            table = new DenseRows(values);
        }
        return Measures.apply(like.measure().orElseThrow(), table, labels).withBlanks(like.blanks());
    }

    /** Returns a graph with each weight changed. */
    static SparseMatrix reweighted(Matrix matrix, Reweighting change) {
        Triplets lower = new Triplets();
        matrix.forEachPair((i, j, weight) -> lower.set(i, j, change.apply(i, j, weight)));
        return lower.toGraph(MatrixTransforms.diagonal(matrix));
    }

    interface Reweighting {
        double apply(int i, int j, double weight);
    }
}
