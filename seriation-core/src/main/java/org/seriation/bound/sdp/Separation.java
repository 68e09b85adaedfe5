package org.seriation.bound.sdp;

import java.util.Arrays;
import org.seriation.bound.proof.Pairs;
import org.seriation.bound.proof.Triangles;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;

/**
 * Finds broken triangle inequalities among the variables of up to four objects, in O(n^4). Three pairs with an object
 * in common make a star. Three that form a path need the whole matrix of products: they say that no sequence of the four
 * objects has a negative probability. Each two variables put forward their worst third, which spreads the cuts out.
 */
final class Separation {
    /** A cut that is broken by less is not worth carrying. */
    private static final double LEAST_VIOLATION = 1e-3;

    private final int n;
    private final Products layout;
    private final double[] products;
    private final int[] fixed;
    private final double[] violations;
    private final long[] candidates;

    /** Reads two arrays that change: the products, and what is not zero for variables that only repeat the constant. */
    Separation(int n, Products layout, double[] products, int[] fixed) {
        this.n = n;
        this.layout = layout;
        this.products = products;
        this.fixed = fixed;
        violations = new double[products.length];
        candidates = new long[products.length];
    }

    /** Returns the cuts that have a multiplier, and up to {@code most} new ones, in rising order. */
    Penalties renew(Penalties cuts, int most, Workers workers) {
        Arrays.fill(violations, LEAST_VIOLATION);
        workers.run(n, this::searchStar);
        if (layout.whole()) {
            workers.run(n, this::searchPaths);
        }
        long[] fresh = worst(cuts.triangles, most);
        long[] triangles = new long[cuts.triangles.length + fresh.length];
        double[] multipliers = new double[triangles.length];
        int count = 0;
        for (int old = 0, next = 0; old < cuts.triangles.length || next < fresh.length; ) {
            if (old == cuts.triangles.length || (next < fresh.length && fresh[next] < cuts.triangles[old])) {
                triangles[count++] = fresh[next++];
            } else if (cuts.multipliers[old++] > 0) {
                triangles[count] = cuts.triangles[old - 1];
                multipliers[count++] = cuts.multipliers[old - 1];
            }
        }
        return new Penalties(layout, Arrays.copyOf(triangles, count), Arrays.copyOf(multipliers, count), false);
    }

    private void searchStar(int centre) {
        int[] members = new int[n];
        int size = 1;
        for (int i = 0; i < n; i++) {
            if (i != centre && fixed[Pairs.of(centre, i)] == 0) {
                members[size++] = Pairs.of(centre, i);
            }
        }
        double[][] star = new double[size][size];
        for (int i = 1; i < size; i++) {
            for (int j = 0; j < i; j++) {
                int entry = layout.entry(members[i], members[j]);
                star[i][j] = products[entry];
                for (int k = 0; k < j; k++) {
                    if (breaks(star[i][j], star[i][k], star[j][k], violations[entry])) {
                        propose(members[i], members[j], members[k]);
                    }
                }
            }
        }
    }

    /** Tries each two pairs with no object in common, of which j is the last object. */
    private void searchPaths(int j) {
        for (int i = 0; i < j; i++) {
            int a = Pairs.of(i, j);
            for (int l = 1; l < j && fixed[a] == 0; l++) {
                for (int k = 0; k < l; k++) {
                    int b = Pairs.of(k, l);
                    if (k != i && l != i && fixed[b] == 0) {
                        propose(a, b, Pairs.ONE);
                        propose(a, b, Pairs.of(i, k));
                        propose(a, b, Pairs.of(i, l));
                        propose(a, b, Pairs.of(j, k));
                        propose(a, b, Pairs.of(j, l));
                    }
                }
            }
        }
    }

    private static boolean breaks(double ab, double ac, double bc, double by) {
        return Math.abs(ac + bc) - ab > 1 + by || Math.abs(ac - bc) + ab > 1 + by;
    }

    /** Keeps the worst choice of signs for three variables, if it is the worst triangle so far on the first two. */
    private void propose(int a, int b, int c) {
        int entry = layout.entry(a, b);
        double ab = products[entry];
        double ac = products[layout.entry(a, c)];
        double bc = products[layout.entry(b, c)];
        if (breaks(ab, ac, bc, violations[entry]) && fixed[c] == 0) {
            int signB = Math.abs(ac + bc) - ab > Math.abs(ac - bc) + ab ? 1 : -1;
            violations[entry] = Math.abs(ac + signB * bc) - signB * ab - 1;
            candidates[entry] = Triangles.of(a, b, c, signB, ac + signB * bc > 0 ? -1 : 1);
        }
    }

    private long[] worst(long[] present, int most) {
        int count = 0;
        for (int e = 0; e < violations.length; e++) {
            if (violations[e] > LEAST_VIOLATION && Arrays.binarySearch(present, candidates[e]) < 0) {
                candidates[count] = candidates[e];
                violations[count++] = -violations[e];
            }
        }
        int[] ranking = Permutations.sortedBy(Arrays.copyOf(violations, count));
        long[] worst = new long[Math.min(most, count)];
        Arrays.setAll(worst, k -> candidates[ranking[k]]);
        Arrays.sort(worst);
        return worst;
    }
}
