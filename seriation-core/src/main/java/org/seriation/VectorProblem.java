package org.seriation;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.seriation.api.Objective;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Rows;
import org.seriation.pipeline.Infeasible;
import org.seriation.pipeline.Settings;
import org.seriation.pipeline.VectorPipeline;

/**
 * Minimises a convex function over the permutations of any vector, with linear side rows: Lim and Wright's vector
 * permutation problem. It relaxes to the permutahedron, solves, rounds, and gives a lower bound.
 *
 * <pre>{@code
 * VectorResult result = VectorProblem.of(masses, Objective.ofQuadratic(q, c)).require(rows).solve();
 * }</pre>
 *
 * <p>Instances are immutable: each setting returns a copy.
 */
public final class VectorProblem {
    /** More rows than this are not listed in a message. */
    private static final int MOST_NAMED = 10;

    private final double[] values;
    private final Objective objective;
    private final Rows sideRows;
    private final Settings settings;

    private VectorProblem(double[] values, Objective objective, Rows sideRows, Settings settings) {
        this.values = values;
        this.objective = objective;
        this.sideRows = sideRows;
        this.settings = settings;
    }

    /** Starts from the values to permute, which may repeat, and a convex function of as many variables. */
    public static VectorProblem of(double[] values, Objective objective) {
        int variables = objective.quadratic().size();
        if (variables != values.length) {
            throw new IllegalArgumentException(
                    "the objective has " + variables + " variables for " + values.length + " values");
        }
        return new VectorProblem(values.clone(), objective, Rows.none(values.length), new Settings());
    }

    /** Adds rows that the permuted vector must keep. */
    public VectorProblem require(Rows rows) {
        if (rows.columns() != values.length) {
            throw new IllegalArgumentException(
                    "rows of " + rows.columns() + " columns for " + values.length + " values");
        }
        return new VectorProblem(
                values, objective, Rows.builder().addAll(sideRows).addAll(rows).build(values.length), settings);
    }

    /** Names the sorting network for solvers that need one. The default is {@code odd-even}. */
    public VectorProblem network(String name) {
        return with(copy -> copy.network = name);
    }

    /** Names the solver. The default is the one of highest priority that can run here and takes the program. */
    public VectorProblem solver(String name) {
        return with(copy -> copy.solver = name);
    }

    /** Chooses where names are looked up. The default is {@link Plugins#installed()}. */
    public VectorProblem plugins(Plugins plugins) {
        return with(copy -> copy.plugins = plugins.registry);
    }

    /** Sets the relative gap at which the relaxation stops. The default is 1e-4. */
    public VectorProblem tolerance(double tolerance) {
        return with(copy -> copy.options = copy.options.withTolerance(tolerance));
    }

    /** Sets the seed for rounding. The default is 1. */
    public VectorProblem seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Limits the solver's threads. The default is one for each core. */
    public VectorProblem threads(int threads) {
        return with(copy -> copy.options = copy.options.withThreads(threads));
    }

    /** Makes the solve return its best permutation so far after about this long. */
    public VectorProblem timeLimit(Duration limit) {
        return with(copy -> copy.options = copy.options.withTimeLimit(limit));
    }

    /** Makes the solve return its best permutation so far once this turns true. Any thread may ask it. */
    public VectorProblem cancelWhen(BooleanSupplier cancelled) {
        return with(copy -> copy.options = copy.options.withCancellation(cancelled));
    }

    /**
     * Finds a permutation. Rounding is a heuristic, so ask the result whether it {@linkplain
     * VectorResult#keepsSideRows() keeps the side rows}.
     *
     * @throws ContradictionException if the relaxation proves that no permutation keeps them
     * @throws SolverException if a plugin fails, cannot run here, or cannot take the program
     * @throws IllegalArgumentException if a value is not finite, or a plugin's name is unknown
     */
    public VectorResult solve() {
        try {
            return new VectorResult(pipeline().solve());
        } catch (Infeasible infeasible) {
            List<Integer> rows = IntStream.range(0, sideRows.count())
                    .filter(infeasible.involved)
                    .boxed()
                    .toList();
            throw new ContradictionException(
                    rows.size() > MOST_NAMED
                            ? "no permutation keeps the side rows: " + rows.size() + " of them contradict each other"
                            : "no permutation keeps the side rows " + rows + ", counted from 0",
                    List.of());
        }
    }

    /** Returns the relaxation without solving it. */
    public QuadraticProgram program() {
        return pipeline().program();
    }

    private VectorPipeline pipeline() {
        return new VectorPipeline(settings, values, objective, sideRows);
    }

    private VectorProblem with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new VectorProblem(values, objective, sideRows, copy);
    }
}
