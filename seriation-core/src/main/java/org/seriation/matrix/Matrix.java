package org.seriation.matrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.seriation.api.EntryConsumer;
import org.seriation.api.SymmetricOperator;

/**
 * An immutable symmetric similarity A, with its Laplacian {@code L = diag(A1) - A}.
 *
 * <p>Throughout core, {@code order[p]} is the object at place p and {@code place[i]} the place of object i, both
 * counted from 0. Arrays that a matrix returns are its own: callers must not write to them. Costs are in units of about
 * a nanosecond of one core, but are counted from sizes and never timed.
 */
public sealed interface Matrix permits DenseMatrix, SparseMatrix, FactoredMatrix {
    int size();

    double get(int i, int j);

    /** Returns row i with its diagonal entry: its own array if it has one, and otherwise {@code scratch}, overwritten. */
    double[] row(int i, double[] scratch);

    /** Lists each non-zero entry with {@code column < row} once, row after row. */
    default void forEachPair(EntryConsumer consumer) {
        double[] scratch = new double[size()];
        for (int i = 0; i < size(); i++) {
            double[] row = row(i, scratch);
            for (int j = 0; j < i; j++) {
                if (row[j] != 0) {
                    consumer.accept(i, j, row[j]);
                }
            }
        }
    }

    /** Names enough pairs to join every group of objects that have some similarity to one another. */
    void join(Components.Forest forest);

    /** Returns the diagonal of L: each row's sum without its diagonal entry. */
    double[] degrees();

    /** Returns true only if no entry off the diagonal is negative. */
    boolean nonNegative();

    /** Returns whether every entry is stored, so that reading a row costs nothing. */
    default boolean formed() {
        return false;
    }

    /** Returns whether only non-zero numbers are stored, of the matrix or of its factor. */
    boolean sparse();

    /** Returns this matrix as a graph, if that is how it is stored. */
    default Optional<SparseMatrix> asGraph() {
        return Optional.empty();
    }

    /** Returns X, if this matrix is stored as {@code XX'}. */
    default Optional<RowStore> asFactor() {
        return Optional.empty();
    }

    /** Returns a graph about as small as what is stored, which equals this matrix on average, if there is one. */
    default Optional<SparseMatrix> sampledGraph(SplittableRandom random) {
        return asGraph();
    }

    /** Returns about how many multiply-adds one product takes. */
    long work();

    /** Returns the cost of one product. */
    double productCost();

    /** Returns the cost of {@link #forEachPair}. */
    default double pairsCost() {
        return (double) work();
    }

    /** Returns the cost of reading a few entries of A and of a {@link Field}. */
    default double lookupCost() {
        return 6;
    }

    /** Returns L with its own scratch space, for one thread. Products do not depend on the number of workers. */
    SymmetricOperator laplacian(Workers workers);

    /** Returns {@code Lx} for an x that starts at zero and changes an entry at a time, for one thread. */
    Field field();

    /** Returns bounds on L's eigenvalues that need no iteration. */
    Gershgorin gershgorin();

    /** Returns {@code 2 x'Lx} for each order, from terms that cancel only if the similarities do. */
    double[] twoSums(int[][] orders, Workers workers);

    default double twoSum(int[] order, Workers workers) {
        return twoSums(new int[][] {order}, workers)[0];
    }

    /** Returns the similarity among these objects, numbered as listed. */
    Matrix select(int[] members);

    /** As {@link #select(int[])} for a whole component, whose members' new numbers are known. */
    default Matrix select(int[] members, int[] number) {
        return select(members);
    }

    /** Returns the similarity among groups of objects, as sums over their members, in the same kind of storage. */
    Matrix contracted(int[] group, int groups);

    /** Returns every entry, stored. */
    default DenseMatrix toDense() {
        double[][] rows = new double[size()][];
        Arrays.setAll(rows, i -> row(i, new double[size()]));
        return new DenseMatrix(rows);
    }

    /** Returns the entries off the diagonal, as a graph. */
    default SparseMatrix toGraph() {
        Triplets lower = new Triplets();
        forEachPair(lower::set);
        return lower.toGraph(new double[size()]);
    }

    /** The product {@code Lx}, kept up to date while entries of x change. */
    interface Field {
        /** Returns {@code (Lx)_i}, given {@code x_i}. */
        double get(int i, double x);

        /** Follows {@code x_i += distance}, in one pass over a row. */
        void shift(int i, double distance);

        /** Shifts i one way and j the other. */
        default void exchange(int i, int j, double distance) {
            shift(i, distance);
            shift(j, -distance);
        }
    }

    /** No eigenvalue of L lies outside these limits. */
    record Gershgorin(double least, double largest) {
        /** Takes the discs about each degree, given the sum of the sizes of the other entries in each row. */
        static Gershgorin of(Matrix matrix, IntToDoubleFunction absoluteSum) {
            double least = Double.POSITIVE_INFINITY;
            double largest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < matrix.size(); i++) {
                double degree = matrix.degrees()[i];
                double radius = matrix.nonNegative() ? degree : absoluteSum.applyAsDouble(i);
                least = Math.min(least, degree - radius);
                largest = Math.max(largest, degree + radius);
            }
            return new Gershgorin(least, largest);
        }
    }
}
