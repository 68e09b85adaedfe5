package org.seriation.criteria;

import java.util.Optional;
import java.util.function.Supplier;
import org.seriation.api.Deltas;
import org.seriation.api.Instance;
import org.seriation.api.Shape;
import org.seriation.bound.proof.OrderingCost;
import org.seriation.matrix.Vectors;
import org.seriation.search.Input;

/** A sum over pairs of similarity times a {@link #power} of the places between them. With squares, each counts twice. */
abstract class SumOfLengths extends Optimiser {
    /** Closing the gaps in a component can then only shorten its edges, and shorter is better. */
    @Override
    public boolean separates(Instance instance) {
        return instance.shape() == Shape.LINE && Input.of(instance).matrix().nonNegative();
    }

    @Override
    public double joinBounds(double one, double other) {
        return one + other;
    }

    @Override
    public Optional<Deltas> deltas(Instance instance, int[] order) {
        return Optional.of(landscape(Input.of(instance)).deltas(order));
    }

    @Override
    public double mean(Input input) {
        int n = input.size();
        if (n < 2 || !input.matrixIsCheap()) {
            return super.mean(input);
        }
        double spacing = 0;
        for (int apart = 1; apart < n; apart++) {
            double steps = input.shape().apart(0, apart, n);
            spacing += 2.0 * (n - apart) * (power() == 2 ? steps * steps : steps / 2);
        }
        return Vectors.sum(input.matrix().degrees()) * (spacing / n / (n - 1));
    }

    @Override
    public double grain(Input input) {
        if (!input.matrixIsCheap() || input.matrix().pairsCost() > GRAIN_WORK) {
            return 0;
        }
        double[] size = {0};
        input.forEachPair((i, j, value) -> size[0] += value == Math.rint(value) ? Math.abs(value) : EXACT_SUM);
        return size[0] * Math.pow(input.size(), power()) >= EXACT_SUM ? 0 : power() == 2 ? 2 : 1;
    }

    @Override
    public Optional<Supplier<OrderingCost>> orderingCost(Input input) {
        return Optional.of(() ->
                power() == 2 ? OrderingCost.twoSum(similarities(input)) : OrderingCost.linear(similarities(input)));
    }
}
