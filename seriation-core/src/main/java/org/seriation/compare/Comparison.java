package org.seriation.compare;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.seriation.Constraint;
import org.seriation.ContradictionException;
import org.seriation.Order;
import org.seriation.Plugins;
import org.seriation.Refinement;
import org.seriation.Seriation;
import org.seriation.Similarity;
import org.seriation.api.Shape;

/**
 * Solves one input by every combination of some lists of settings, one solve at a time.
 *
 * <pre>{@code
 * List<Outcome> rows = Comparison.of(similarity)
 *         .formulations("spectral", "permutahedron")
 *         .muLevels(0, 0.9)
 *         .truth(truth)
 *         .randomConstraints(15)
 *         .runs(10)
 *         .run();
 * }</pre>
 *
 * <p>A list that is left empty takes {@link Seriation}'s default. A combination is run once for all the values of a
 * setting that it ignores. Refinement is {@link Refinement#NONE}, because it hides the differences between relaxations;
 * but with criteria, methods or a circle it is {@link Refinement#FAST}, and {@link #configure} can choose either way.
 * Instances are immutable: each setting returns a copy.
 */
public final class Comparison {
    private final Plan plan;

    private Comparison(Plan plan) {
        this.plan = plan;
    }

    /** Starts from a similarity, with one run and no constraints. */
    public static Comparison of(Similarity similarity) {
        return new Comparison(new Plan(similarity));
    }

    /** Lists criteria. The method {@code search} is run for each, and every row is scored by all of them. */
    public Comparison criteria(String... names) {
        return with(copy -> copy.criteria = distinct(List.of(names)));
    }

    /**
     * Lists method plugins, or {@code search}, which is the default and is implied by any list about relaxations. A
     * plugin is run once, whatever the other lists hold.
     */
    public Comparison methods(String... names) {
        return with(copy -> copy.methods = distinct(List.of(names)));
    }

    /** Chooses a line, the default, or a circle. */
    public Comparison shape(Shape shape) {
        return with(copy -> copy.shape = shape);
    }

    /**
     * Lists formulation plugins, or {@code spectral}. The default is {@code permutahedron} if networks, solvers or mu
     * levels are listed; or else, with criteria, methods or a circle, whatever a solve starts from; and otherwise
     * {@code spectral} and every installed formulation of 2-SUM.
     */
    public Comparison formulations(String... names) {
        return with(copy -> copy.formulations = distinct(List.of(names)));
    }

    /** Lists sorting networks, which matter only to solvers that need the sparse description. */
    public Comparison networks(String... names) {
        return with(copy -> copy.networks = distinct(List.of(names)));
    }

    /** Lists solvers. */
    public Comparison solvers(String... names) {
        return with(copy -> copy.solvers = distinct(List.of(names)));
    }

    /** Lists levels of regularisation, each from 0 to 1. */
    public Comparison muLevels(double... levels) {
        return with(
                copy -> copy.muLevels = distinct(Arrays.stream(levels).boxed().toList()));
    }

    /** Lists numbers of columns of Y, which {@code spectral} and {@code permutahedron} ignore. */
    public Comparison columnsOfY(int... columns) {
        return with(copy ->
                copy.columnsOfY = distinct(Arrays.stream(columns).boxed().toList()));
    }

    /** Lists caps on the iterations inside each of a first-order solver's projections. */
    public Comparison projectionIterations(int... caps) {
        return with(copy ->
                copy.projectionCaps = distinct(Arrays.stream(caps).boxed().toList()));
    }

    /**
     * Adds settings that every solve shares, such as {@code job -> job.require(known).timeLimit(limit)}. Whatever this
     * class has a method for must be set there instead, and a progress listener is not called.
     */
    public Comparison configure(UnaryOperator<Seriation> settings) {
        Seriation shared = settings.apply(plan.shared);
        return with(copy -> {
            copy.shared = shared;
            copy.configuration = job -> settings.apply(plan.configuration.apply(job));
        });
    }

    /** Gives the true order, for Kendall's tau and for {@link #randomConstraints}. */
    public Comparison truth(Order truth) {
        return configure(job -> job.truth(truth)).with(copy -> copy.truth = truth);
    }

    /** Adds this many constraints to each run, {@linkplain Constraint#drawn drawn} from the true order by its seed. */
    public Comparison randomConstraints(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("cannot draw " + count + " random constraints");
        }
        return with(copy -> copy.randomConstraints = count);
    }

    /** Sets how often each combination is run. The default is 1. */
    public Comparison runs(int runs) {
        if (runs < 1) {
            throw new IllegalArgumentException("a comparison needs at least one run, not " + runs);
        }
        return with(copy -> copy.runs = runs);
    }

    /** Sets the first run's seed; each later run takes the next, in every combination. The default is 1. */
    public Comparison seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Chooses where names are looked up. The default is {@link Plugins#installed()}. */
    public Comparison plugins(Plugins plugins) {
        return with(copy -> copy.plugins = plugins);
    }

    /**
     * Chooses whether the first run's {@link Trial#twoSumCurve()} also follows the solver, by scoring some of its points
     * once the solve is over. That takes time, though not the solver's, so the default is false.
     */
    public Comparison scoreIterates(boolean score) {
        return with(copy -> copy.scoreIterates = score);
    }

    /**
     * Chooses whether each method, criterion, formulation and solver is first rehearsed for up to about a second,
     * so that none is timed while Java loads and compiles it. The default is true.
     */
    public Comparison warmUp(boolean warmUp) {
        return with(copy -> copy.warmUp = warmUp);
    }

    /** Sends a listener a line of text on each solve that is about to start. */
    public Comparison onStart(Consumer<String> listener) {
        return with(copy -> copy.listener = listener);
    }

    /** Makes the comparison return what it has once this turns true. Any thread may ask it. */
    public Comparison cancelWhen(BooleanSupplier cancelled) {
        return with(copy -> copy.cancelled = cancelled);
    }

    /**
     * Returns an outcome for each combination. One that cannot run, fails, or runs out of memory or time says so in its
     * {@linkplain Outcome#status() status}, and the rest go on.
     *
     * @throws IllegalArgumentException before any work, for an unknown name, a setting out of range, or random
     *     constraints without a true order
     * @throws ContradictionException if the constraints are found to contradict each other before any run has ended
     */
    public List<Outcome> run() {
        return new Runner(plan).run();
    }

    private Comparison with(Consumer<Plan> change) {
        Plan copy = plan.clone();
        change.accept(copy);
        return new Comparison(copy);
    }

    private static <T> List<T> distinct(List<T> values) {
        return List.copyOf(new LinkedHashSet<>(values));
    }
}
