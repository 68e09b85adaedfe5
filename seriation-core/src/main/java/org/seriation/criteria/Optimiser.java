package org.seriation.criteria;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Criterion;
import org.seriation.api.Deltas;
import org.seriation.api.Instance;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.bound.proof.OrderingCost;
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
    /** Beyond this cost, a pass over the pairs is not worth the last digit of a bound. */
    static final double GRAIN_WORK = 2e7;
    /** Whole numbers below this add up exactly, with room to spare. */
    static final double EXACT_SUM = 0x1p44;
    /** What random orders may cost to score, unless even one costs more. */
    private static final double SAMPLING_WORK = 5e6;

    private static final int MOST_SAMPLES = 200;

    /** In noisy data one pair says little about a gap, so it is measured between several on either side. */
    private static final int GAP_REACH = 16;

    /** Returns the built-in criteria, by which every result is scored. */
    public static List<Optimiser> builtIn() {
        return List.of(new TwoSum(), new Linear(), new ShortestPath(), new Bandwidth(), new Robinson());
    }

    public static Optimiser of(Criterion criterion) {
        return criterion instanceof Optimiser own ? own : new PluginCriterion(criterion);
    }

    /** A plugin answers this and the next for itself. */
    @Override
    public boolean supports(Shape shape) {
        return true;
    }

    @Override
    public boolean ignoresDirection() {
        return true;
    }

    /** Returns p if it is the sum of similarity times the pth power of the places between, and otherwise 0. */
    public int power() {
        return 0;
    }

    /** Returns whether this is the paper's problem, whose value is {@code 2x'Lx}. */
    public final boolean isTwoSumOnALine(Input input) {
        return power() == 2 && input.shape() == Shape.LINE;
    }

    /** Returns whether it is the sum of the distances between neighbours, so that a long move costs no more to price. */
    public boolean isPath() {
        return false;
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

    /** Returns a random order's mean value, with no regard to rules. The default takes a sample. */
    public double mean(Input input) {
        int samples = (int) Math.max(1, Math.min(MOST_SAMPLES, SAMPLING_WORK / scoringCost(input)));
        SplittableRandom random = new SplittableRandom(input.size());
        double mean = 0;
        for (int sample = 0; sample < samples; sample++) {
            mean += score(input, Permutations.shuffled(input.size(), random)) / samples;
        }
        return mean;
    }

    /** Returns a whole number that divides every order's value, or 0 if none is known. */
    public double grain(Input input) {
        return 0;
    }

    /** Returns the way to its cost in the ordering SDP on a line, if it has one. */
    public Optional<Supplier<OrderingCost>> orderingCost(Input input) {
        return Optional.empty();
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
                return incremental && !isPath() ? Landscape.super.span(move, distance) : 1;
            }
        };
    }

    /** Returns the cost of the delta of a short move. The default is that of a few rows. */
    protected double pricingCost(Input input) {
        return 10 + 4 * scoringCost(input) / input.size();
    }

    /** Returns the order's mirror image or rotation, where those score the same, that breaks the fewest rules. */
    public final int[] face(Input input, int[] order) {
        return Orientation.facing(input.rules(), order, input.shape(), ignoresDirection());
    }

    /** Returns the order's mirror image or rotation, where those score the same, that is printed without rules. */
    public final int[] standard(Input input, int[] order) {
        int[] faced = Orientation.standard(order, input.shape(), ignoresDirection());
        return input.shape() == Shape.CIRCLE && order.length > 2
                ? Orientation.opened(faced, input.distances(), isPath() ? 1 : Math.min(GAP_REACH, 1 + order.length / 8))
                : faced;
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

    /** Returns every pair's similarity in a square, with zeros on its diagonal. */
    public static double[][] similarities(Input input) {
        double[][] rows = new double[input.size()][input.size()];
        input.forEachPair((i, j, similarity) -> {
            rows[i][j] = similarity;
            rows[j][i] = similarity;
        });
        return rows;
    }
}
