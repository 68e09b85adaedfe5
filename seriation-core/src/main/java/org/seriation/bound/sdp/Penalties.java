package org.seriation.bound.sdp;

import org.seriation.bound.proof.Triangles;

/** The augmented Lagrangian's terms for a list of triangles, which are all equations or all inequalities. */
final class Penalties {
    final long[] triangles;
    final double[] multipliers;

    /** Each triangle's entries for the corners 0 and 1, 0 and 2, and 1 and 2. */
    private final int[] entries;

    private final double least;

    Penalties(Products layout, long[] triangles, double[] multipliers, boolean equations) {
        this.triangles = triangles;
        this.multipliers = multipliers;
        least = equations ? Double.NEGATIVE_INFINITY : 0;
        entries = new int[3 * triangles.length];
        for (int t = 0; t < triangles.length; t++) {
            int a = Triangles.variable(triangles[t], 0);
            int b = Triangles.variable(triangles[t], 1);
            int c = Triangles.variable(triangles[t], 2);
            entries[3 * t] = layout.entry(a, b);
            entries[3 * t + 1] = layout.entry(a, c);
            entries[3 * t + 2] = layout.entry(b, c);
        }
    }

    /**
     * Returns the terms' value, and adds their derivatives to the products' weights. If asked, the multipliers move to
     * those for which the plain Lagrangian has the same derivatives.
     */
    double add(double[] products, double penalty, boolean update, double[] weights) {
        double sum = 0;
        for (int t = 0; t < triangles.length; t++) {
            double signB = Triangles.sign(triangles[t], 1);
            double signC = Triangles.sign(triangles[t], 2);
            int ab = entries[3 * t];
            int ac = entries[3 * t + 1];
            int bc = entries[3 * t + 2];
            double slack = 1 + signB * products[ab] + signC * (products[ac] + signB * products[bc]);
            double old = multipliers[t];
            double next = Math.max(least, old - penalty * slack);
            sum += (next - old) * (next + old);
            weights[ab] -= signB * next;
            weights[ac] -= signC * next;
            weights[bc] -= signB * signC * next;
            if (update) {
                multipliers[t] = next;
            }
        }
        return sum / (2 * penalty);
    }
}
