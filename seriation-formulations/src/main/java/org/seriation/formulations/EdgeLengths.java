package org.seriation.formulations;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.seriation.api.Network;
import org.seriation.api.Objective;
import org.seriation.api.Permutahedron;
import org.seriation.api.Problem;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Relaxation;
import org.seriation.api.Rows;
import org.seriation.api.SymmetricOperator;
import org.seriation.api.kernels.Entries;

/**
 * The least sum of {@code w_ij e_ij} with {@code e_ij >= |x_i - x_j|} and x in the permutahedron. A point is the n
 * positions followed by the m lengths. At an order, the least value is its linear arrangement less a constant.
 *
 * <p>The lengths of all pairs have a fixed sum, so the least similarity is taken off every pair. That leaves no
 * negative weight, which would not be convex. Without more, every object could stand at the centre. So each length is
 * at least 1, and each object has a star row: its edges, heaviest first, are at best 1, 1, 2, 2, ... long (Petit, 2003).
 *
 * <p>The 2m + n rows are side rows, after the problem's, so that a solver's multipliers for them can be checked.
 */
final class EdgeLengths implements Relaxation {
    /** No backend takes a program this large, and listing its rows would fill an ordinary heap. */
    private static final int MOST_EDGES = 2_000_000;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final int n;
    private final double floor;
    private final QuadraticProgram program;

    EdgeLengths(Problem problem, Network network) {
        n = problem.size();
        Edges edges = Edges.of(problem.laplacian());
        floor = edges.leastOfAllPairs();
        edges = floor == 0 ? edges : edges.less(floor);
        int m = edges.weight.length;
        double[] cost = new double[n + m];
        System.arraycopy(edges.weight, 0, cost, n, m);
        program = QuadraticProgram.of(
                Objective.ofLinear(cost),
                Permutahedron.ofPositions(n, network).withExtraCoordinates(m, 1, n - 1),
                rows(problem.sideRows(), edges));
    }

    @Override
    public QuadraticProgram program() {
        return program;
    }

    @Override
    public double mu() {
        return 0;
    }

    @Override
    public double[] positions(double[] point) {
        return Arrays.copyOf(point, n);
    }

    @Override
    public OptionalDouble lowerBound(double objective) {
        return OptionalDouble.of(objective + floor * n * ((double) n * n - 1) / 6);
    }

    private Rows rows(Rows given, Edges edges) {
        Rows.Builder rows = Rows.builder().addAll(given);
        Entries stars = new Entries();
        for (int i = 0; i < n; i++) {
            for (int edge = edges.start[i]; edge < edges.start[i + 1]; edge++) {
                int j = edges.other[edge];
                rows.row(0, INFINITY).term(n + edge, 1).term(i, -1).term(j, 1);
                rows.row(0, INFINITY).term(n + edge, 1).term(i, 1).term(j, -1);
                stars.accept(i, edge, edges.weight[edge]);
                stars.accept(j, edge, edges.weight[edge]);
            }
        }
        addStars(stars, rows);
        return rows.build(n + edges.weight.length);
    }

    private void addStars(Entries stars, Rows.Builder rows) {
        int[] edge = new int[stars.count()];
        double[] weight = new double[edge.length];
        int[] start = stars.groupByRow(n, edge, weight);
        for (int i = 0; i < n; i++) {
            double[] rising = Arrays.copyOfRange(weight, start[i], start[i + 1]);
            // The limits on the lengths say as much for two edges.
            if (rising.length > 2) {
                Arrays.sort(rising);
                double least = 0;
                for (int rank = 0; rank < rising.length; rank++) {
                    int length = 1 + rank / 2;
                    least += rising[rising.length - 1 - rank] * length;
                }
                double heaviest = rising[rising.length - 1];
                rows.row(least / heaviest, INFINITY);
                for (int k = start[i]; k < start[i + 1]; k++) {
                    rows.term(n + edge[k], weight[k] / heaviest);
                }
            }
        }
    }

    /** The pairs whose weight is not zero, each listed under its later object. */
    private static final class Edges {
        final int[] start;
        final int[] other;
        final double[] weight;

        private Edges(int n, Entries pairs) {
            other = new int[pairs.count()];
            weight = new double[other.length];
            start = pairs.groupByRow(n, other, weight);
        }

        static Edges of(SymmetricOperator laplacian) {
            Entries pairs = new Entries();
            laplacian.forEachLowerEntry((i, j, value) -> add(pairs, i, j, -value));
            return new Edges(laplacian.size(), pairs);
        }

        double leastOfAllPairs() {
            long n = start.length - 1L;
            double least = Arrays.stream(weight).min().orElse(0);
            return weight.length == n * (n - 1) / 2 ? least : Math.min(0, least);
        }

        Edges less(double floor) {
            int n = start.length - 1;
            Entries pairs = new Entries();
            double[] row = new double[n];
            for (int i = 0; i < n; i++) {
                Arrays.fill(row, 0, i, 0);
                for (int edge = start[i]; edge < start[i + 1]; edge++) {
                    row[other[edge]] = weight[edge];
                }
                for (int j = 0; j < i; j++) {
                    add(pairs, i, j, row[j] - floor);
                }
            }
            return new Edges(n, pairs);
        }

        private static void add(Entries pairs, int i, int j, double weight) {
            if (i != j && weight != 0) {
                if (pairs.count() == MOST_EDGES) {
                    throw new IllegalArgumentException("edge-lengths needs a variable for each pair with a similarity,"
                            + " or for every pair if one is negative, and takes at most " + MOST_EDGES);
                }
                pairs.accept(i, j, weight);
            }
        }
    }
}
