package org.seriation.bound.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The open cases of a branch and bound, which between them hold every order that could beat the best so far. */
public final class Frontier {
    private Frontier() {}

    /**
     * Works until no case is open or time runs out. The case with the least bound goes first, which raises the bracket
     * soonest. With {@code room} cases open, the newest does, which adds no more than the tree is deep.
     *
     * @param split returns cases that cover one, less any that it has shown to hold no better order
     */
    public static <C> void exhaust(
            C root, ToDoubleFunction<C> bound, Function<C, List<C>> split, int room, Bracket bracket) {
        List<C> open = new ArrayList<>(List.of(root));
        int least = 0;
        while (!open.isEmpty() && !bracket.done()) {
            C next = open.remove(open.size() < room ? least : open.size() - 1);
            if (bound.applyAsDouble(next) <= bracket.cutoff()) {
                open.addAll(split.apply(next));
            }
            double lowest = bracket.upper();
            least = 0;
            for (int k = 0; k < open.size(); k++) {
                if (bound.applyAsDouble(open.get(k)) <= lowest) {
                    lowest = bound.applyAsDouble(open.get(k));
                    least = k;
                }
            }
            bracket.raise(lowest);
        }
    }
}
