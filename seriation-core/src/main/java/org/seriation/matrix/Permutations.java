package org.seriation.matrix;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.seriation.api.kernels.KeySorter;

/** Conversions between orders, places and vectors. */
public final class Permutations {
    private Permutations() {}

    public static int[] identity(int n) {
        int[] order = new int[n];
        for (int i = 0; i < n; i++) {
            order[i] = i;
        }
        return order;
    }

    public static int[] shuffled(int n, SplittableRandom random) {
        int[] order = new int[n];
        for (int i = 0; i < n; i++) {
            int j = random.nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }

    public static boolean isPermutation(int[] order) {
        return firstFault(order) < 0;
    }

    /** Returns the first place whose object is repeated or out of range, or -1. */
    public static int firstFault(int[] order) {
        boolean[] seen = new boolean[order.length];
        for (int p = 0; p < order.length; p++) {
            if (order[p] < 0 || order[p] >= order.length || seen[order[p]]) {
                return p;
            }
            seen[order[p]] = true;
        }
        return -1;
    }

    /** Turns an order into places, or places into an order. */
    public static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** Turns an order of objects that were numbered as listed back into one of the objects themselves. */
    public static int[] composed(int[] listed, int[] order) {
        int[] objects = new int[order.length];
        Arrays.setAll(objects, p -> listed[order[p]]);
        return objects;
    }

    public static int[] reversed(int[] order) {
        int[] reversed = new int[order.length];
        for (int p = 0; p < order.length; p++) {
            reversed[p] = order[order.length - 1 - p];
        }
        return reversed;
    }

    /** Returns the order or its mirror image, whichever keeps the tie-break: object 0 before object n - 1. */
    public static int[] firstBeforeLast(int[] order) {
        int p = 0;
        while (order[p] != 0 && order[p] != order.length - 1) {
            p++;
        }
        return order[p] == 0 ? order : reversed(order);
    }

    /** Returns each object's position, from 1. */
    public static double[] positions(int[] order) {
        double[] x = new double[order.length];
        for (int p = 0; p < order.length; p++) {
            x[order[p]] = p + 1;
        }
        return x;
    }

    /** Returns each object's place less the mean place, which keeps rounding error out of {@code x'Lx}. */
    public static double[] centredPlaces(int[] order) {
        double[] x = new double[order.length];
        double middle = (order.length - 1) / 2.0;
        for (int p = 0; p < order.length; p++) {
            x[order[p]] = p - middle;
        }
        return x;
    }

    /** Returns the squared length of any order's centred places, {@code n(n^2 - 1)/12}. */
    public static double spread(int n) {
        return n * ((double) n * n - 1) / 12;
    }

    /** Returns the objects by increasing key, equal keys by number. */
    public static int[] sortedBy(double[] keys) {
        int[] order = identity(keys.length);
        new KeySorter(keys.length).sort(keys, order);
        return order;
    }
}
