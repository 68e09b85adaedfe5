package org.seriation.criteria;

import org.seriation.api.Instance;
import org.seriation.api.Shape;
import org.seriation.matrix.Permutations;
import org.seriation.search.Input;

/** The most places between two objects whose similarity is not zero. */
public final class Bandwidth extends Optimiser {
    @Override
    public String name() {
        return "bandwidth";
    }

    @Override
    public String description() {
        return "The greatest distance in the order between two objects with any similarity";
    }

    @Override
    public double score(Input input, int[] order) {
        int[] place = Permutations.inverse(order);
        int[] widest = {0};
        input.forEachPair((i, j, similarity) ->
                widest[0] = Math.max(widest[0], input.shape().apart(place[i], place[j], place.length)));
        return widest[0];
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
        return instance.shape() == Shape.LINE;
    }

    @Override
    public double joinBounds(double one, double other) {
        return Math.max(one, other);
    }
}
