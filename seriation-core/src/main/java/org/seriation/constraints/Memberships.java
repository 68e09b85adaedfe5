package org.seriation.constraints;

import java.util.Arrays;
import java.util.List;

/** Turns sets of numbers inside out. */
final class Memberships {
    private static final int[] NONE = {};

    private Memberships() {}

    /** Returns, for each number below {@code count}, the sets that hold it. */
    static int[][] of(int count, List<int[]> sets) {
        int[] held = new int[count];
        for (int[] set : sets) {
            for (int member : set) {
                held[member]++;
            }
        }
        int[][] setsOf = new int[count][];
        Arrays.setAll(setsOf, member -> held[member] == 0 ? NONE : new int[held[member]]);
        for (int set = sets.size() - 1; set >= 0; set--) {
            for (int member : sets.get(set)) {
                setsOf[member][--held[member]] = set;
            }
        }
        return setsOf;
    }
}
