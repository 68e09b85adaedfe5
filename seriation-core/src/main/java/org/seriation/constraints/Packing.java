package org.seriation.constraints;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.seriation.matrix.Permutations;

/**
 * Lays out a {@link GroupTree} so that every precedence and window holds, as near as it can to a given order.
 *
 * <p>Each block's children are sorted by their mean place and repaired among themselves. Without windows that always
 * succeeds if anything does, in O(n log n + rules) for each level of the tree. With windows it is scheduling jobs of
 * unequal length on one machine, which is NP-complete, so a {@link Sequencing} backtracks within a budget.
 */
final class Packing {
    /** Enough to go through every sequence of about nine blocks, in a few hundredths of a second. */
    private static final long STEPS = 2_000_000;

    /** Lets every node be tried this many times on large inputs. */
    private static final int STEPS_PER_NODE = 50;

    final GroupTree tree;

    /** The first place at which each node may start, and the last at which it may end. */
    final int[] earliest;

    final int[] latest;

    private final boolean[] windowed;
    private final double[] mean;
    private final int[] @Nullable [] wishes;
    private final int[] order;
    private long steps;

    /** Needs rules that pass {@link Feasibility#checkApart}, and a tree that {@link #isOrderable}. */
    Packing(Rules rules, GroupTree tree, int[] near) {
        this.tree = tree;
        int n = rules.objects();
        earliest = Arrays.copyOf(new Margins(new RuleGraph(rules, false), false).limits(), tree.nodes());
        latest = Arrays.copyOf(new Margins(new RuleGraph(rules, true), false).limits(), tree.nodes());
        Arrays.fill(latest, n, latest.length, n - 1);
        windowed = new boolean[tree.nodes()];
        for (int rule = 0; rule < rules.count(); rule++) {
            windowed[rules.object(rule)] |= rules.isWindow(rule);
        }
        mean = Arrays.copyOf(Permutations.positions(near), tree.nodes());
        for (int block = tree.nodes() - 1; block >= n; block--) {
            for (int child : tree.children(block)) {
                int room = tree.size(block) - tree.size(child);
                earliest[block] = Math.max(earliest[block], earliest[child] - room);
                latest[block] = Math.min(latest[block], latest[child] + room);
                windowed[block] |= windowed[child];
                mean[block] += mean[child] * tree.size(child) / tree.size(block);
            }
        }
        wishes = new int[tree.nodes() - n][];
        order = new int[n];
        steps = STEPS + (long) STEPS_PER_NODE * tree.nodes();
    }

    /** Returns an order with whole groups that keeps every precedence, and every window if a way is found. */
    static int[] nearest(Rules rules, int[] order) {
        GroupTree tree = GroupTree.of(rules).orElseThrow();
        Packing packing = new Packing(rules, tree, Repair.apart(rules, order));
        if (!packing.run()) {
            packing.layOut(tree.root(), 0);
        }
        return packing.order;
    }

    /** Returns whether the precedences leave some sequence for the children of every block. */
    static boolean isOrderable(GroupTree tree) {
        for (int block = tree.root(); block < tree.nodes(); block++) {
            int[] listed = Permutations.identity(tree.children(block).length);
            Rules among = tree.among(block);
            if (tree.isRigid(block)
                    ? Repair.needed(among, listed) && Repair.needed(among, Permutations.reversed(listed))
                    : new RuleGraph(among, false).hasCycle()) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a way was found. If not, there is none unless it {@link #gaveUp}. */
    boolean run() {
        return place(tree.root(), 0);
    }

    boolean gaveUp() {
        return steps < 0;
    }

    /** Counts work, and returns whether the budget covers it. */
    boolean spend(int work) {
        steps -= work;
        return steps >= 0;
    }

    /** Tries to lay out a node from a given place on. Nothing outside it matters to that. */
    boolean place(int node, int start) {
        int size = tree.size(node);
        if (start < earliest[node] || start + size - 1 > latest[node] || !spend(size)) {
            return false;
        }
        if (node < tree.root() || !windowed[node]) {
            layOut(node, start);
            return true;
        }
        int[] wish = wish(node);
        if (tree.isRigid(node)) {
            return placeInTurn(node, wish, start) || placeInTurn(node, Permutations.reversed(wish), start);
        }
        return new Sequencing(this, node, wish, start).run();
    }

    private boolean placeInTurn(int block, int[] sequence, int start) {
        boolean fits = !Repair.needed(tree.among(block), Permutations.inverse(sequence));
        for (int k = 0, at = start; k < sequence.length && fits; k++) {
            int child = tree.children(block)[sequence[k]];
            fits = place(child, at);
            at += tree.size(child);
        }
        return fits;
    }

    /** Lays out a node with no regard to windows. */
    private void layOut(int node, int start) {
        if (node < tree.root()) {
            order[start] = node;
            return;
        }
        int at = start;
        for (int k : wish(node)) {
            layOut(tree.children(node)[k], at);
            at += tree.size(tree.children(node)[k]);
        }
    }

    /** Returns the sequence of a block's children that is nearest to the given order and keeps their precedences. */
    private int[] wish(int block) {
        int[] wish = wishes[block - tree.root()];
        if (wish == null) {
            int[] children = tree.children(block);
            double[] keys = Arrays.stream(children).mapToDouble(k -> mean[k]).toArray();
            if (tree.isRigid(block)) {
                int[] listed = Permutations.identity(children.length);
                wish = keys[0] < keys[keys.length - 1] ? listed : Permutations.reversed(listed);
                wish = Repair.needed(tree.among(block), wish) ? Permutations.reversed(wish) : wish;
            } else {
                wish = Repair.apart(tree.among(block), Permutations.sortedBy(keys));
            }
            wishes[block - tree.root()] = wish;
        }
        return wish;
    }
}
