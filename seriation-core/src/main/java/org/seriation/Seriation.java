package org.seriation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Shape;
import org.seriation.bound.SideRows;
import org.seriation.certainty.Assessor;
import org.seriation.constraints.Rules;
import org.seriation.pipeline.Answer;
import org.seriation.pipeline.Context;
import org.seriation.pipeline.Infeasible;
import org.seriation.pipeline.Pipeline;
import org.seriation.pipeline.Settings;
import org.seriation.recover.Recoverer;

/**
 * Puts objects in a line so that similar ones are close, keeping what is known of the order.
 *
 * <pre>{@code
 * Result result = Seriation.of(similarity).require(before("G12", "G40")).solve();
 * }</pre>
 *
 * <p>Instances are immutable: each setting returns a copy. A setting out of range, an unknown label and an unknown
 * plugin's name throw {@link IllegalArgumentException}, when given or when the work starts.
 */
public final class Seriation {
    private final Similarity similarity;
    private final List<Constraint> constraints;
    private final @Nullable Order truth;
    private final Settings settings;

    private Seriation(Similarity similarity, List<Constraint> constraints, @Nullable Order truth, Settings settings) {
        this.similarity = similarity;
        this.constraints = constraints;
        this.truth = truth;
        this.settings = settings;
    }

    /** Starts from a similarity, with no constraints and the default settings. */
    public static Seriation of(Similarity similarity) {
        return new Seriation(similarity, List.of(), null, new Settings());
    }

    /** Adds constraints. */
    public Seriation require(Constraint... constraints) {
        return require(List.of(constraints));
    }

    /** Adds constraints. */
    public Seriation require(Collection<Constraint> constraints) {
        List<Constraint> all = new ArrayList<>(this.constraints);
        all.addAll(constraints);
        return new Seriation(similarity, List.copyOf(all), truth, settings);
    }

    /**
     * Transforms the table behind the similarity, or else its matrix, by each of these in turn. After {@code HELLINGER}
     * or {@code STANDARDISE}, the measures {@code ROBINSON} and {@code SHARED} give way to {@code EUCLIDEAN}. Giving none
     * makes {@link #recover} take the similarity as it is.
     */
    public Seriation transform(Transform... transforms) {
        return with(copy -> copy.transforms = List.of(transforms));
    }

    /**
     * Keeps only each object's k nearest neighbours. That of rank r weighs {@code log((k + 1) / r)}, and a pair's
     * similarity is the sum of what each gives the other.
     */
    public Seriation neighbours(int k) {
        if (k < 1) {
            throw new IllegalArgumentException("the number of neighbours must be at least 1, not " + k);
        }
        return with(copy -> copy.neighbours = Math.min(k, similarity.size()));
    }

    /** Gives the true order, which is used only for Kendall's tau. */
    public Seriation truth(Order truth) {
        return new Seriation(similarity, constraints, new Order(similarity.objects(truth)), settings);
    }

    /**
     * Names what to minimise: {@code two-sum}, {@code linear}, {@code path}, {@code bandwidth}, {@code robinson} or a
     * plugin. The default is what the formulation relaxes, which is {@code two-sum} unless it says otherwise.
     */
    public Seriation criterion(String name) {
        return with(copy -> copy.criterion = name);
    }

    /** Names a method plugin, whose order is repaired but not refined. The default, {@code search}, is core's own. */
    public Seriation method(String name) {
        return with(copy -> copy.method = name);
    }

    /** Chooses a line, the default, or a circle. Constraints are about positions 1 to n on both. */
    public Seriation shape(Shape shape) {
        return with(copy -> copy.shape = shape);
    }

    /** Gives an order to improve, in place of a relaxation. The answer is no worse, counting broken constraints first. */
    public Seriation startFrom(Order start) {
        return with(copy -> copy.start = similarity.objects(start));
    }

    /**
     * Names a formulation plugin, or {@code spectral} for the Fiedler order. The default is {@code permutahedron} with
     * constraints, and {@code spectral} without, where the relaxation says little.
     */
    public Seriation formulation(String name) {
        return with(copy -> copy.formulation = name);
    }

    /** Names the sorting network for solvers that need one. The default is {@code odd-even}. */
    public Seriation network(String name) {
        return with(copy -> copy.network = name);
    }

    /** Names the solver. The default is the one of highest priority that can run here and takes the program. */
    public Seriation solver(String name) {
        return with(copy -> copy.solver = name);
    }

    /** Sets the regularisation, from 0 for none to 1 for the most that stays convex. The default is 0.9. */
    public Seriation muLevel(double level) {
        if (!(level >= 0 && level <= 1)) {
            throw new IllegalArgumentException("the mu level must be from 0 to 1, not " + level);
        }
        return with(copy -> copy.muLevel = level);
    }

    /** Sets the relative gap at which the relaxation stops. The default is 1e-4. */
    public Seriation tolerance(double tolerance) {
        return with(copy -> copy.options = copy.options.withTolerance(tolerance));
    }

    /** Sets p, the number of vectors that a Birkhoff formulation averages over. The default is 1. */
    public Seriation columnsOfY(int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("Y needs at least one column, not " + columns);
        }
        return with(copy -> copy.columnsOfY = columns);
    }

    /** Caps the iterations inside each of a first-order solver's projections. */
    public Seriation projectionIterations(int cap) {
        return with(copy -> copy.options = copy.options.withProjectionIterations(cap));
    }

    /** Chooses how the relaxation's point becomes an order. The default is {@link Rounding#GAUSSIAN}. */
    public Seriation rounding(Rounding rounding) {
        return with(copy -> copy.rounding = rounding);
    }

    /** Chooses how hard to improve that order. The default is {@link Refinement#FAST}. */
    public Seriation refine(Refinement refinement) {
        return with(copy -> copy.refinement = refinement);
    }

    /**
     * Chooses how hard to work on the lower bound. The default is {@link Bound#QUICK}. The time limit and cancellation
     * cover this work too, and leave the best bound that was proved by then.
     */
    public Seriation bound(Bound bound) {
        return with(copy -> copy.bound = bound);
    }

    /** Sets how often {@link #recover} resamples; 0 skips its {@link Certainty}. The default is 100, or fewer on large inputs. */
    public Seriation resamples(int count) {
        if (count < 0 || count > 10_000) {
            throw new IllegalArgumentException("the resamples must be from 0 to 10000, not " + count);
        }
        return with(copy -> copy.resamples = count);
    }

    /** Sets the seed, which fixes the answer on any number of threads unless time runs out. The default is 1. */
    public Seriation seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Makes the solve return its best order so far after about this long. */
    public Seriation timeLimit(Duration limit) {
        return with(copy -> copy.options = copy.options.withTimeLimit(limit));
    }

    /** Limits the threads. The default is one for each core. */
    public Seriation threads(int threads) {
        return with(copy -> copy.options = copy.options.withThreads(threads));
    }

    /** Chooses where names are looked up. The default is {@link Plugins#installed()}. */
    public Seriation plugins(Plugins plugins) {
        return with(copy -> copy.plugins = plugins.registry);
    }

    /** Sends progress to a listener, one call at a time but from any thread. */
    public Seriation onProgress(Consumer<Progress> listener) {
        return with(copy -> copy.listener = report -> listener.accept(new Progress(report)));
    }

    /** Makes the solve return its best order so far once this turns true. Any thread may ask it. */
    public Seriation cancelWhen(BooleanSupplier cancelled) {
        return with(copy -> copy.options = copy.options.withCancellation(cancelled));
    }

    /**
     * Finds an order. Unless refinement is off, it keeps every precedence, position and window, and any gap that it
     * could not keep is among {@link Result#brokenConstraints()}. If its thread is interrupted, it returns its best order
     * so far and leaves the interrupt set.
     *
     * @throws ContradictionException if no order keeps all the constraints
     * @throws SolverException if a plugin fails, cannot run here, or cannot take the program
     */
    public Result solve() {
        Rulebook rules = rules();
        return result(rules, run(rules, Pipeline::solve), null);
    }

    /**
     * Looks for the true order. It chooses from the data whichever of the transforms, neighbours, criterion, method and
     * shape have not been set, and solves with them. A table counts as amounts if its measure is {@code ROBINSON} or
     * {@code SHARED} and as measurements if it is {@code EUCLIDEAN}; any other measure is kept.
     *
     * @throws ContradictionException if no order keeps all the constraints
     */
    public Result recover() {
        Rulebook rules = rules();
        return open(rules, context -> {
            Recoverer.Recovered found = Recoverer.recover(context, similarity.labels());
            Answer answer = found.answer();
            Certainty certainty = Assessor.assess(context, found, similarity.labels(), rules::sourceOf)
                    .map(findings -> new Certainty(findings, answer.order(), answer.shape(), constraints))
                    .orElse(null);
            return result(rules, answer.asOf(context), new Recovery(found.recipe(), certainty));
        });
    }

    /** Returns the similarity that {@link #solve} orders: after any transforms, and among any nearest neighbours. */
    public Similarity similarity() {
        return open(
                rules(),
                context -> similarity.with(
                        context.prepare(similarity.labels()).prepared().data()));
    }

    /** Scores a given order as it stands. Its lower bound is as strong as {@link #bound} asks for. */
    public Result score(Order order) {
        Rulebook rules = rules();
        return result(rules, run(rules, pipeline -> pipeline.score(similarity.objects(order))), null);
    }

    /** Returns an order's value by the criterion, without the bound and the other scores that {@link #score} adds. */
    public double value(Order order) {
        return run(rules(), pipeline -> pipeline.value(similarity.objects(order)));
    }

    /**
     * Returns the relaxation's quadratic program without solving it; by default, that of {@code permutahedron}.
     *
     * @throws ContradictionException if the constraints plainly contradict each other
     */
    public QuadraticProgram program() {
        return run(rules(), Pipeline::program);
    }

    private Rulebook rules() {
        return new Rulebook(constraints, similarity.labels());
    }

    private <T> T run(Rulebook rules, Function<Pipeline, T> work) {
        return open(rules, context -> work.apply(new Pipeline(context.prepare(similarity.labels()))));
    }

    private <T> T open(Rulebook rules, Function<Context, T> work) {
        try (Context context = Context.open(settings, similarity.proximity(), rules.rules())) {
            return work.apply(context);
        } catch (Infeasible infeasible) {
            throw rules.explain(infeasible);
        }
    }

    private Result result(Rulebook rules, Answer answer, @Nullable Recovery recovery) {
        List<Constraint> broken = rules.brokenBy(answer.order());
        return new Result(answer, similarity.labels(), constraints, broken, tau(rules.rules(), answer), recovery);
    }

    private OptionalDouble tau(Rules rules, Answer answer) {
        if (truth == null) {
            return OptionalDouble.empty();
        }
        Order order = new Order(answer.order());
        boolean circle = answer.shape() == Shape.CIRCLE;
        double tau = circle ? order.bestRotatedTau(truth) : order.kendallTau(truth);
        double mirrored = circle ? order.reversed().bestRotatedTau(truth) : -tau;
        return OptionalDouble.of(SideRows.fixDirection(rules) ? tau : Math.max(tau, mirrored));
    }

    private Seriation with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Seriation(similarity, constraints, truth, copy);
    }
}
