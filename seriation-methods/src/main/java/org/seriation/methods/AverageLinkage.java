package org.seriation.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seriation.api.Ordering.Merge;

/**
 * Average-linkage clustering (UPGMA) in O(n²), by the nearest-neighbour chain of Murtagh (1983): follow nearest
 * neighbours until two clusters are each other's, and join them. A tie goes to the cluster before in the chain, and then
 * to the lowest number.
 */
final class AverageLinkage {
    // A cluster lives in the row and column of its highest object.
    private final double[][] distance;
    private final int[] size;
    private final int[] alive;
    private int clusters;

    private AverageLinkage(double[][] distance) {
        this.distance = distance;
        clusters = distance.length;
        size = new int[clusters];
        Arrays.fill(size, 1);
        alive = IntStream.range(0, clusters).toArray();
    }

    /** Overwrites the distances, and returns the merges from the lowest up, or none if the deadline passed. */
    static List<Merge> merges(double[][] distance, Deadline deadline) {
        AverageLinkage linkage = new AverageLinkage(distance);
        List<Merge> merges = new ArrayList<>();
        int[] chain = new int[distance.length];
        double[] height = new double[distance.length];
        int length = 0;
        while (linkage.clusters > 1) {
            if (deadline.passed()) {
                return List.of();
            }
            if (length == 0) {
                chain[length++] = linkage.alive[0];
            }
            int previous = length > 1 ? chain[length - 2] : -1;
            int last = chain[length - 1];
            int nearest = linkage.nearest(last, previous);
            if (nearest == previous) {
                int low = Math.min(last, previous);
                int high = Math.max(last, previous);
                // Rounding must not put a cluster below its own parts.
                height[high] = Math.max(
                        distance[low][high], Math.max(linkage.heightOf(low, height), linkage.heightOf(high, height)));
                merges.add(new Merge(low, high, height[high]));
                linkage.join(low, high);
                length -= 2;
            } else {
                chain[length++] = nearest;
            }
        }
        return numberedByHeight(merges);
    }

    private double heightOf(int cluster, double[] height) {
        return size[cluster] == 1 ? Double.NEGATIVE_INFINITY : height[cluster];
    }

    private int nearest(int cluster, int preferred) {
        double[] row = distance[cluster];
        int nearest = preferred >= 0 ? preferred : alive[alive[0] == cluster ? 1 : 0];
        double least = row[nearest];
        for (int a = 0; a < clusters; a++) {
            if (row[alive[a]] < least && alive[a] != cluster) {
                nearest = alive[a];
                least = row[nearest];
            }
        }
        return nearest;
    }

    private void join(int low, int high) {
        int at = Arrays.binarySearch(alive, 0, clusters--, low);
        System.arraycopy(alive, at + 1, alive, at, clusters - at);
        int total = size[low] + size[high];
        for (int a = 0; a < clusters; a++) {
            int other = alive[a];
            double mean = (size[low] * distance[low][other] + size[high] * distance[high][other]) / total;
            distance[high][other] = mean;
            distance[other][high] = mean;
        }
        size[high] = total;
    }

    /** Sorts merges that name rows, and makes them name clusters. The sort is stable, so parts stay before wholes. */
    private static List<Merge> numberedByHeight(List<Merge> ofRows) {
        int n = ofRows.size() + 1;
        ofRows.sort(Comparator.comparingDouble(merge -> merge.height() + 0.0));
        int[] cluster = IntStream.range(0, n).toArray();
        List<Merge> merges = new ArrayList<>();
        for (Merge merge : ofRows) {
            merges.add(new Merge(cluster[merge.one()], cluster[merge.other()], merge.height()));
            cluster[merge.other()] = n + merges.size() - 1;
        }
        return merges;
    }
}
