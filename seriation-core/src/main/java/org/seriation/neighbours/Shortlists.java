package org.seriation.neighbours;

import java.util.Arrays;

/** The nearest objects seen so far, in a sorted list for each object. Threads may work on different lists at once. */
final class Shortlists {
    static final int NONE = -1;

    final int size;
    final int count;
    final int[] objects;
    private final double[] distances;

    Shortlists(int size, int k) {
        if (k < 1) {
            throw new IllegalArgumentException("the number of neighbours must be at least 1, not " + k);
        }
        this.size = size;
        count = Math.max(0, Math.min(k, size - 1));
        objects = new int[Math.multiplyExact(size, count)];
        distances = new double[objects.length];
        Arrays.fill(objects, NONE);
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
    }

    /** Returns the distance beyond which nothing can enter the list of i. */
    double reach(int i) {
        return count == 0 ? Double.NEGATIVE_INFINITY : distances[(i + 1) * count - 1];
    }

    /** Puts j, which must not be there yet, in the list of i if it is near enough. */
    void offer(int i, int j, double distance) {
        if (distance <= reach(i)) {
            insert(i, j, distance);
        }
    }

    /** As {@link #offer}, for an object that may be in the list already. */
    void offerOnce(int i, int j, double distance) {
        if (distance <= reach(i) && !holds(i, j)) {
            insert(i, j, distance);
        }
    }

    /** Fills whatever a stopped search left empty, and hands the arrays over. */
    Neighbours finish(PairDistance distance, boolean exact) {
        for (int i = 0; i < size && count > 0; i++) {
            for (int j = (i + 1) % size; objects[(i + 1) * count - 1] == NONE; j = (j + 1) % size) {
                offerOnce(i, j, distance.between(i, j));
            }
        }
        return new Neighbours(size, count, objects, distances, exact);
    }

    /** Returns the first k of each list. */
    Shortlists nearest(int k) {
        Shortlists kept = new Shortlists(size, k);
        for (int i = 0; i < size; i++) {
            System.arraycopy(objects, i * count, kept.objects, i * kept.count, kept.count);
            System.arraycopy(distances, i * count, kept.distances, i * kept.count, kept.count);
        }
        return kept;
    }

    private boolean holds(int i, int j) {
        for (int e = i * count; e < (i + 1) * count; e++) {
            if (objects[e] == j) {
                return true;
            }
        }
        return false;
    }

    private void insert(int i, int j, double distance) {
        int first = i * count;
        int at = first + count - 1;
        if (!precedes(i, j, distance, at)) {
            return;
        }
        for (; at > first && precedes(i, j, distance, at - 1); at--) {
            objects[at] = objects[at - 1];
            distances[at] = distances[at - 1];
        }
        objects[at] = j;
        distances[at] = distance;
    }

    private boolean precedes(int i, int j, double distance, int entry) {
        if (distance != distances[entry]) {
            return distance < distances[entry];
        }
        return objects[entry] == NONE || hash(i, j) < hash(i, objects[entry]);
    }

    /** Gives each unordered pair a number of its own. */
    static long hash(int i, int j) {
        return mix((long) Math.min(i, j) << 32 | Math.max(i, j));
    }

    /** The finaliser of SplitMix64, which is one to one. */
    static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
