package org.seriation.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seriation.Progress;
import org.seriation.api.Method;
import org.seriation.api.Ordering;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Status;
import org.seriation.constraints.Contradiction;
import org.seriation.constraints.Feasibility;
import org.seriation.constraints.GroupRule;
import org.seriation.constraints.Orientation;
import org.seriation.constraints.Rules;
import org.seriation.criteria.Optimiser;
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

    @SuppressWarnings("ArrayRecordComponent")
    private record Found(int[] order, Start start, Answer.Origin origin) {}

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
        Found found = find(parts);
        if (Kind.SEARCH.equals(found.origin().method())) {
            Disconnection.warn(context, found.order());
            if (criterion.isTwoSumOnALine(input) && settings.neighbours == 0) {
                Folds.warn(context, found.order());
            }
        }
        return finish(found, parts);
    }

    /** Returns the order alone, for rules that are known to be consistent. */
    public int[] order() {
        return find(new ComponentStage(input, criterion)).order();
    }

    public Answer score(int[] order) {
        Found given = new Found(order, Start.from(null), new Answer.Origin(null, null, List.of()));
        return finish(given, new ComponentStage(input, criterion));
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

    private Found find(ComponentStage parts) {
        Method method = context.choice().method().orElse(null);
        if (method != null) {
            Ordering ordering = MethodStage.order(context, method);
            return new Found(
                    ordering.order(), Start.from(null), new Answer.Origin(method.name(), null, ordering.tree()));
        }
        Start start = start(parts);
        int[] order = settings.refines() ? new RefineStage(context, parts).refine(start) : unrefined(start, parts);
        return new Found(order, start, new Answer.Origin(Kind.SEARCH, start.relaxation(), List.of()));
    }

    /** The paper's relaxation is the default for its own problem. Other criteria start as their searches see fit. */
    private Start start(ComponentStage parts) {
        context.log().enter(Progress.Stage.SPECTRUM);
        boolean paper = criterion.isTwoSumOnALine(input);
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

    private Answer finish(Found found, ComponentStage parts) {
        BoundStage bounds = new BoundStage(context, found.start());
        boolean searched = Kind.SEARCH.equals(found.origin().method()) && settings.refines();
        BoundStage.Bounded bounded = bounds.ofCriterion(parts, found.order(), searched);
        return new Scorer(context, bounded.order(), found.origin()).answer(bounded, bounds::ofTwoSum);
    }
}
