package org.seriation.io.kinds;

import org.seriation.io.grid.Grid;

/** How the two halves of a square compare, and what its diagonal is like. One pass. */
final class Symmetry {
    /** Mirror images that differ by less than this share are the same number, rounded. */
    static final double ROUNDING = 1e-3;

    final long pairs;

    /** Pairs with both cells equal to zero, with both missing, and with one missing. */
    long zeroPairs;

    long emptyPairs;
    long halfPairs;

    /** Pairs that differ by more than rounding, and the one that differs most. */
    long uneven;

    int worstRow;
    int worstColumn;
    boolean exact = true;

    /** Among the pairs that are not equal, the cells of each half that are missing, and that are zero. */
    private long missingAbove;

    private long missingBelow;
    private long zerosAbove;
    private long zerosBelow;
    private long unequal;

    int emptyDiagonals;
    int zeroDiagonals;

    private final double[][] values;
    private final double tiny;
    private double worst;
    private double squaredDifferences;

    Symmetry(double[][] values, double scale) {
        this.values = values;
        this.tiny = 1e-6 * scale;
        int n = values.length;
        pairs = (long) n * (n - 1) / 2;
        for (int top = 0; top < n; top += Grid.TILE) {
            for (int left = 0; left <= top; left += Grid.TILE) {
                compareTile(top, left);
            }
        }
        for (int i = 0; i < n; i++) {
            emptyDiagonals += Double.isNaN(values[i][i]) ? 1 : 0;
            zeroDiagonals += Math.abs(values[i][i]) <= tiny ? 1 : 0;
        }
    }

    /** Says whether two values are the same but for rounding. A missing one agrees with any. */
    static boolean agree(double one, double other) {
        return !(Math.abs(one - other) > ROUNDING * Math.max(Math.abs(one), Math.abs(other)));
    }

    private void compareTile(int top, int left) {
        int zeros = 0;
        for (int i = top; i < Math.min(values.length, top + Grid.TILE); i++) {
            double[] row = values[i];
            for (int j = left; j < Math.min(i, left + Grid.TILE); j++) {
                if (row[j] != values[j][i]) {
                    compare(i, j, row[j], values[j][i]);
                } else if (row[j] == 0) {
                    zeros++;
                }
            }
        }
        zeroPairs += zeros;
    }

    private void compare(int i, int j, double below, double above) {
        exact = false;
        if (Double.isNaN(below) && Double.isNaN(above)) {
            emptyPairs++;
            return;
        }
        unequal++;
        zerosBelow += below == 0 ? 1 : 0;
        zerosAbove += above == 0 ? 1 : 0;
        double difference = Math.abs(below - above);
        if (Double.isNaN(difference)) {
            halfPairs++;
            missingBelow += Double.isNaN(below) ? 1 : 0;
            missingAbove += Double.isNaN(above) ? 1 : 0;
            return;
        }
        squaredDifferences += difference * difference;
        uneven += difference > ROUNDING * Math.max(Math.abs(below), Math.abs(above)) + tiny ? 1 : 0;
        if (difference > worst) {
            worst = difference;
            worstRow = j;
            worstColumn = i;
        }
    }

    /** Says whether one half is empty throughout. */
    boolean isTriangle() {
        return halfPairs > 0 && Math.max(missingAbove, missingBelow) + emptyPairs == pairs;
    }

    boolean isLower() {
        return missingAbove > missingBelow;
    }

    /** Says whether one half is zero throughout while the other is not. */
    boolean isZeroTriangle() {
        return halfPairs == 0 && unequal > 0 && Math.max(zerosAbove, zerosBelow) + zeroPairs == pairs;
    }

    /** Says whether the diagonal has only zeros and empty cells. */
    boolean isHollow() {
        return emptyDiagonals + zeroDiagonals == values.length;
    }

    /** Says whether the halves agree exactly once an empty cell counts as zero. */
    boolean isExactWithZeros() {
        return worst == 0 && halfPairs <= zerosAbove + zerosBelow;
    }

    /** Says whether the cells' correlation with their mirror images is at least this. */
    boolean correlates(double correlation) {
        if (uneven == 0) {
            return true;
        }
        double sum = 0;
        double squares = 0;
        long count = 0;
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
                if (i != j && !Double.isNaN(values[i][j])) {
                    sum += values[i][j];
                    squares += values[i][j] * values[i][j];
                    count++;
                }
            }
        }
        double spread = squares - sum * sum / (double) count;
        // Three objects have too few pairs for a correlation, so differences of a few per cent pass as well.
        return squaredDifferences <= (1 - correlation) * spread || squaredDifferences <= 1e-3 * squares;
    }

    /** Counts the rows whose diagonal cell is their largest (for a sign of 1) or their least (-1). */
    int rowsLedByDiagonal(int sign) {
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            boolean leads = true;
            for (int j = 0; j < values.length && leads; j++) {
                leads = !(sign * values[i][j] > sign * values[i][i]) && !(sign * values[j][i] > sign * values[i][i]);
            }
            count += leads ? 1 : 0;
        }
        return count;
    }

    /** Objects at distance zero have the same distances to the rest, which is not so where zero means no edge. */
    boolean zerosMeanNoEdge() {
        int n = values.length;
        if (4 * (zeroPairs + emptyPairs) <= pairs) {
            return false;
        }
        for (int i = 1; i < n; i++) {
            int twin = 0;
            while (twin < i && cell(i, twin) != 0) {
                twin++;
            }
            for (int k = 0; k < n && twin < i; k++) {
                if (k != i && k != twin && (cell(i, k) == 0) != (cell(twin, k) == 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    private double cell(int i, int j) {
        return (Double.isNaN(values[i][j]) ? 0 : values[i][j]) + (Double.isNaN(values[j][i]) ? 0 : values[j][i]);
    }
}
