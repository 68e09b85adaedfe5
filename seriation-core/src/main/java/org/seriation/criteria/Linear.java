package org.seriation.criteria;

import org.seriation.api.Instance;
import org.seriation.api.Shape;
import org.seriation.matrix.Permutations;
import org.seriation.search.Input;

/** Minimum linear arrangement: the sum over pairs of similarity times the number of places between them. */
public final class Linear extends Optimiser {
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
        int[] place = Permutations.inverse(order);
        double[] sum = {0};
        input.forEachPair(
                (i, j, similarity) -> sum[0] += similarity * input.shape().apart(place[i], place[j], place.length));
        return sum[0];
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
    public double joinBounds(double one, double other) {
        return one + other;
    }
}
