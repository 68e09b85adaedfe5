package org.seriation.pipeline;

import java.util.Optional;
import org.seriation.Bound;
import org.seriation.api.Shape;
import org.seriation.bound.assignment.AssignmentBound;
import org.seriation.bound.proof.Bracket;
import org.seriation.bound.proof.OrderingCost;
import org.seriation.bound.proof.Spacing;
import org.seriation.bound.sdp.OrderingBound;
import org.seriation.bound.tree.TreeBound;
import org.seriation.criteria.Optimiser;
import org.seriation.search.Input;
import org.seriation.search.Search;
import org.seriation.search.WorkBudget;

/** Chooses the methods that suit one problem's criterion, shape and size, and gives each its share of the work. */
final class Prover {
    /** The ordering SDP factorises a matrix of order n(n - 1)/2, which takes seconds at this size. */
    private static final int MOST_FOR_SDP = 100;
    /** Up to these sizes, the stronger form of the SDP for 2-SUM is worth its cost to a tight and an exact bound. */
    private static final int MOST_FOR_WHOLE = 36;

    private static final int MOST_FOR_WHOLE_EXACT = 64;
    /** A step of the assignment bound takes seconds at the first size, and gains little on a graph at the second. */
    private static final int MOST_FOR_ASSIGNMENT = 3000;

    private static final int MOST_FOR_GRAPH = 1000;
    /** What a tight bound may spend on climbing, and what one pass over the distances may cost. */
    private static final double TIGHT_WORK = 3e10;

    private static final double TIGHT_PASS = 1e10;
    /** Fewer steps than these do not win back what the assignment bound's start gives up. */
    private static final int FEWEST_STEPS = 6;
    /** A tight bound climbs for so many steps, then for four times as many, and so on. */
    private static final int FIRST_CLIMB = 16;

    private static final int LONGEST_CLIMB = 1024;
    /** A short climb cannot narrow a gap by more than this factor. */
    private static final double REACH = 6;
    /** The 1-trees need about this many steps to come near their best. */
    private static final int TREE_STEPS = 100;

    private final Input input;
    private final Optimiser criterion;
    private final Bound effort;
    private final int n;
    private final boolean spaced;
    private final double quickWork;

    /** Takes the terms of a fast search of this input, whose work a quick bound may match. */
    Prover(Input input, Optimiser criterion, Bound effort, Search search) {
        this.input = input;
        this.criterion = criterion;
        this.effort = effort;
        n = input.size();
        spaced = criterion.power() > 0;
        double product = spaced && n <= MOST_FOR_ASSIGNMENT && input.matrixIsCheap()
                ? input.matrix().productCost()
                : 0;
        // On a few hundred objects with long rows, the search for linear spends about half of what that for 2-SUM does.
        double share = criterion.power() == 1 && n > MOST_FOR_SDP ? 0.5 : 1;
        quickWork = share * WorkBudget.forRuns(n, 200 + 14.0 * n + product, search);
    }

    /** Returns whether any method suits, at this effort. */
    boolean applies() {
        if (effort == Bound.QUICK) {
            return (assignmentFits() && quickSteps() >= FEWEST_STEPS) || (treesFit() && quickTreeSteps() >= TREE_STEPS);
        }
        return sdpFits() || assignmentFits() || treesFit();
    }

    /** Returns whether a tight bound is likely to be much better than the quick one. */
    boolean promising() {
        return sdpFits() || (assignmentFits() && !isGraph()) || (treesFit() && !applies());
    }

    /** Returns what keeps this effort from its aim, as the end of a sentence. */
    Optional<String> obstacle() {
        if (!criterion.isPath() && criterion.orderingCost(input).isEmpty()) {
            return Optional.of(criterion.name() + " has only a quick bound");
        }
        if (sdpFits() || treesFit() || (effort != Bound.EXACT && assignmentFits() && !isGraph())) {
            return Optional.empty();
        }
        if (criterion.isPath()) {
            return Optional.of(n + " objects are too many to compare every pair");
        }
        if (effort != Bound.EXACT && spaced && isGraph()) {
            return Optional.of("a sparse input of " + n + " objects gains little from the stronger methods");
        }
        int most = effort != Bound.EXACT && spaced ? MOST_FOR_ASSIGNMENT : MOST_FOR_SDP;
        if (n > most) {
            return Optional.of("its method takes at most " + most + " objects, and this input has " + n);
        }
        return Optional.of(
                effort == Bound.EXACT && input.shape() != Shape.LINE
                        ? "branching for " + criterion.name() + " needs a line"
                        : "its method needs more memory than Java was given");
    }

    /** Narrows the bracket. Needs {@link #applies}. */
    void narrow(Bracket bracket) {
        if (criterion.isPath()) {
            byTrees(bracket);
            return;
        }
        boolean sdp = effort != Bound.QUICK && sdpFits();
        if (assignmentFits()) {
            byAssignment(effort == Bound.QUICK || sdp, bracket);
        }
        if (sdp && !bracket.done()) {
            OrderingCost cost = criterion.orderingCost(input).orElseThrow().get();
            int most = effort == Bound.EXACT ? MOST_FOR_WHOLE_EXACT : MOST_FOR_WHOLE;
            boolean whole = cost.hasSquares() && n <= most && fits(OrderingBound.memory(n, true));
            OrderingBound ordering = new OrderingBound(cost, whole, bracket);
            ordering.tighten();
            if (effort == Bound.EXACT && bracket.feasible()) {
                ordering.branch();
            }
        }
    }

    private void byAssignment(boolean quick, Bracket bracket) {
        Spacing spacing = new Spacing(n, input.shape(), criterion.power() == 2);
        AssignmentBound assignment = new AssignmentBound(Optimiser.similarities(input), spacing, bracket);
        if (quick) {
            if (assignment.firstGap() < REACH * (bracket.upper() - bracket.lower())) {
                assignment.climb(Math.max(FEWEST_STEPS, Math.min(LONGEST_CLIMB / 4, quickSteps())));
            }
            return;
        }
        double left = Math.max(FIRST_CLIMB, TIGHT_WORK / AssignmentBound.stepWork(n));
        for (int steps = FIRST_CLIMB; steps <= Math.min(left, LONGEST_CLIMB) && !bracket.done(); steps *= 4) {
            left -= steps;
            double proved = assignment.climb(steps);
            if (bracket.upper() - proved > REACH * (bracket.upper() - bracket.lower())) {
                return;
            }
        }
    }

    private void byTrees(Bracket bracket) {
        TreeBound trees = new TreeBound(input.distances()::get, input.shape(), bracket);
        double left = effort == Bound.QUICK
                ? Math.min(3 * TREE_STEPS, quickTreeSteps())
                : Math.min(63 * TREE_STEPS, TIGHT_WORK / TreeBound.stepWork(n));
        for (int steps = TREE_STEPS; steps <= left && !bracket.done(); steps *= 2) {
            left -= steps;
            trees.climb(steps);
        }
        if (effort == Bound.EXACT && bracket.feasible()) {
            trees.branch();
        }
    }

    private boolean sdpFits() {
        return criterion.orderingCost(input).isPresent()
                && input.shape() == Shape.LINE
                && n <= MOST_FOR_SDP
                && fits(OrderingBound.memory(n, false));
    }

    private boolean assignmentFits() {
        return spaced
                && n <= MOST_FOR_ASSIGNMENT
                && (n <= MOST_FOR_GRAPH || !isGraph())
                && fits(AssignmentBound.memory(n));
    }

    private boolean treesFit() {
        return criterion.isPath() && treePass() <= TIGHT_PASS;
    }

    /** Setting up and proving cost about two steps. */
    private int quickSteps() {
        return (int) (quickWork / AssignmentBound.stepWork(n)) - 2;
    }

    /** The neighbours and the proofs cost about four passes. */
    private double quickTreeSteps() {
        return (quickWork - 4 * treePass()) / TreeBound.stepWork(n);
    }

    private double treePass() {
        return n * (n / 2.0) * (4 + input.distances().lookupCost());
    }

    /** Returns whether fewer than a tenth of the pairs have any similarity. */
    private boolean isGraph() {
        return input.matrixIsCheap()
                && input.matrix().asGraph().isPresent()
                && input.matrix().work() < 0.1 * n * n;
    }

    /** Leaves half of the heap for the input and for what is made in passing. */
    private static boolean fits(double bytes) {
        return bytes < Runtime.getRuntime().maxMemory() / 2.0;
    }
}
