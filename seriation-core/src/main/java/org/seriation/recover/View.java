package org.seriation.recover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seriation.Measure;
import org.seriation.Transform;
import org.seriation.api.Shape;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.Vectors;
import org.seriation.neighbours.RankGraphs;
import org.seriation.pipeline.Preparation;
import org.seriation.search.Search;
import org.seriation.transform.MatrixTransforms;
import org.seriation.transform.TableTransforms;
import org.seriation.transform.Transforms;

/** The data seen through some transforms, with the neighbours that they then have. This is the choice of distance. */
record View(Preparation whole, RankGraphs graphs) {
    /** Views are compared at one scale, wide enough to be steady. */
    private static final int PROBE = 15;

    /** A later view must thin the band to this share, so that chance does not displace an earlier one. */
    private static final double CLEARLY = 0.8;

    /** A column that spreads ten times as far as the median one is taken to be in other units. */
    private static final double UNEVEN_VARIANCE = 100;

    /** Rows of shares add up to 1, 100 or the like within this factor, given rounding and rare columns left out. */
    private static final double SAME_TOTAL = 1.05;

    static View of(List<Transform> transforms, Proximity given, List<String> labels, int neighbours, Search search) {
        Preparation whole = Preparation.transformed(transforms, given, labels, search);
        return new View(whole, new RankGraphs(whole.data(), neighbours, search.workers(), search.stop()));
    }

    /** Returns the view with the thinnest band, of those that suit the numbers. */
    static View choose(Proximity given, List<String> labels, int neighbours, Search search) {
        List<List<Transform>> candidates = given.table().isPresent()
                ? ofTable(given.table().get(), given.measure().orElseThrow(), labels)
                : ofMatrix(given, search);
        View best = of(candidates.get(0), given, labels, neighbours, search);
        double least = candidates.size() > 1 ? best.thickness(search) : 0;
        // One dominant column always makes a thin band, so a table is left unscaled only if scaling shows no curve.
        boolean settled = given.table().isPresent() && least < Scale.THIN;
        for (int c = 1; c < candidates.size() && !settled && !search.stopped(); c++) {
            View other = of(candidates.get(c), given, labels, neighbours, search);
            double thickness = other.thickness(search);
            if (thickness < CLEARLY * least) {
                best = other;
                least = thickness;
            }
        }
        return best;
    }

    private double thickness(Search search) {
        int k = Math.max(2, Math.min(PROBE, graphs.distinct().length / 3));
        return Scale.of(graphs, k, Shape.CIRCLE, search).thickness();
    }

    private static List<List<Transform>> ofMatrix(Proximity given, Search search) {
        Matrix matrix = given.matrix(search.workers());
        List<List<Transform>> candidates = new ArrayList<>(List.of(List.of()));
        if (!given.hasOwnDistances()) {
            if (matrix.nonNegative()) {
                candidates.add(List.of(Transform.BALANCE));
            }
            // With an even diagonal, inner products rank neighbours as their distances do.
            boolean uneven =
                    Arrays.stream(MatrixTransforms.diagonal(matrix)).distinct().count() > 1;
            if (matrix.formed() && uneven && MatrixTransforms.couldBeGram(matrix)) {
                candidates.add(List.of(Transform.GRAM));
            }
        }
        return candidates;
    }

    private static List<List<Transform>> ofTable(RowStore table, Measure measure, List<String> labels) {
        boolean[] amounts = {true};
        double[] totals = new double[table.rows()];
        table.forEach((row, column, value) -> {
            amounts[0] &= value >= 0;
            totals[row] += value;
        });
        double whole = Math.pow(10, Math.rint(Math.log10(Vectors.largest(totals))));
        boolean shares = table.columns() > 2
                && measure == Measure.EUCLIDEAN
                && Arrays.stream(totals).allMatch(total -> Math.max(total / whole, whole / total) <= SAME_TOTAL);
        if (amounts[0] && (shares || Transforms.isForCounts(measure))) {
            return List.of(List.of(Transform.HELLINGER));
        }
        if (measure != Measure.EUCLIDEAN || table.sparse() || !isUneven(table)) {
            return List.of(List.of());
        }
        boolean skewed = amounts[0] && !isUneven(TableTransforms.apply(Transform.LOG, table, labels));
        return List.of(List.of(skewed ? Transform.LOG : Transform.STANDARDISE), List.of());
    }

    /** Returns whether a few columns, far more variable than most, would decide every distance. */
    private static boolean isUneven(RowStore table) {
        double[] variances = Arrays.stream(TableTransforms.variances(table))
                .filter(variance -> variance > 0)
                .sorted()
                .toArray();
        int count = variances.length;
        double inEffect = Math.pow(Vectors.sum(variances), 2) / Vectors.dot(variances, variances);
        return count > 1
                && variances[count - 1] > UNEVEN_VARIANCE * variances[(count - 1) / 2]
                && inEffect < Math.max(3, count / 10.0);
    }
}
