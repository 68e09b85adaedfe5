package org.seriation.methods;

import java.util.Arrays;
import java.util.List;
import org.seriation.api.Ordering.Merge;

/** A clustering with its leaves laid out in a row, so that each cluster is a range of places. */
final class Dendrogram {
    /** The object at each place. */
    final int[] leaves;

    private final List<Merge> merges;
    private final int[] from;
    private final int[] size;

    Dendrogram(List<Merge> merges) {
        this.merges = merges;
        int n = merges.size() + 1;
        leaves = new int[n];
        from = new int[2 * n - 1];
        size = new int[2 * n - 1];
        Arrays.fill(size, 1);
        for (int cluster = n; cluster <= root(); cluster++) {
            size[cluster] = size[left(cluster)] + size[right(cluster)];
        }
        for (int cluster = root(); cluster >= n; cluster--) {
            from[left(cluster)] = from[cluster];
            from[right(cluster)] = to(left(cluster));
        }
        for (int i = 0; i < n; i++) {
            leaves[from[i]] = i;
        }
    }

    int root() {
        return size.length - 1;
    }

    boolean isLeaf(int cluster) {
        return cluster < leaves.length;
    }

    /** Returns a cluster's first part. A leaf is both its own parts, since a path through it ends where it starts. */
    int left(int cluster) {
        return isLeaf(cluster) ? cluster : merges.get(cluster - leaves.length).one();
    }

    int right(int cluster) {
        return isLeaf(cluster) ? cluster : merges.get(cluster - leaves.length).other();
    }

    /** Returns the part of a cluster that a place is not in, which is where a path from that place must end. */
    int opposite(int cluster, int place) {
        return place < to(left(cluster)) ? right(cluster) : left(cluster);
    }

    int from(int cluster) {
        return from[cluster];
    }

    int to(int cluster) {
        return from[cluster] + size[cluster];
    }
}
