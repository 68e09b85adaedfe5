package org.seriation.criteria;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Criterion;
import org.seriation.api.Deltas;
import org.seriation.api.Instance;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.constraints.Orientation;
import org.seriation.exact.Enumeration;
import org.seriation.exact.GroupBranching;
import org.seriation.matrix.Permutations;
import org.seriation.search.Continuation;
import org.seriation.search.GenericSearch;
import org.seriation.search.Input;
import org.seriation.search.Landscape;
import org.seriation.search.Rescoring;
import org.seriation.search.Search;
import org.seriation.twosum.GraduatedNonConvexity;

/**
 * A criterion with the best way that core has to minimise and bound it. The defaults need only the value, and are all
 * that a plugin gets; a built-in criterion overrides those that it can do faster. Searches take three objects or more.
 */
public abstract class Optimiser implements Criterion {
    /** Returns the built-in criteria, by which every result is scored. */
    public static List<Optimiser> builtIn() {
        return List.of(new TwoSum(), new Linear(), new ShortestPath(), new Bandwidth(), new Robinson());
    }

    public static Optimiser of(Criterion criterion) {
        return criterion instanceof Optimiser own ? own : new PluginCriterion(criterion);
    }

    /** Returns the value, worked out afresh. */
    public abstract double score(Input input, int[] order);

    @Override
    public final double value(Instance instance, int[] order) {
        return score(Input.of(instance), order);
    }

    /** Returns the cost of a score, without forming anything to find out. The default is a pass over the pairs. */
    public double scoringCost(Input input) {
        return input.matrixIsCheap()
                ? input.matrix().pairsCost()
                : input.proximity().formingCost();
    }

    /** Returns a number that no order which keeps the rules can beat, cheaply; minus infinity if there is none. */
    public double bound(Input input) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public final OptionalDouble lowerBound(Instance instance) {
        double bound = bound(Input.of(instance));
        return Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
    }

    /** Returns a bound for two parts together from one for each, where it {@link #separates} them. */
    public double joinBounds(double one, double other) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Returns the most objects that {@link #exact} takes. */
    public int exactLimit(Shape shape) {
        return Enumeration.LIMIT;
    }

    /** Returns whether an input is small enough for {@link #optimum}. */
    public final boolean isTiny(Input input) {
        return input.size() <= exactLimit(input.shape())
                && (input.size() <= GroupBranching.LIMIT || !input.rules().hasGroupRules());
    }

    /** Returns an optimal order under rules of all kinds, or nothing if no order keeps them. */
    public final Optional<int[]> optimum(Input input) {
        if (!input.rules().hasGroupRules()) {
            return exact(input);
        }
        return input.size() <= Enumeration.LIMIT
                ? Enumeration.solve(order -> score(input, order), input.rules())
                : GroupBranching.solve(input.rules(), plain -> exact(input.with(plain)), order -> score(input, order));
    }

    /** Returns an optimal order, or nothing if no order keeps all the gaps and windows. It may ignore groups. */
    public Optional<int[]> exact(Input input) {
        return Enumeration.solve(order -> score(input, order), input.rules());
    }

    /**
     * Returns the best order that it can find for an input without rules.
     *
     * @param start an order that the answer is no worse than, or null to choose its own
     */
    public int[] search(Input input, int @Nullable [] start, Search search) {
        int[] from = start == null ? input.spectralOrder() : start;
        return generic(input, from, search).run(Permutations.positions(from), null);
    }

    /**
     * Returns the best order that it can find under the input's rules, as {@link GenericSearch} promises.
     *
     * @param start an order that the answer is no worse than, or null to choose its own
     * @param point a relaxation's positions, or null if there are none
     * @param unconstrained works out the answer of {@link #search}
     */
    public int[] searchUnderRules(
            Input input,
            int @Nullable [] start,
            double @Nullable [] point,
            Supplier<int[]> unconstrained,
            Search search) {
        Supplier<int[]> free = () -> face(input, unconstrained.get());
        int[] from = start == null ? free.get() : start;
        if (start == null && input.rules().countBroken(Permutations.inverse(from)) == 0) {
            return from;
        }
        return generic(input, from, search)
                .run(point == null ? Permutations.positions(from) : point, start == null ? () -> from : free);
    }

    /** Returns what the generic search goes by. The default has the criterion's deltas, or else scores each move. */
    public Landscape landscape(Input input) {
        boolean incremental = deltas(input, Permutations.identity(input.size())).isPresent();
        double pricing = incremental ? pricingCost(input) : scoringCost(input);
        return new Landscape() {
            @Override
            public double value(int[] order) {
                return score(input, order);
            }

            @Override
            public Deltas deltas(int[] order) {
                return Optimiser.this.deltas(input, order).orElseGet(() -> new Rescoring(this::value, order));
            }

            @Override
            public double pricingCost() {
                return pricing;
            }

            @Override
            public double span(Move move, int distance) {
                return incremental && !isLocal() ? Landscape.super.span(move, distance) : 1;
            }
        };
    }

    /** Returns whether only neighbours count, so that a long move is as cheap to price as a short one. */
    public boolean isLocal() {
        return false;
    }

    /** Returns the cost of the delta of a short move. The default is that of a few rows. */
    protected double pricingCost(Input input) {
        return 10 + 4 * scoringCost(input) / input.size();
    }

    /** Returns the order's mirror image or rotation, where those score the same, that breaks the fewest rules. */
    public final int[] face(Input input, int[] order) {
        return Orientation.facing(input.rules(), order, input.shape(), ignoresDirection());
    }

    /** Whatever the criterion, bending the order as 2-SUM would is a good way to bring it near the rules. */
    protected final GenericSearch generic(Input input, int[] start, Search search) {
        Continuation continuation = input.matrixIsCheap()
                ? new GraduatedNonConvexity(
                        input.matrix(),
                        input.spectrum().lambda2(),
                        input.spectrum().lambdaMax(),
                        start,
                        search)
                : GraduatedNonConvexity.along(start, search);
        return new GenericSearch(landscape(input), continuation, input.rules(), start, search);
    }

    /** Returns whether closing the gaps in a component can only shorten its edges, and shorter is better. */
    static boolean attractsOnALine(Instance instance) {
        Input input = Input.of(instance);
        return input.shape() == Shape.LINE && input.matrix().nonNegative();
    }
}
