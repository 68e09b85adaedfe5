package org.seriation.pipeline;

import org.jspecify.annotations.Nullable;
import org.seriation.Progress;
import org.seriation.Refinement;
import org.seriation.api.Shape;
import org.seriation.bound.SideRows;
import org.seriation.constraints.Orientation;
import org.seriation.constraints.Rules;
import org.seriation.criteria.Optimiser;
import org.seriation.matrix.Permutations;
import org.seriation.search.Incumbent;
import org.seriation.search.Input;
import org.seriation.search.Preset;
import org.seriation.search.Search;

/** Improves a start: exactly if there are very few objects, and otherwise by the criterion's search. */
final class RefineStage {
    private final Context context;
    private final ComponentStage parts;
    private final Input input;
    private final Optimiser criterion;

    RefineStage(Context context, ComponentStage parts) {
        this.context = context;
        this.parts = parts;
        input = context.input();
        criterion = context.criterion();
    }

    int[] refine(Start start) {
        context.log().enter(Progress.Stage.REFINE);
        ConstrainedStage constrained = new ConstrainedStage(context, parts, start.point());
        if (!input.rules().isEmpty() && criterion.isTiny(input)) {
            return directed(context, constrained.exact());
        }
        // A thorough search follows a fast one, so it is never the worse of the two, even when time runs out.
        int[] order = search(constrained, start.order(), Preset.FAST);
        if (context.settings().refinement == Refinement.THOROUGH
                && !context.clock().mustStop()) {
            order = search(constrained, order, Preset.THOROUGH);
        }
        return directed(context, Disconnection.tidied(context, bestSoFar(order)));
    }

    /** Settles the direction and the rotation, unless the rules do. */
    static int[] directed(Context context, int[] order) {
        Rules rules = context.rules();
        if (rules.isEmpty() || SideRows.fixDirection(rules)) {
            return order;
        }
        return Orientation.standard(order, Shape.LINE, context.criterion().ignoresDirection());
    }

    private int[] search(ConstrainedStage constrained, int @Nullable [] start, Preset preset) {
        Search search = context.search(preset);
        return input.rules().isEmpty() ? parts.refined(start, search) : constrained.refine(start, search);
    }

    /** A search that was stopped may be behind an order that was there before it began. */
    private int[] bestSoFar(int[] searched) {
        int[] given = context.settings().start;
        if (!context.clock().cutShort() && given == null) {
            return searched;
        }
        Incumbent incumbent = new Incumbent(input.rules(), context::score, searched, value -> {});
        if (given != null) {
            incumbent.offer(given);
        }
        if (context.clock().cutShort()) {
            incumbent.offer(criterion.face(input, parts.gathered(Permutations.identity(input.size()))));
            if (parts.hasSpectra()) {
                incumbent.offer(criterion.face(input, parts.spectral()));
            }
        }
        return incumbent.best();
    }
}
