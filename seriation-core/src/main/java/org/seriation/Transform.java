package org.seriation;

import java.util.Locale;

/**
 * A change to the numbers of a table or matrix, made before objects are compared.
 *
 * @see Seriation#transform
 */
public enum Transform {
    /** The logarithm of one plus each value, which tames large ones and keeps zeros. It takes no negative values. */
    LOG,
    /** The square root of each value. It takes no negative values. */
    SQRT,
    /** Each value's rank within its row of a table, or among all the pairs of a matrix. Ties share their mean rank. */
    RANK,
    /** Gives each column of a table mean 0 and standard deviation 1. It turns a covariance matrix into correlations. */
    STANDARDISE,
    /** The square roots of each row's proportions, for a table of counts. */
    HELLINGER,
    /** Scales rows and columns until their totals are even, which takes out differences in coverage. */
    BALANCE,
    /** Reads a matrix of inner products, such as a covariance, as the distances {@code sqrt(A_ii + A_jj - 2 A_ij)}. */
    GRAM;

    /** Returns the name in lower case, as the command line takes it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
