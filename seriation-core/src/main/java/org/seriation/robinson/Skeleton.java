package org.seriation.robinson;

import java.util.Arrays;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;
import org.seriation.search.Search;

/**
 * Orders all the objects by where each fits among m that are already in order, in O(n m²). The events are a sum over
 * triples, so those of a random sample estimate them well.
 */
final class Skeleton {
    /** Places within about this many events for each member of the best are averaged, which evens out the sample. */
    private static final double SOFTNESS = 1;

    private final Distances distances;
    private final int[] members;
    private final Ranks ranks;

    Skeleton(Distances distances, int[] members, Workers workers) {
        this.distances = distances;
        this.members = members;
        ranks = new Ranks(distances, members, workers);
    }

    /** Returns an order of some objects, numbered as listed. */
    int[] extend(int[] objects, Search search) {
        int n = objects.length;
        double[] position = new double[n];
        int tasks = Workers.tasksFor((long) n * members.length * members.length);
        search.workers().run(tasks, task -> {
            for (int a = task; a < n && !search.stopped(); a += tasks) {
                position[a] = position(objects[a]);
            }
        });
        return Permutations.sortedBy(position);
    }

    private double position(int a) {
        int m = members.length;
        int[] fromA = new int[m];
        Arrays.setAll(fromA, x -> members[x] == a ? 0 : ranks.of(distances.get(a, members[x])));
        int[] prices = new int[m];
        int[] side = new int[m];
        Arrays.fill(side, 1);
        for (int x = 0; x < m; x++) {
            side[x] = 0;
            if (members[x] != a) {
                add(prices, fromA, x, side);
            }
            side[x] = -1;
        }
        long[] events = new long[m + 1];
        long least = 0;
        for (int b = 0; b < m; b++) {
            events[b + 1] = events[b] + (members[b] == a ? 0 : prices[b]);
            least = Math.min(least, events[b + 1]);
        }
        double total = 0;
        double moment = 0;
        for (int gap = 0; gap <= m; gap++) {
            double weight = StrictMath.exp((least - events[gap]) / (SOFTNESS * m));
            total += weight;
            moment += weight * gap;
        }
        return moment / total;
    }

    /** Adds g(x) to the price of passing each member, with the sign of the side that x is on. */
    private void add(int[] prices, int[] fromA, int x, int[] side) {
        int[] fromX = ranks.rows[x];
        int xa = fromA[x];
        for (int b = 0; b < prices.length; b++) {
            prices[b] += side[b] * Ranks.g(xa, fromX[b], fromA[b]);
        }
    }
}
