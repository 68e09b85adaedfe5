package org.seriation.linear;

import org.seriation.matrix.Matrix;

/**
 * The exact linear arrangement on a line, by dynamic programming over subsets (Held and Karp, 1962). The cost is the sum
 * of the cuts after each place, and a cut depends only on the set that comes before it. It takes O(n 2^n).
 */
public final class SubsetSearch {
    /** The most objects for which that takes under a millisecond, so that thousands of components can have it. */
    public static final int LIMIT = 14;

    private SubsetSearch() {}

    public static int[] order(Matrix matrix) {
        int n = matrix.size();
        Matrix dense = matrix.toDense();
        double[] cut = new double[1 << n];
        double[] least = new double[1 << n];
        byte[] last = new byte[1 << n];
        for (int set = 1; set < 1 << n; set++) {
            int first = Integer.numberOfTrailingZeros(set);
            cut[set] = cut[set & (set - 1)] + matrix.degrees()[first];
            least[set] = Double.POSITIVE_INFINITY;
            for (int rest = set; rest != 0; rest &= rest - 1) {
                int i = Integer.numberOfTrailingZeros(rest);
                cut[set] -= i == first ? 0 : 2 * dense.get(first, i);
                if (i == first || least[set ^ (1 << i)] < least[set]) {
                    least[set] = least[set ^ (1 << i)];
                    last[set] = (byte) i;
                }
            }
            least[set] += cut[set];
        }
        int[] order = new int[n];
        for (int p = n - 1, set = (1 << n) - 1; p >= 0; p--) {
            order[p] = last[set];
            set ^= 1 << order[p];
        }
        return order;
    }
}
