package org.seriation.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seriation.Progress;
import org.seriation.api.Method;
import org.seriation.api.Ordering;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Shape;
import org.seriation.api.Status;
import org.seriation.constraints.Contradiction;
import org.seriation.constraints.Feasibility;
import org.seriation.constraints.GroupRule;
import org.seriation.constraints.Orientation;
import org.seriation.constraints.Rules;
import org.seriation.criteria.Optimiser;
import org.seriation.criteria.TwoSum;
import org.seriation.matrix.Permutations;
import org.seriation.plugins.Kind;
import org.seriation.search.Input;

/** The stages of a solve, in order: check, start, refine, bound and score. */
public final class Pipeline {
    private final Context context;
    private final Settings settings;
    private final Input input;
    private final Rules rules;
    private final Optimiser criterion;

    public Pipeline(Context context) {
        this.context = context;
        settings = context.settings();
        input = context.input();
        rules = input.rules();
        criterion = context.criterion();
    }

    public Answer solve() {
        check();
        ComponentStage parts = new ComponentStage(input, criterion);
        Optional<Method> method = context.choice().method();
        if (method.isPresent()) {
            Ordering ordering = MethodStage.order(context, method.get());
            Answer.Origin origin = new Answer.Origin(method.get().name(), null, ordering.tree());
            return finish(ordering.order(), parts, Start.from(null), origin);
        }
        Start start = start(parts);
        int[] order = settings.refines() ? new RefineStage(context, parts).refine(start) : unrefined(start, parts);
        Disconnection.warn(context, order);
        if (criterion instanceof TwoSum && input.shape() == Shape.LINE && settings.neighbours == 0) {
            Folds.warn(context, order);
        }
        return finish(order, parts, start, new Answer.Origin(Kind.SEARCH, start.relaxation(), List.of()));
    }

    /** Returns the order alone, for rules that are known to be consistent. */
    public int[] order() {
        Optional<Method> method = context.choice().method();
        if (method.isPresent()) {
            return MethodStage.order(context, method.get()).order();
        }
        ComponentStage parts = new ComponentStage(input, criterion);
        return new RefineStage(context, parts).refine(start(parts));
    }

    public Answer score(int[] order) {
        ComponentStage parts = new ComponentStage(input, criterion);
        return finish(order, parts, Start.from(null), new Answer.Origin(null, null, List.of()));
    }

    public double value(int[] order) {
        return context.score(order);
    }

    public QuadraticProgram program() {
        if (Kind.SPECTRAL.equals(settings.formulation) || input.size() == 1) {
            throw new IllegalArgumentException(
                    (input.size() == 1 ? "a single object" : "the spectral formulation") + " has no quadratic program");
        }
        check();
        return new RelaxStage(context).program();
    }

    /** Throws if the rules plainly contradict each other. */
    public void check() {
        Optional<Contradiction> found = rules.isEmpty() ? Optional.empty() : Feasibility.check(rules);
        if (found.isPresent()) {
            throw new Infeasible(found.get());
        }
    }

    /** The paper's relaxation is the default for its own problem. Other criteria start as their searches see fit. */
    private Start start(ComponentStage parts) {
        context.log().enter(Progress.Stage.SPECTRUM);
        boolean paper = criterion instanceof TwoSum && input.shape() == Shape.LINE;
        if (settings.start != null || (settings.formulation == null && !paper && settings.refines())) {
            return Start.from(settings.start);
        }
        // Keeping groups together does not spread a relaxation's point out, so alone it tells that nothing.
        boolean uninformed = rules.count() == 0 && rules.groupRules().stream().allMatch(GroupRule::isTogether);
        boolean spectral =
                settings.formulation == null ? uninformed || !paper : Kind.SPECTRAL.equals(settings.formulation);
        return spectral || input.size() == 1
                ? spectral(parts)
                : new RelaxStage(context).solve(new EarlyStop(context, parts.bound()));
    }

    private Start spectral(ComponentStage parts) {
        int n = input.size();
        if (n > 1 && settings.formulation == null && (settings.solver != null || settings.network != null)) {
            context.log()
                    .warn("Without constraints the default formulation is spectral, which uses no solver or network. "
                            + "Choose the permutahedron formulation to use them.");
        }
        int[] order = Orientation.facing(rules, parts.spectral(), input.shape(), true);
        Clock clock = context.clock();
        Status stopped = clock.cancelled() ? Status.CANCELLED : Status.TIME_LIMIT;
        Answer.Relaxed summary = new Answer.Relaxed(
                new Answer.Route(Kind.SPECTRAL, null, null),
                parts.converged() ? Status.OPTIMAL : clock.cutShort() ? stopped : Status.ITERATION_LIMIT,
                OptionalDouble.empty(),
                OptionalDouble.of(parts.lambda2()),
                new Answer.Effort(n, 2, 0, clock.elapsed()));
        return new Start(order, Permutations.positions(order), Double.NEGATIVE_INFINITY, summary);
    }

    private int[] unrefined(Start start, ComponentStage parts) {
        int[] order = Objects.requireNonNull(start.order());
        if (settings.start != null) {
            return order;
        }
        return rules.isEmpty() ? parts.gathered(order) : RefineStage.directed(context, order);
    }

    private Answer finish(int[] order, ComponentStage parts, Start start, Answer.Origin origin) {
        BoundStage bounds = new BoundStage(context, start);
        BoundStage.Bounded bounded =
                bounds.ofCriterion(parts, order, Kind.SEARCH.equals(origin.method()) && settings.refines());
        return new Scorer(context, bounded.order(), origin).answer(bounded, bounds::ofTwoSum);
    }
}
