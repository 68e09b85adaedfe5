package org.seriation.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seriation.matrix.Permutations;

/**
 * Every order in which the groups stand together, as a PQ-tree (Booth and Lueker, 1976).
 *
 * <p>Nodes 0 to n - 1 are the objects and node n is the root. The others are <em>blocks</em>, numbered after their
 * parents. A node's children may come in any sequence, unless it is <em>rigid</em>: overlapping groups leave only the
 * listed sequence and its mirror image. Each gap rule binds two children of one node, which {@link #among} gives.
 */
public final class GroupTree {
    private final int n;
    private final List<int[]> members = new ArrayList<>();
    private final int[] parent;
    private final int[] depth;
    /** Where each node is among its parent's children. */
    private final int[] index;

    private final boolean[] rigid;
    private final int[][] children;
    private final Rules[] among;

    private GroupTree(Rules rules, List<int[][]> families) {
        n = rules.objects();
        parent = nest(families);
        depth = new int[parent.length];
        for (int k = 1; k < parent.length; k++) {
            int node = (n + k) % parent.length;
            depth[node] = depth[parent[node]] + 1;
        }
        List<int[]> parents = IntStream.range(0, parent.length)
                .mapToObj(node -> node == n ? new int[0] : new int[] {parent[node] - n})
                .toList();
        children = Memberships.of(members.size(), parents);
        rigid = new boolean[members.size()];
        for (int[][] classes : families) {
            if (classes.length > 1) {
                int node = commonAncestor(classes[0][0], classes[1][0]);
                rigid[node - n] = true;
                Arrays.setAll(children[node - n], k -> childAbove(node, classes[k][0]));
            }
        }
        index = new int[parent.length];
        for (int[] siblings : children) {
            for (int k = 0; k < siblings.length; k++) {
                index[siblings[k]] = k;
            }
        }
        among = distribute(rules);
    }

    /** Returns the tree, or nothing if groups overlap so that they cannot all stand together. */
    public static Optional<GroupTree> of(Rules rules) {
        List<int[]> sets = rules.groupRules().stream()
                .filter(GroupRule::isTogether)
                .map(GroupRule::group)
                .distinct()
                .map(rules::members)
                .toList();
        return Overlap.classes(rules.objects(), sets).map(families -> new GroupTree(rules, families));
    }

    public int root() {
        return n;
    }

    public int nodes() {
        return parent.length;
    }

    public int parent(int node) {
        return parent[node];
    }

    public int size(int node) {
        return node < n ? 1 : members(node).length;
    }

    /** Returns the objects below a node. Callers must not write to the array. */
    public int[] members(int node) {
        return node < n ? new int[] {node} : members.get(node - n);
    }

    public int[] children(int block) {
        return children[block - n];
    }

    public boolean isRigid(int block) {
        return rigid[block - n];
    }

    /** Returns the gaps, of objects and of groups, that bind a block's children, as rules on their indices. */
    public Rules among(int block) {
        return among[block - n];
    }

    /** Makes a block of each family and of each of its classes. Larger sets go first, so each finds its parent. */
    private int[] nest(List<int[][]> families) {
        List<int[]> sets = new ArrayList<>();
        for (int[][] classes : families) {
            sets.add(Arrays.stream(classes).flatMapToInt(Arrays::stream).toArray());
            sets.addAll(Arrays.asList(classes));
        }
        sets.sort(Comparator.comparingInt(set -> -set.length));
        int[] above = new int[n + 1 + sets.size()];
        Arrays.fill(above, n);
        members.add(Permutations.identity(n));
        for (int[] set : sets) {
            if (set.length > 1 && set.length < size(above[set[0]])) {
                int block = n + members.size();
                members.add(set);
                above[block] = above[set[0]];
                for (int object : set) {
                    above[object] = block;
                }
            }
        }
        return Arrays.copyOf(above, n + members.size());
    }

    private Rules[] distribute(Rules rules) {
        Rules.Builder[] local = new Rules.Builder[children.length];
        Arrays.setAll(local, k -> Rules.builder(children[k].length));
        for (int rule = 0; rule < rules.count(); rule++) {
            if (!rules.isWindow(rule)) {
                int node = commonAncestor(rules.before(rule), rules.after(rule));
                int before = index[childAbove(node, rules.before(rule))];
                local[node - n].gap(before, index[childAbove(node, rules.after(rule))], rules.gap(rule));
            }
        }
        for (GroupRule rule : rules.groupRules()) {
            if (!rule.isTogether()) {
                distribute(rules.members(rule.group()), rules.members(rule.later()), rule.gap(), local);
            }
        }
        return Arrays.stream(local).map(Rules.Builder::build).toArray(Rules[]::new);
    }

    /** A child with members of both groups stands between the others, and the rule goes on inside it. */
    private void distribute(int[] earlier, int[] later, int gap, Rules.Builder[] local) {
        for (int node = n; ; ) {
            int[] before = childrenAbove(node, earlier);
            int[] after = childrenAbove(node, later);
            int[] both = Arrays.stream(before)
                    .filter(child -> Arrays.binarySearch(after, child) >= 0)
                    .toArray();
            if (both.length != 1 || children(node)[both[0]] < n) {
                separate(before, after, gap, local[node - n]);
                return;
            }
            separate(Arrays.stream(before).filter(k -> k != both[0]).toArray(), after, gap, local[node - n]);
            separate(both, Arrays.stream(after).filter(k -> k != both[0]).toArray(), gap, local[node - n]);
            earlier = below(node, both[0], earlier);
            later = below(node, both[0], later);
            node = children(node)[both[0]];
        }
    }

    private static void separate(int[] before, int[] after, int gap, Rules.Builder rules) {
        if (before.length == 1 && after.length == 1) {
            rules.gap(before[0], after[0], gap);
        } else if (before.length > 0 && after.length > 0) {
            rules.groupGap(rules.group(before), rules.group(after), gap);
        }
    }

    private int[] childrenAbove(int node, int[] objects) {
        return Arrays.stream(objects)
                .map(object -> index[childAbove(node, object)])
                .distinct()
                .sorted()
                .toArray();
    }

    private int[] below(int node, int child, int[] objects) {
        return Arrays.stream(objects)
                .filter(object -> index[childAbove(node, object)] == child)
                .toArray();
    }

    private int childAbove(int block, int object) {
        int node = object;
        while (parent[node] != block) {
            node = parent[node];
        }
        return node;
    }

    private int commonAncestor(int object, int other) {
        int a = parent[object];
        int b = parent[other];
        while (a != b) {
            if (depth[a] > depth[b]) {
                a = parent[a];
            } else {
                b = parent[b];
            }
        }
        return a;
    }
}
