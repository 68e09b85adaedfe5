package org.seriation.pipeline;

import java.util.List;
import org.seriation.api.kernels.KeySorter;
import org.seriation.matrix.Components;
import org.seriation.matrix.Permutations;
import org.seriation.search.Input;

/** What is done and said about data whose components have no similarity to one another. */
final class Disconnection {
    private Disconnection() {}

    /** Gathers the components of an order into blocks, if that costs nothing and breaks no rule. */
    static int[] tidied(Context context, int[] order) {
        Input input = context.input();
        if (!input.matrixIsCheap() || input.components().count() == 1) {
            return order;
        }
        Components components = input.components();
        if (stretches(components, order) == components.count()) {
            return order;
        }
        double[] block = new double[order.length];
        List<int[]> blocks = BlockPlan.of(input, components, input.rules(), Permutations.positions(order));
        for (int b = 0; b < blocks.size(); b++) {
            for (int member : blocks.get(b)) {
                block[member] = b;
            }
        }
        int[] gathered = order.clone();
        new KeySorter(order.length).sort(block, gathered);
        boolean free =
                input.rules().countBroken(Permutations.inverse(gathered)) == 0 && !worse(context, gathered, order);
        return free ? gathered : order;
    }

    static void warn(Context context, int[] order) {
        Input input = context.input();
        if (!input.matrixIsCheap() || input.components().count() == 1) {
            return;
        }
        Components components = input.components();
        int largest = 0;
        for (int c = 0; c < components.count(); c++) {
            largest = Math.max(largest, components.members(c).length);
        }
        boolean mixed = !input.matrix().nonNegative() && stretches(components, order) > components.count();
        context.log()
                .warn("The data are disconnected: " + components.count() + " groups (components) have no similarity to"
                        + " one another, the largest with " + largest + " of the " + order.length + " objects. "
                        + (mixed
                                ? "The order mixes the groups, since negative similarities reward putting other objects between"
                                        + " a group's members. That does not make neighbours alike."
                                : "The data do not determine the order between the groups."));
    }

    /** Counts the stretches of an order that lie within one component. */
    static int stretches(Components components, int[] order) {
        int stretches = 1;
        for (int p = 1; p < order.length; p++) {
            stretches += components.of(order[p]) == components.of(order[p - 1]) ? 0 : 1;
        }
        return stretches;
    }

    /** Returns whether one order scores above another by more than rounding error. */
    static boolean worse(Context context, int[] order, int[] than) {
        double other = context.score(than);
        return context.score(order) > other + 1e-12 * Math.abs(other);
    }
}
