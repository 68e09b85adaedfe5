package org.seriation.bound.proof;

import org.seriation.api.Shape;

/**
 * What an ordered pair of objects costs for each unit of similarity, by the number of steps between them. It is split
 * into two parts that never fall as the steps grow. The <em>Euclidean</em> part is the squared distance between some
 * points, one for each place, which is what an eigenvalue can bound. Only 2-SUM on a circle has a <em>rest</em>.
 *
 * @param n the number of places
 * @param shape what they lie along
 * @param squared true for 2-SUM, false for linear arrangement
 */
public record Spacing(int n, Shape shape, boolean squared) {
    public double euclidean(int steps) {
        if (!squared) {
            return steps / 2.0;
        }
        double length = shape == Shape.LINE ? steps : n / Math.PI * StrictMath.sin(Math.PI * steps / n);
        return length * length;
    }

    public double rest(int steps) {
        return squared ? (double) steps * steps - euclidean(steps) : 0;
    }

    /** Returns how many kinds of place there are: those of a kind have the same distances to the others. */
    public int kinds() {
        return shape == Shape.LINE ? (n + 1) / 2 : 1;
    }

    public int kind(int place) {
        return shape == Shape.LINE ? Math.min(place, n - 1 - place) : 0;
    }

    /** Returns the steps from a place of some kind to its nearest other place, if rank is 0, and so on outwards. */
    public int steps(int kind, int rank) {
        return shape == Shape.CIRCLE || rank < 2 * kind ? rank / 2 + 1 : rank - kind + 1;
    }

    /** Returns the Euclidean parts, with a row for each rank and a column for each kind. */
    public double[][] table() {
        double[][] table = new double[n - 1][kinds()];
        for (int rank = 0; rank < n - 1; rank++) {
            for (int kind = 0; kind < kinds(); kind++) {
                table[rank][kind] = euclidean(steps(kind, rank));
            }
        }
        return table;
    }

    /** Returns the sum of the Euclidean parts over all ordered pairs of places. */
    public double total() {
        double total = 0;
        for (int apart = 1; apart < n; apart++) {
            total += 2.0 * (n - apart) * euclidean(shape.apart(0, apart, n));
        }
        return total;
    }
}
