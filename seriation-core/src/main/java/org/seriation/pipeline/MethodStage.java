package org.seriation.pipeline;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.seriation.Progress;
import org.seriation.SolverException;
import org.seriation.api.Method;
import org.seriation.api.Ordering;
import org.seriation.api.Shape;
import org.seriation.api.kernels.KeySorter;
import org.seriation.constraints.Orientation;
import org.seriation.constraints.Repair;
import org.seriation.criteria.Optimiser;
import org.seriation.matrix.Permutations;
import org.seriation.plugins.Failures;
import org.seriation.search.Input;

/** Runs a method plugin, and checks and repairs what it returns. It does not refine, so the order stays the method's. */
final class MethodStage {
    private MethodStage() {}

    static Ordering order(Context context, Method method) {
        Input input = context.input();
        Optional<String> refusal = Failures.guarded(method, () -> method.declines(input));
        if (refusal.isPresent()) {
            throw new IllegalArgumentException(
                    "the method " + method.name() + " cannot order this input: " + refusal.get());
        }
        context.log().enter(Progress.Stage.REFINE);
        Ordering found = Failures.guarded(
                method,
                () -> Objects.requireNonNull(method.order(input, context.clock().optionsFor(1))));
        // A method does not say whether it was hurried, so the clock is asked.
        context.clock().mustStop();
        int[] given = found.order();
        if (given.length != input.size() || !Permutations.isPermutation(given)) {
            throw new SolverException(method.name() + " did not return each of the " + input.size() + " objects once");
        }
        if (!found.tree().isEmpty() && !found.keepsClustersWhole()) {
            throw new SolverException(method.name() + " returned a tree that does not fit its order");
        }
        Optimiser criterion = context.criterion();
        int[] faced;
        if (!input.rules().isEmpty()) {
            faced = criterion.face(input, given);
        } else if (found.tree().isEmpty()) {
            faced = criterion.standard(input, given);
        } else {
            // Rotating a circle would cut through its clusters.
            faced = Orientation.standard(given, Shape.LINE, criterion.ignoresDirection());
        }
        double[] blank = new double[faced.length];
        Arrays.setAll(blank, object -> input.proximity().isBlank(object) ? 1 : 0);
        new KeySorter(faced.length).sort(blank, faced);
        int[] order = Repair.nearest(input.rules(), faced);
        if (!Arrays.equals(order, faced)) {
            context.log()
                    .warn("The order of " + method.name() + " broke constraints, so objects were moved to keep them.");
        }
        Ordering repaired = Ordering.of(order).withTree(found.tree());
        return repaired.keepsClustersWhole() ? repaired : Ordering.of(order);
    }
}
