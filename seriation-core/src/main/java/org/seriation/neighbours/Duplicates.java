package org.seriation.neighbours;

import java.util.Arrays;
import org.seriation.matrix.RowStore;

/** The groups of identical rows in a table, numbered as they first appear. Hashing finds them in one pass. */
public final class Duplicates {
    private final int[] group;
    private final int[] start;
    private final int[] members;

    private Duplicates(int[] group, int groups) {
        this.group = group;
        start = new int[groups + 1];
        for (int g : group) {
            start[g + 1]++;
        }
        for (int g = 0; g < groups; g++) {
            start[g + 1] += start[g];
        }
        members = new int[group.length];
        int[] next = start.clone();
        for (int row = 0; row < group.length; row++) {
            members[next[group[row]]++] = row;
        }
    }

    public static Duplicates of(RowStore rows) {
        int n = rows.rows();
        long[] hashes = new long[n];
        rows.forEach((row, column, value) -> hashes[row] =
                Shortlists.mix(Shortlists.mix(hashes[row] + column + 1) ^ Double.doubleToLongBits(value)));
        int[] slots = new int[4 * Integer.highestOneBit(Math.max(1, n))];
        Arrays.fill(slots, -1);
        int[] group = new int[n];
        int groups = 0;
        for (int row = 0; row < n; row++) {
            int slot = (int) hashes[row] & (slots.length - 1);
            while (slots[slot] >= 0
                    && (hashes[slots[slot]] != hashes[row] || rows.squaredDistance(slots[slot], row) > 0)) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] < 0) {
                slots[slot] = row;
                group[row] = groups++;
            } else {
                group[row] = group[slots[slot]];
            }
        }
        return new Duplicates(group, groups);
    }

    /** Returns the number of distinct rows. */
    public int groups() {
        return start.length - 1;
    }

    public int groupOf(int row) {
        return group[row];
    }

    /** Returns the first row of each group. */
    public int[] firsts() {
        int[] firsts = new int[groups()];
        Arrays.setAll(firsts, g -> members[start[g]]);
        return firsts;
    }

    /** Turns an order of the groups into one of the rows, with copies side by side. */
    public int[] expand(int[] orderOfGroups) {
        int[] order = new int[group.length];
        int p = 0;
        for (int g : orderOfGroups) {
            System.arraycopy(members, start[g], order, p, copies(g));
            p += copies(g);
        }
        return order;
    }

    /** Turns the groups' lists into the rows'. Each copy starts at its own place in a group, so that none is a hub. */
    Neighbours expand(Neighbours ofGroups, int k) {
        int n = group.length;
        int count = Math.min(k, n - 1);
        int[] objects = new int[Math.multiplyExact(n, count)];
        double[] distances = new double[objects.length];
        for (int m = 0; m < n; m++) {
            int own = group[members[m]];
            int turn = m - start[own];
            int at = members[m] * count;
            int end = at + count;
            for (int c = 1; c < copies(own) && at < end; c++) {
                objects[at++] = member(own, turn + c);
            }
            for (int rank = 0; at < end; rank++) {
                int other = ofGroups.neighbour(own, rank);
                for (int c = 0; c < copies(other) && at < end; c++) {
                    distances[at] = ofGroups.distance(own, rank);
                    objects[at++] = member(other, m + c);
                }
            }
        }
        return new Neighbours(n, count, objects, distances, ofGroups.isExact());
    }

    private int copies(int g) {
        return start[g + 1] - start[g];
    }

    private int member(int g, int turn) {
        return members[start[g] + turn % copies(g)];
    }
}
