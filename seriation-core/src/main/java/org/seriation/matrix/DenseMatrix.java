package org.seriation.matrix;

import org.jspecify.annotations.Nullable;
import org.seriation.api.SymmetricOperator;

/** A similarity with every entry stored. Products read one triangle; searches read whole rows. */
public final class DenseMatrix implements Matrix {
    /** About the most entries that stay in cache. */
    private static final int CACHED = 1_000_000;

    private final double[][] rows;
    private final double[] degrees;
    private final boolean nonNegative;
    private final double largestPair;
    private @Nullable LowRank lowRank;
    private boolean rankKnown;

    /** Keeps {@code rows}, which must be symmetric, without copying them. */
    public DenseMatrix(double[][] rows) {
        this.rows = rows;
        degrees = new double[rows.length];
        boolean negative = false;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < rows.length; i++) {
            most = largest(rows[i], i, most);
            degrees[i] = sum(rows[i], 0, i) + sum(rows[i], i + 1, rows.length);
            negative = negative || hasNegative(rows[i], i);
        }
        nonNegative = !negative;
        largestPair = most;
    }

    /** Returns the largest entry off the diagonal, which was found while each row was in cache. */
    double largestPair() {
        return largestPair;
    }

    /** Returns row i, with its diagonal entry. */
    public double[] row(int i) {
        return rows[i];
    }

    @Override
    public int size() {
        return rows.length;
    }

    @Override
    public double get(int i, int j) {
        return rows[i][j];
    }

    @Override
    public double[] degrees() {
        return degrees;
    }

    @Override
    public double[] row(int i, double[] scratch) {
        return rows[i];
    }

    @Override
    public void join(Components.Forest forest) {
        for (int i = 0; i < rows.length && forest.trees() > 1; i++) {
            double[] row = rows[i];
            for (int j = i + 1; j < row.length; j++) {
                if (row[j] != 0) {
                    forest.join(i, j);
                }
            }
        }
    }

    @Override
    public boolean formed() {
        return true;
    }

    @Override
    public boolean sparse() {
        return false;
    }

    @Override
    public double productCost() {
        return (work() > CACHED ? 0.45 : 0.3) * (double) work();
    }

    /** Searches can mostly skip the entry if none is negative. */
    @Override
    public double lookupCost() {
        return work() > CACHED && !nonNegative ? 30 : 6;
    }

    @Override
    public Field field() {
        return new DenseField();
    }

    @Override
    public Gershgorin gershgorin() {
        return Gershgorin.of(
                this, i -> Vectors.absoluteSum(rows[i], 0, i) + Vectors.absoluteSum(rows[i], i + 1, rows.length));
    }

    @Override
    public DenseMatrix contracted(int[] group, int groups) {
        double[][] sums = new double[groups][groups];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double[] sum = sums[group[i]];
            for (int j = 0; j < row.length; j++) {
                sum[group[j]] += row[j];
            }
        }
        return new DenseMatrix(sums);
    }

    @Override
    public DenseMatrix toDense() {
        return this;
    }

    @Override
    public long work() {
        return (long) rows.length * rows.length;
    }

    @Override
    public boolean nonNegative() {
        return nonNegative;
    }

    @Override
    public SymmetricOperator laplacian(Workers workers) {
        return new DenseLaplacian(rows, degrees, lowRank(workers), workers);
    }

    private synchronized @Nullable LowRank lowRank(Workers workers) {
        if (!rankKnown && work() > CACHED) {
            lowRank = LowRank.of(this, workers).orElse(null);
            rankKnown = true;
        }
        return lowRank;
    }

    @Override
    public double[] twoSums(int[][] orders, Workers workers) {
        double[] sums = DenseSums.of(rows, orders, true, workers);
        Vectors.scale(2, sums);
        return sums;
    }

    /** Returns the sum over pairs of similarity times the number of places between the two on a line. */
    public double linearSum(int[] order, Workers workers) {
        return DenseSums.of(rows, new int[][] {order}, false, workers)[0];
    }

    @Override
    public DenseMatrix select(int[] members) {
        double[][] part = new double[members.length][members.length];
        for (int i = 0; i < members.length; i++) {
            double[] row = rows[members[i]];
            for (int j = 0; j < members.length; j++) {
                part[i][j] = row[members[j]];
            }
        }
        return new DenseMatrix(part);
    }

    /** Returns the first row of one of several bands of whole groups that hold equal shares of the lower triangle. */
    static int bandStart(int n, int bands, int band) {
        int row = (int) (n * Math.sqrt((double) band / bands));
        return band == bands ? n : row - row % DenseLaplacian.GROUP;
    }

    private static double sum(double[] row, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += row[j];
        }
        return sum;
    }

    private static double largest(double[] row, int to, double known) {
        double largest = known;
        for (int j = 0; j < to; j++) {
            if (row[j] > largest) {
                largest = row[j];
            }
        }
        return largest;
    }

    private static boolean hasNegative(double[] row, int to) {
        for (int j = 0; j < to; j++) {
            if (row[j] < 0) {
                return true;
            }
        }
        return false;
    }

    private final class DenseField implements Field {
        private final double[] field = new double[rows.length];

        @Override
        public double get(int i, double x) {
            return field[i];
        }

        @Override
        public void shift(int i, double distance) {
            double own = field[i];
            Vectors.add(-distance, rows[i], field);
            field[i] = own + distance * degrees[i];
        }

        @Override
        public void exchange(int i, int j, double distance) {
            double[] first = rows[i];
            double[] second = rows[j];
            double fieldOfI = field[i] + distance * (degrees[i] + first[j]);
            double fieldOfJ = field[j] - distance * (degrees[j] + first[j]);
            for (int k = 0; k < field.length; k++) {
                field[k] += distance * (second[k] - first[k]);
            }
            field[i] = fieldOfI;
            field[j] = fieldOfJ;
        }
    }
}
