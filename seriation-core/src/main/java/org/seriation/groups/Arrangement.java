package org.seriation.groups;

import java.util.Arrays;
import org.seriation.api.Shape;
import org.seriation.constraints.GroupRule;
import org.seriation.constraints.GroupTree;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;
import org.seriation.search.Input;
import org.seriation.search.Search;

/** Rearranges the children of blocks in an order, by solving each block as a problem of its own. */
final class Arrangement {
    /** Annealing goes through the sequences of fewer children than this by itself. */
    static final int FEWEST_CHILDREN = 5;

    private final Input input;
    private final GroupTree tree;
    private final GroupSearch.Solver solver;
    private final int[] order;
    private final int[] place;

    Arrangement(Input input, GroupTree tree, GroupSearch.Solver solver, int[] start) {
        this.input = input;
        this.tree = tree;
        this.solver = solver;
        order = start.clone();
        place = Permutations.inverse(start);
    }

    /** Returns the order so far, which may break windows and gaps. */
    int[] order() {
        return order;
    }

    /** Puts a block's children in the best sequence for their contraction, and leaves each as it is inside. */
    void solve(int block, Contraction contraction, Search search) {
        int[] children = tree.children(block);
        if (children.length < FEWEST_CHILDREN || tree.isRigid(block) || search.stopped()) {
            return;
        }
        int[][] parts = Arrays.stream(children).mapToObj(this::inOrder).toArray(int[][]::new);
        Rules rules = precedences(tree.among(block));
        int[] sequence =
                solver.solve(contracted(block, parts, contraction, search).with(rules), null, search);
        if (rules.isEmpty() && runsBackwards(sequence, parts)) {
            sequence = Permutations.reversed(sequence);
        }
        int[] places = placesOf(block);
        int filled = 0;
        for (int child : sequence) {
            for (int member : parts[child]) {
                place[member] = places[filled++];
                order[place[member]] = member;
            }
        }
    }

    private Input contracted(int block, int[][] parts, Contraction contraction, Search search) {
        if (block == tree.root()) {
            return contraction.of(input, parts, search);
        }
        int[] members = Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
        Input inside = input.select(members).on(Shape.LINE);
        if (members.length == parts.length) {
            return inside;
        }
        int[][] renumbered = new int[parts.length][];
        for (int part = 0, next = 0; part < parts.length; next += parts[part++].length) {
            int first = next;
            renumbered[part] = new int[parts[part].length];
            Arrays.setAll(renumbered[part], k -> first + k);
        }
        return (contraction.suits(inside) ? contraction : Contraction.SAMPLE).of(inside, renumbered, search);
    }

    /** The rest of the order has been fitted to the direction that the block had. */
    private boolean runsBackwards(int[] sequence, int[][] parts) {
        double agreement = 0;
        for (int p = 0; p < sequence.length; p++) {
            agreement += (p - (sequence.length - 1) / 2.0) * place[parts[sequence[p]][0]];
        }
        return agreement < 0;
    }

    private int[] inOrder(int node) {
        int[] members = placesOf(node);
        Arrays.setAll(members, k -> order[members[k]]);
        return members;
    }

    private int[] placesOf(int node) {
        return Arrays.stream(tree.members(node))
                .map(member -> place[member])
                .sorted()
                .toArray();
    }

    /** A gap counts objects, so among contracted children only its precedence means anything. */
    private static Rules precedences(Rules among) {
        Rules.Builder rules = among.select(rule -> false);
        for (int rule = 0; rule < among.count(); rule++) {
            rules.gap(among.before(rule), among.after(rule), 1);
        }
        for (GroupRule rule : among.groupRules()) {
            rules.groupGap(rule.group(), rule.later(), 1);
        }
        return rules.build();
    }
}
