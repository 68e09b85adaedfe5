package org.seriation.criteria;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.lengths.LengthBounds;
import org.seriation.lengths.LengthLandscape;
import org.seriation.lengths.LengthSums;
import org.seriation.linear.BalanceLandscape;
import org.seriation.linear.LinearSearch;
import org.seriation.linear.RuledSearch;
import org.seriation.linear.SubsetSearch;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.search.Incumbent;
import org.seriation.search.Input;
import org.seriation.search.Landscape;
import org.seriation.search.Search;

/** Minimum linear arrangement: the sum over pairs of similarity times the number of places between them. */
public final class Linear extends SumOfLengths {
    @Override
    public String name() {
        return "linear";
    }

    @Override
    public String description() {
        return "Similarity times distance in the order (minimum linear arrangement)";
    }

    @Override
    public double score(Input input, int[] order) {
        Matrix matrix = input.matrix();
        return matrix.formed() && input.shape() == Shape.LINE
                ? matrix.toDense().linearSum(order, input.workers())
                : LengthSums.of(matrix, order, input.shape()).sum(1);
    }

    @Override
    public double scoringCost(Input input) {
        return input.matrixIsCheap() ? LengthSums.cost(input.matrix()) : super.scoringCost(input);
    }

    @Override
    public int power() {
        return 1;
    }

    @Override
    public double bound(Input input) {
        Matrix matrix = input.matrix();
        if (input.shape() == Shape.LINE && input.size() <= SubsetSearch.LIMIT) {
            return score(input, SubsetSearch.order(matrix));
        }
        return LengthBounds.of(input, 1);
    }

    @Override
    public Optional<int[]> exact(Input input) {
        return input.shape() == Shape.LINE && input.rules().isEmpty()
                ? Optional.of(SubsetSearch.order(input.matrix()))
                : super.exact(input);
    }

    @Override
    public int[] search(Input input, int @Nullable [] start, Search search) {
        return LinearSearch.order(input.matrix(), input.shape(), start, 1, search);
    }

    @Override
    public int[] searchUnderRules(
            Input input,
            int @Nullable [] start,
            double @Nullable [] point,
            Supplier<int[]> unconstrained,
            Search search) {
        int[] free = face(input, unconstrained.get());
        boolean hindered = input.rules().countBroken(Permutations.inverse(free)) > 0;
        Optional<RuledSearch> ruled =
                hindered && !search.stopped() ? RuledSearch.of(input, free, search) : Optional.empty();
        if (ruled.isEmpty()) {
            return super.searchUnderRules(input, start, point, () -> free, search);
        }
        int[] outline = ruled.get().outline();
        Incumbent best = new Incumbent(
                input.rules(), order -> score(input, order), start == null ? outline : start, search.progress());
        best.offer(outline);
        best.offer(super.searchUnderRules(
                input, best.best(), point == null ? Permutations.positions(outline) : point, () -> free, search));
        best.offer(ruled.get().polished(best.best()));
        return best.best();
    }

    @Override
    public Landscape landscape(Input input) {
        Matrix matrix = input.matrix();
        return BalanceLandscape.suits(matrix)
                ? new BalanceLandscape(matrix, input.shape())
                : new LengthLandscape(matrix, input.shape(), 1);
    }
}
