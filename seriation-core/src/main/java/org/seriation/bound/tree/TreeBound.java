package org.seriation.bound.tree;

import java.util.Arrays;
import java.util.List;
import org.seriation.api.Shape;
import org.seriation.bound.proof.Bracket;
import org.seriation.bound.proof.Frontier;
import org.seriation.bound.proof.OneTree;
import org.seriation.bound.proof.TourEdges;
import org.seriation.matrix.Permutations;
import org.seriation.neighbours.Neighbours;
import org.seriation.neighbours.PairDistance;

/**
 * Bounds a path or a tour by Held and Karp's 1-trees. Penalties climb on the edges to near neighbours, and a {@link
 * OneTree} over all edges then proves the bound and shows which others were missed. Branching on edges (Volgenant and
 * Jonker, 1982) proves optimality, in time that is exponential at worst.
 */
public final class TreeBound {
    /** Few, since each 1-tree that is proved adds the edges that were missed. */
    private static final int NEIGHBOURS = 6;
    /** A climb's first step, in gaps for each node. Whole clusters must move far, so short steps converge slowly. */
    private static final double FIRST_STEP = 10;
    /** A case's first step, in gaps over the root of n, since a decision disturbs only some of the nodes. */
    private static final double CASE_STEP = 2;
    /** A case starts from its parent's penalties, so a few steps are enough. */
    private static final int STEPS_FOR_A_CASE = 40;
    /** Each open case holds a few arrays of n entries. */
    private static final int OPEN_CASES = 1000;

    private final int n;
    private final Shape shape;
    private final Bracket bracket;
    private final TourEdges all;
    private final Ascent ascent;
    private double[] penalties;
    private double bound;

    @SuppressWarnings("ArrayRecordComponent")
    private record Case(TourEdges edges, double[] penalties, double bound) {}

    /** Needs three objects or more. Proves the bound of the shortest 1-tree at once. */
    public TreeBound(PairDistance distance, Shape shape, Bracket bracket) {
        this.shape = shape;
        this.bracket = bracket;
        int[] order = bracket.order();
        n = order.length;
        all = TourEdges.of(distance, shape, bracket.rules());
        ascent = new Ascent(all.nodes(), bracket);
        penalties = new double[all.nodes()];
        bound = prove(all, penalties).bound();
        raise();
        Neighbours near = Neighbours.of(n, distance, NEIGHBOURS, bracket.workers(), bracket::done);
        for (int p = 0; p < n && !bracket.done(); p++) {
            for (int rank = 0; rank < near.count(); rank++) {
                ascent.add(p, near.neighbour(p, rank));
            }
            ascent.add(order[p], order[(p + 1) % n]);
            if (shape == Shape.LINE) {
                ascent.add(p, n);
            }
        }
    }

    /** Returns the cost of a step, in units of about a nanosecond. */
    public static double stepWork(int n) {
        return 250.0 * n;
    }

    /** Climbs for so many steps from the best penalties so far, and proves what it has reached. */
    public void climb(int steps) {
        double step = FIRST_STEP * Math.abs(bracket.upper() - bound) / n;
        double[] reached = ascent.climb(all, penalties, step, steps);
        double proved = prove(all, reached).bound();
        if (proved > bound) {
            bound = proved;
            penalties = reached;
        }
        raise();
    }

    /** Branches until the best order is proved optimal, or time runs out. That order must keep the rules. */
    public void branch() {
        Frontier.exhaust(new Case(all, penalties, bound), Case::bound, this::split, OPEN_CASES, bracket);
    }

    /** Rules that allow no tour at all give no bound that could be printed. */
    private void raise() {
        if (Double.isFinite(bound)) {
            bracket.raise(bound);
        }
    }

    private OneTree prove(TourEdges edges, double[] with) {
        OneTree tree = new OneTree(edges, with, bracket::done);
        for (int edge = 0; edge < edges.nodes() && Double.isFinite(tree.bound()); edge++) {
            ascent.add(tree.end(edge, 0), tree.end(edge, 1));
        }
        return tree;
    }

    private List<Case> split(Case open) {
        TourEdges edges = open.edges();
        double[] reached = open.penalties();
        OneTree tree = prove(edges, reached);
        if (tree.bound() <= bracket.cutoff()) {
            double step = CASE_STEP * (bracket.upper() - open.bound()) / Math.sqrt(n);
            reached = ascent.climb(edges, reached, step, STEPS_FOR_A_CASE);
            tree = prove(edges, reached);
        }
        double least = Math.max(open.bound(), tree.bound());
        if (least > bracket.cutoff()) {
            return List.of();
        }
        if (tree.bound() == Double.NEGATIVE_INFINITY) {
            return List.of(open);
        }
        int[] degrees = new int[edges.nodes()];
        for (int end = 0; end < 2 * degrees.length; end++) {
            degrees[tree.end(end / 2, end % 2)]++;
        }
        if (Arrays.stream(degrees).allMatch(degree -> degree == 2)) {
            offer(tree);
        }
        int edge = edgeToDecide(edges, tree, degrees);
        if (edge < 0) {
            return List.of();
        }
        int i = tree.end(edge, 0);
        int j = tree.end(edge, 1);
        return List.of(
                new Case(edges.with(i, j, false), reached, least), new Case(edges.with(i, j, true), reached, least));
    }

    /** Returns the longest free edge at a node with too many; failing that, any free edge; failing that, -1. */
    private static int edgeToDecide(TourEdges edges, OneTree tree, int[] degrees) {
        int best = -1;
        boolean bestCrowded = false;
        double longest = Double.NEGATIVE_INFINITY;
        for (int edge = 0; edge < degrees.length; edge++) {
            int i = tree.end(edge, 0);
            int j = tree.end(edge, 1);
            boolean crowded = degrees[i] > 2 || degrees[j] > 2;
            if (edges.state(i, j) == TourEdges.FREE
                    && (crowded == bestCrowded ? edges.length(i, j) > longest : crowded)) {
                best = edge;
                bestCrowded = crowded;
                longest = edges.length(i, j);
            }
        }
        return best;
    }

    /** Offers each order that a tour stands for, since the rules may allow only one of them. */
    private void offer(OneTree tour) {
        int nodes = all.nodes();
        int[] neighbourSum = new int[nodes];
        for (int end = 0; end < 2 * nodes; end++) {
            neighbourSum[tour.end(end / 2, end % 2)] += tour.end(end / 2, 1 - end % 2);
        }
        int[] walk = new int[n];
        for (int p = 0, previous = nodes - 1, node = tour.end(nodes - 1, 1); p < n; p++) {
            walk[p] = node;
            node = neighbourSum[node] - previous;
            previous = walk[p];
        }
        int turns = shape == Shape.CIRCLE && !bracket.rules().isEmpty() ? n : 1;
        for (int turn = 0; turn < turns; turn++) {
            int[] order = new int[n];
            for (int p = 0; p < n; p++) {
                order[p] = walk[(p + turn) % n];
            }
            bracket.offer(order);
            bracket.offer(Permutations.reversed(order));
        }
    }
}
