package org.seriation.pipeline;

import java.util.Arrays;
import org.seriation.SolverException;
import org.seriation.api.Objective;
import org.seriation.api.Permutahedron;
import org.seriation.api.QpSolver;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Rows;
import org.seriation.api.Solution;
import org.seriation.api.Status;
import org.seriation.bound.LagrangianBound;
import org.seriation.plugins.Failures;
import org.seriation.rounding.VectorRounder;

/** The paper's general problem (section 2): relax to the permutahedron of a vector, solve, round and bound. */
public final class VectorPipeline {
    private final Settings settings;
    private final PluginChoice choice;
    private final double[] values;
    private final QuadraticProgram program;

    /**
     * A permutation.
     *
     * @param indices for each entry, the index of its value among those given
     * @param value the objective there
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Rounded(int[] indices, double[] vector, double value, boolean keepsRows) {}

    /** The relaxation's point, and a lower bound for every permutation that keeps the rows. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Outcome(Rounded rounded, double[] point, double bound, String solver, Status status) {}

    public VectorPipeline(Settings settings, double[] values, Objective objective, Rows sideRows) {
        this.settings = settings;
        this.values = values;
        choice = new PluginChoice(settings);
        program = QuadraticProgram.of(objective, Permutahedron.of(values, choice.network()), sideRows);
    }

    public QuadraticProgram program() {
        return program;
    }

    /** Throws {@link Infeasible}, for the rows at fault, if the solver proves that no permutation keeps them. */
    public Outcome solve() {
        Clock clock = new Clock(settings.options);
        QpSolver solver = choice.solver(program);
        // Half of the time is kept for rounding.
        Solution solution =
                Failures.guarded(solver, () -> solver.solve(program, choice.withBackends(clock.optionsFor(2), solver)));
        double[] multipliers = SolverAnswers.multipliers(program, solution);
        if (solution.status() == Status.INFEASIBLE) {
            throw LagrangianBound.provesInfeasible(program, multipliers)
                    ? new Infeasible(row -> multipliers[row] != 0)
                    : new SolverException(solver.name() + " calls the relaxation infeasible, but gives no proof that"
                            + " the side rows contradict each other: try another solver or network");
        }
        double[] point = SolverAnswers.point(solver, program, solution).orElseGet(this::centre);
        Rounded rounded = round(point, clock);

        // The tangent at the permutation proves it optimal where the relaxation is exact, however rough the point.
        double bound = Math.max(
                LagrangianBound.of(program, point, multipliers),
                LagrangianBound.of(program, rounded.vector(), multipliers));
        if (rounded.keepsRows() && bound > rounded.value()) {
            throw new IllegalArgumentException("the objective is not convex: its tangent lies above it");
        }
        return new Outcome(rounded, point, bound, solver.name(), solution.status());
    }

    private Rounded round(double[] point, Clock clock) {
        VectorRounder rounder = new VectorRounder(program, values, clock::mustStop);
        int[] indices = rounder.round(point, settings.seed);
        double[] vector = rounder.vector(indices);
        return new Rounded(indices, vector, program.objective().value(vector), rounder.keepsRows(vector));
    }

    private double[] centre() {
        double[] centre = new double[values.length];
        Arrays.fill(centre, Arrays.stream(values).average().orElseThrow());
        return centre;
    }
}
