package org.seriation.neighbours;

/** Hoare's selection, which both trees use to halve a cell. It takes linear time on average, even with equal keys. */
final class Medians {
    private Medians() {}

    /** Rearranges a range of both arrays so that no key before the middle exceeds any after. Returns the middle. */
    static int split(double[] keys, int[] objects, int from, int to) {
        int middle = (from + to) >>> 1;
        int low = from;
        int high = to - 1;
        while (low < high) {
            double pivot = keys[low + Math.floorMod(Shortlists.hash(low, high), high - low + 1)];
            int left = low;
            int right = high;
            while (left <= right) {
                while (keys[left] < pivot) {
                    left++;
                }
                while (keys[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    swap(keys, objects, left++, right--);
                }
            }
            low = right < middle ? left : low;
            high = middle < left ? right : high;
        }
        return middle;
    }

    private static void swap(double[] keys, int[] objects, int p, int q) {
        double key = keys[p];
        keys[p] = keys[q];
        keys[q] = key;
        int object = objects[p];
        objects[p] = objects[q];
        objects[q] = object;
    }
}
