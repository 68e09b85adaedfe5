package org.seriation.api;

import java.util.BitSet;
import java.util.List;

/** What a {@link Method} found. Immutable. */
public final class Ordering {
    private final int[] order;
    private final List<Merge> tree;

    /**
     * One step of a clustering of n objects. The objects are clusters 0 to n - 1, and step k makes cluster n + k.
     *
     * @param one a cluster that is joined
     * @param other the cluster that it is joined to
     * @param height the distance between them
     */
    public record Merge(int one, int other, double height) {}

    private Ordering(int[] order, List<Merge> tree) {
        this.order = order;
        this.tree = tree;
    }

    /** Returns the objects as listed, from first to last. */
    public static Ordering of(int[] order) {
        return new Ordering(order.clone(), List.of());
    }

    /** Returns a copy with the n - 1 steps of a clustering whose clusters are each side by side in the order. */
    public Ordering withTree(List<Merge> merges) {
        return new Ordering(order, List.copyOf(merges));
    }

    /** Returns a copy of the objects, from first to last. */
    public int[] order() {
        return order.clone();
    }

    /** Returns whether the tree has n - 1 steps, each of which joins two whole clusters that are side by side. */
    public boolean keepsClustersWhole() {
        int n = order.length;
        if (tree.size() != n - 1) {
            return false;
        }
        int[] first = new int[2 * n];
        for (int p = 0; p < n; p++) {
            first[order[p]] = p;
        }
        int[] last = first.clone();
        BitSet open = new BitSet();
        open.set(0, n);
        for (int k = 0; k < tree.size(); k++) {
            int a = tree.get(k).one();
            int b = tree.get(k).other();
            if (Math.min(a, b) < 0
                    || !open.get(a)
                    || !open.get(b)
                    || (last[a] + 1 != first[b] && last[b] + 1 != first[a])) {
                return false;
            }
            first[n + k] = Math.min(first[a], first[b]);
            last[n + k] = Math.max(last[a], last[b]);
            open.clear(a);
            open.clear(b);
            open.set(n + k);
        }
        return true;
    }

    /** Returns the clustering, which is empty if there is none. */
    public List<Merge> tree() {
        return tree;
    }
}
