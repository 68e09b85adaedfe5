package org.seriation.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.bound.Certificates;
import org.seriation.exact.BranchAndBound;
import org.seriation.lengths.CircularTwoSum;
import org.seriation.lengths.LengthBounds;
import org.seriation.lengths.LengthLandscape;
import org.seriation.lengths.LengthSums;
import org.seriation.linear.LinearSearch;
import org.seriation.search.Input;
import org.seriation.search.Landscape;
import org.seriation.search.Search;
import org.seriation.twosum.MultilevelSearch;
import org.seriation.twosum.TwoSumLandscape;

/** The sum over ordered pairs of similarity times the square of the number of places between them. */
public final class TwoSum extends SumOfLengths {
    public static final String NAME = "two-sum";

    /** Up to this size, compiling a second search for the unconstrained order takes longer than all the rest. */
    private static final int TINY = 80;

    /** The effort for a linear arrangement that only has to show an outline. */
    private static final double RING_EFFORT = 0.2;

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
        return landscape(input).value(order);
    }

    @Override
    public double scoringCost(Input input) {
        if (!input.matrixIsCheap()) {
            return super.scoringCost(input);
        }
        return input.shape() == Shape.LINE ? input.matrix().productCost() : LengthSums.cost(input.matrix());
    }

    @Override
    public int power() {
        return 2;
    }

    @Override
    public double bound(Input input) {
        if (input.shape() != Shape.LINE) {
            return 2 * LengthBounds.of(input, 2);
        }
        return input.size() < 2
                ? 0
                : Certificates.spectralBound(input.spectrum().lambda2(), input.size());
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
            return searchCircle(input, start, search);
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
                : new LengthLandscape(input.matrix(), Shape.CIRCLE, 2);
    }

    /** Data that close in a ring have much the same outline under the linear criterion, and the rest as on a line. */
    private int[] searchCircle(Input input, int @Nullable [] start, Search search) {
        Search quiet = search.reportingTo(value -> {});
        List<int[]> starts = new ArrayList<>();
        starts.add(LinearSearch.order(input.matrix(), Shape.CIRCLE, null, RING_EFFORT, quiet));
        starts.add(search(input.on(Shape.LINE), null, quiet));
        if (start != null) {
            starts.add(start);
        }
        return CircularTwoSum.order(input.matrix(), starts, search);
    }
}
