package org.seriation.api;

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

    /** Returns the clustering, which is empty if there is none. */
    public List<Merge> tree() {
        return tree;
    }
}
