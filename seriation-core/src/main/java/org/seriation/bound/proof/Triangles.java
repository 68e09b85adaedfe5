package org.seriation.bound.proof;

/**
 * Triangle inequalities, each packed in a long. Three signs cannot add up to zero, so {@code (a ± b ± c)^2 >= 1} for any
 * three variables, which is to say that the three signed products add up to at least -1. Where the sum is
 * {@code y_ij + y_jk + y_ki}, it is a <em>3-cycle</em>, and every order makes it an equation.
 */
public final class Triangles {
    private static final int BITS = 16;
    private static final int MASK = (1 << BITS) - 1;

    private Triangles() {}

    /** Packs {@code a + signB b + signC c}. The corners are sorted, so that an inequality has only one form. */
    public static long of(int a, int b, int c, int signB, int signC) {
        if (a < b) {
            return of(b, a, c, signB, signB * signC);
        }
        if (b < c) {
            return of(a, c, b, signC, signB);
        }
        return (((long) a << BITS | b) << BITS | c) << 2 | (signB < 0 ? 2 : 0) | (signC < 0 ? 1 : 0);
    }

    /** Returns the 3-cycles of n objects. */
    public static long[] cycles(int n) {
        long[] cycles = new long[n * (n - 1) * (n - 2) / 6];
        int count = 0;
        for (int k = 0; k < n; k++) {
            for (int j = 0; j < k; j++) {
                for (int i = 0; i < j; i++) {
                    cycles[count++] = of(Pairs.of(j, k), Pairs.of(i, k), Pairs.of(i, j), -1, 1);
                }
            }
        }
        return cycles;
    }

    /** Returns the variable at a corner, which is 0, 1 or 2. */
    public static int variable(long triangle, int corner) {
        return (int) (triangle >> (2 + BITS * (2 - corner))) & MASK;
    }

    public static int sign(long triangle, int corner) {
        return corner == 0 ? 1 : 1 - 2 * ((int) triangle >> (2 - corner) & 1);
    }
}
