package com.example.plugin;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.seriation.api.Formulation;
import org.seriation.api.Network;
import org.seriation.api.Objective;
import org.seriation.api.Permutahedron;
import org.seriation.api.Polytope;
import org.seriation.api.Problem;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Relaxation;
import org.seriation.api.Rows;

/** Relaxes {@link WorstPair}: the least z with {@code z >= similarity * |x_i - x_j|} for every pair. */
public final class MinimaxFormulation implements Formulation {
    @Override
    public String name() {
        return "minimax";
    }

    @Override
    public String description() {
        return "a linear program for worst-pair: n positions and one ceiling";
    }

    @Override
    public String criterion() {
        return "worst-pair";
    }

    @Override
    public Relaxation relax(Problem problem, Network network) {
        int n = problem.size();
        // The problem's rows come first. Variables 0 to n - 1 are the positions, and variable n is z.
        Rows.Builder rows = Rows.builder().addAll(problem.sideRows());
        double[] largest = {0};
        problem.laplacian().forEachLowerEntry((i, j, entry) -> {
            double similarity = -entry;
            if (i != j && similarity > 0) {
                rows.row(0, Double.POSITIVE_INFINITY).term(n, 1).term(i, similarity).term(j, -similarity);
                rows.row(0, Double.POSITIVE_INFINITY).term(n, 1).term(i, -similarity).term(j, similarity);
                largest[0] = Math.max(largest[0], similarity);
            }
        });
        // The most similar pair is from 1 to n - 1 places apart.
        Polytope polytope = Permutahedron.ofPositions(n, network).withExtraCoordinates(1, largest[0], largest[0] * (n - 1));
        double[] cost = new double[n + 1];
        cost[n] = 1;
        return new Minimax(QuadraticProgram.of(Objective.ofLinear(cost), polytope, rows.build(n + 1)));
    }

    private record Minimax(QuadraticProgram program) implements Relaxation {
        @Override
        public double mu() {
            return 0;
        }

        @Override
        public double[] positions(double[] point) {
            return Arrays.copyOf(point, point.length - 1);
        }

        /** At an order, the least z is the criterion itself. */
        @Override
        public OptionalDouble lowerBound(double objective) {
            return OptionalDouble.of(objective);
        }
    }
}
