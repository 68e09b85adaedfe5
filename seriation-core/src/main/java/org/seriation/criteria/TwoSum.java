package org.seriation.criteria;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Deltas;
import org.seriation.api.Instance;
import org.seriation.api.Shape;
import org.seriation.bound.Certificates;
import org.seriation.exact.BranchAndBound;
import org.seriation.matrix.Permutations;
import org.seriation.search.Input;
import org.seriation.search.Landscape;
import org.seriation.search.Search;
import org.seriation.twosum.MultilevelSearch;
import org.seriation.twosum.SwapDeltas;
import org.seriation.twosum.TwoSumLandscape;

/** The sum over ordered pairs of similarity times the square of the number of places between them. */
public final class TwoSum extends Optimiser {
    public static final String NAME = "two-sum";

    /** Up to this size, compiling a second search for the unconstrained order takes longer than all the rest. */
    private static final int TINY = 80;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Similarity times squared distance in the order";
    }

    @Override
    public double score(Input input, int[] order) {
        if (input.shape() == Shape.LINE) {
            return input.matrix().twoSum(order, input.workers());
        }
        int[] place = Permutations.inverse(order);
        double[] sum = {0};
        input.forEachPair((i, j, similarity) -> {
            double apart = Shape.CIRCLE.apart(place[i], place[j], place.length);
            sum[0] += 2 * similarity * apart * apart;
        });
        return sum[0];
    }

    @Override
    public double scoringCost(Input input) {
        return input.shape() == Shape.LINE && input.matrixIsCheap()
                ? input.matrix().productCost()
                : super.scoringCost(input);
    }

    @Override
    public boolean supports(Shape shape) {
        return true;
    }

    @Override
    public boolean ignoresDirection() {
        return true;
    }

    @Override
    public boolean separates(Instance instance) {
        return attractsOnALine(instance);
    }

    @Override
    public Optional<Deltas> deltas(Instance instance, int[] order) {
        return instance.shape() == Shape.LINE
                ? Optional.of(new SwapDeltas(Input.of(instance).matrix(), order))
                : Optional.empty();
    }

    @Override
    public double bound(Input input) {
        if (input.shape() != Shape.LINE) {
            return super.bound(input);
        }
        return input.size() < 2
                ? 0
                : Certificates.spectralBound(input.spectrum().lambda2(), input.size());
    }

    @Override
    public double joinBounds(double one, double other) {
        return one + other;
    }

    @Override
    public int exactLimit(Shape shape) {
        return shape == Shape.LINE ? BranchAndBound.LIMIT : super.exactLimit(shape);
    }

    @Override
    public Optional<int[]> exact(Input input) {
        return input.shape() == Shape.LINE ? BranchAndBound.solve(input.matrix(), input.rules()) : super.exact(input);
    }

    @Override
    public int[] search(Input input, int @Nullable [] start, Search search) {
        if (input.shape() != Shape.LINE) {
            return super.search(input, start, search);
        }
        int[] from = input.spectralOrder();
        if (start != null && !Arrays.equals(start, from)) {
            double[] twoSums = input.matrix().twoSums(new int[][] {start, from}, search.workers());
            from = twoSums[0] <= twoSums[1] ? start : from;
        }
        return MultilevelSearch.refine(input.matrix(), from, input.spectrum().lambda2(), search);
    }

    @Override
    public int[] searchUnderRules(
            Input input,
            int @Nullable [] start,
            double @Nullable [] point,
            Supplier<int[]> unconstrained,
            Search search) {
        if (start != null
                && point != null
                && input.size() <= TINY
                && !search.thorough()
                && input.components().count() == 1) {
            return generic(input, start, search).run(point, null);
        }
        return super.searchUnderRules(input, start, point, unconstrained, search);
    }

    @Override
    public Landscape landscape(Input input) {
        return input.shape() == Shape.LINE
                ? new TwoSumLandscape(input.matrix(), input.workers())
                : super.landscape(input);
    }
}
