package org.seriation.io.grid;

/** How the two halves of a square compare, and what its diagonal is like. One pass. */
public final class Symmetry {
    /** Mirror images that differ by less than this share are the same number, rounded. */
    public static final double ROUNDING = 1e-3;

    /** Mirror images that were measured apart may differ by this share. */
    public static final double LOOSELY = 1e-2;

    public final long pairs;

    /** Pairs with both cells equal to zero, with both missing, and with one missing. */
    public long zeroPairs;

    public long emptyPairs;
    public long halfPairs;

    /** Pairs that differ by more than rounding, and the one that differs most. */
    public long uneven;

    public int worstRow;
    public int worstColumn;
    public boolean exact = true;

    /** Among the pairs that are not equal, the cells of each half that are missing, and that are zero. */
    private long missingAbove;

    private long missingBelow;
    private long zerosAbove;
    private long zerosBelow;
    private long unequal;
    private long oneWay;

    public int emptyDiagonals;
    public int zeroDiagonals;

    private final double[][] values;
    private final double tiny;
    private double worst;
    private double squaredDifferences;

    public Symmetry(double[][] values, double scale) {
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

    /**
     * Says whether every cell of the square that starts at a column is within a share of its mirror image. It stops at the first that is not. A row may stop short.
     */
    public static boolean holds(double[][] rows, int left, int side, double tolerance) {
        for (int i = 1; i < side; i++) {
            for (int j = 0; j < i; j++) {
                boolean both = left + j < rows[i].length && left + i < rows[j].length;
                if (both && !agree(rows[i][left + j], rows[j][left + i], tolerance)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Says whether two values are the same but for rounding. A missing one agrees with any. */
    public static boolean agree(double one, double other) {
        return agree(one, other, ROUNDING);
    }

    private static boolean agree(double one, double other, double tolerance) {
        return !(Math.abs(one - other) > tolerance * Math.max(Math.abs(one), Math.abs(other)));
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
            oneWay += below == 0 || above == 0 ? 0 : 1;
            missingBelow += Double.isNaN(below) ? 1 : 0;
            missingAbove += Double.isNaN(above) ? 1 : 0;
            return;
        }
        squaredDifferences += difference * difference;
        uneven += difference > tiny && !agree(below, above) ? 1 : 0;
        if (difference > worst) {
            worst = difference;
            worstRow = j;
            worstColumn = i;
        }
    }

    /** Counts the pairs that have a value other than zero on one side, and an empty cell on the other. */
    public long oneWay() {
        return oneWay;
    }

    /** Says whether the halves agree but for rounding, or only one is given. */
    public boolean isEven() {
        return uneven == 0 && (halfPairs == 0 || isTriangle());
    }

    /** Says whether one half is empty throughout. */
    public boolean isTriangle() {
        return halfPairs > 0 && Math.max(missingAbove, missingBelow) + emptyPairs == pairs;
    }

    public boolean isLower() {
        return missingAbove > missingBelow;
    }

    /** Says whether one half is zero throughout while the other is not. */
    public boolean isZeroTriangle() {
        return halfPairs == 0 && unequal > 0 && Math.max(zerosAbove, zerosBelow) + zeroPairs == pairs;
    }

    /** Says whether the diagonal has only zeros and empty cells. */
    public boolean isHollow() {
        return emptyDiagonals + zeroDiagonals == values.length;
    }

    /** Says whether the halves agree exactly once an empty cell counts as zero. */
    public boolean isExactWithZeros() {
        return worst == 0 && halfPairs <= zerosAbove + zerosBelow;
    }

    /** Says whether the cells' correlation with their mirror images is at least this. */
    public boolean correlates(double correlation) {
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
    public int rowsLedByDiagonal(int sign) {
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
    public boolean zerosMeanNoEdge() {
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
