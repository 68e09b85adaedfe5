package org.seriation.api;

/**
 * What a formulation is asked to relax: the least value of its criterion, by default {@code x'Lx}, over positions
 * {@code x} that keep the side rows. Off its diagonal, L is minus the similarity.
 */
public final class Problem {
    private final SymmetricOperator laplacian;
    private final double lambda2;
    private final double lambdaMax;
    private Rows sideRows;
    private double muLevel = 0.9;
    private int columnsOfY = 1;
    private long seed;

    private Problem(SymmetricOperator laplacian, double lambda2, double lambdaMax) {
        this.laplacian = laplacian;
        this.lambda2 = lambda2;
        this.lambdaMax = lambdaMax;
        this.sideRows = Rows.none(laplacian.size());
    }

    /**
     * Returns a problem with no side rows, level 0.9, one column of Y and seed 0.
     *
     * @param laplacian L, which maps the ones vector to zero
     * @param lambda2 at most the least eigenvalue of L on the complement of the ones vector; may be negative
     * @param lambdaMax at least the largest one
     */
    public static Problem of(SymmetricOperator laplacian, double lambda2, double lambdaMax) {
        if (!Double.isFinite(lambda2) || !Double.isFinite(lambdaMax) || lambda2 > lambdaMax) {
            throw new IllegalArgumentException("no spectrum runs from " + lambda2 + " to " + lambdaMax);
        }
        return new Problem(laplacian, lambda2, lambdaMax);
    }

    /** Returns a copy with these rows on the positions. The tie-break, where it is wanted, is one of them. */
    public Problem withSideRows(Rows rows) {
        if (rows.columns() != size()) {
            throw new IllegalArgumentException("rows of " + rows.columns() + " columns for " + size() + " objects");
        }
        Problem copy = copy();
        copy.sideRows = rows;
        return copy;
    }

    /** Returns a copy whose regularisation is this share, from 0 to 1, of the most that keeps it convex. */
    public Problem withMuLevel(double level) {
        if (!(level >= 0 && level <= 1)) {
            throw new IllegalArgumentException("the mu level must be from 0 to 1, not " + level);
        }
        Problem copy = copy();
        copy.muLevel = level;
        return copy;
    }

    /** Returns a copy with p columns of Y, for formulations that average over several vectors. */
    public Problem withColumnsOfY(int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("Y needs at least one column, not " + columns);
        }
        Problem copy = copy();
        copy.columnsOfY = columns;
        return copy;
    }

    /** Returns a copy with this seed for whatever the formulation draws at random. */
    public Problem withSeed(long seed) {
        Problem copy = copy();
        copy.seed = seed;
        return copy;
    }

    /** Returns the number of objects. */
    public int size() {
        return laplacian.size();
    }

    /** Returns L. */
    public SymmetricOperator laplacian() {
        return laplacian;
    }

    /** Returns a lower estimate of the least eigenvalue of L on the complement of the ones vector. */
    public double lambda2() {
        return lambda2;
    }

    /** Returns an upper estimate of the largest eigenvalue of L on the complement of the ones vector. */
    public double lambdaMax() {
        return lambdaMax;
    }

    /** Returns the rows that positions 1 to n must keep. */
    public Rows sideRows() {
        return sideRows;
    }

    /**
     * Returns {@code limit - (1 - level) |limit|}, where {@code limit} is the largest coefficient at which the
     * formulation is convex. This is {@code level * limit} unless the limit is negative.
     */
    public double mu(double limit) {
        return limit - (1 - muLevel) * Math.abs(limit);
    }

    /** Returns the level of regularisation, from 0 to 1. */
    public double muLevel() {
        return muLevel;
    }

    /** Returns p, the number of columns of Y. */
    public int columnsOfY() {
        return columnsOfY;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    private Problem copy() {
        Problem copy = new Problem(laplacian, lambda2, lambdaMax);
        copy.sideRows = sideRows;
        copy.muLevel = muLevel;
        copy.columnsOfY = columnsOfY;
        copy.seed = seed;
        return copy;
    }
}
