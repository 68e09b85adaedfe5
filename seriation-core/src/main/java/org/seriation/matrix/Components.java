package org.seriation.matrix;

import java.util.Arrays;

/**
 * The groups of objects that have no similarity to one another, numbered by their first members. Two rows of a factored
 * matrix count as joined when they share a column.
 */
public final class Components {

    private final int[] component;
    private final int[] numberWithin;
    private final int[][] members;

    public Components(Matrix matrix) {
        this(joined(matrix));
    }

    /** Takes the groups that a forest has joined. */
    public Components(Forest forest) {
        int n = forest.parent.length;
        component = new int[n];
        numberWithin = new int[n];
        int[] sizes = new int[forest.trees];
        int count = 0;
        for (int i = 0; i < n; i++) {
            int root = forest.root(i);
            component[i] = root == i ? count++ : component[root];
            numberWithin[i] = sizes[component[i]]++;
        }
        members = new int[count][];
        for (int c = 0; c < count; c++) {
            members[c] = new int[sizes[c]];
        }
        for (int i = 0; i < n; i++) {
            members[component[i]][numberWithin[i]] = i;
        }
    }

    public int count() {
        return members.length;
    }

    public int of(int object) {
        return component[object];
    }

    /** Returns a component's objects in increasing order. */
    public int[] members(int component) {
        return members[component];
    }

    /** Returns an object's index among the members of its component. */
    public int numberWithin(int object) {
        return numberWithin[object];
    }

    /** Returns the similarity among a component's members. */
    public Matrix matrix(Matrix whole, int component) {
        return count() == 1 ? whole : whole.select(members[component], numberWithin);
    }

    /** Returns the vertices that a breadth-first search reaches from one, in the order in which it does. */
    public static int[] breadthFirst(SparseMatrix graph, int from) {
        int[] start = graph.start();
        int[] neighbours = graph.neighbours();
        boolean[] seen = new boolean[graph.size()];
        int[] queue = new int[graph.size()];
        queue[0] = from;
        seen[from] = true;
        int length = 1;
        for (int head = 0; head < length; head++) {
            for (int k = start[queue[head]]; k < start[queue[head] + 1]; k++) {
                if (!seen[neighbours[k]]) {
                    seen[neighbours[k]] = true;
                    queue[length++] = neighbours[k];
                }
            }
        }
        return Arrays.copyOf(queue, length);
    }

    private static Forest joined(Matrix matrix) {
        Forest forest = new Forest(matrix.size());
        matrix.join(forest);
        return forest;
    }

    /** Disjoint sets, each with its least member as the root. */
    public static final class Forest {
        private final int[] parent;
        private int trees;

        public Forest(int n) {
            parent = Permutations.identity(n);
            trees = n;
        }

        public int trees() {
            return trees;
        }

        public int root(int object) {
            int i = object;
            while (parent[i] != i) {
                parent[i] = parent[parent[i]];
                i = parent[i];
            }
            return i;
        }

        public void join(int i, int j) {
            int a = root(i);
            int b = root(j);
            if (a != b) {
                parent[Math.max(a, b)] = Math.min(a, b);
                trees--;
            }
        }
    }
}
