package org.seriation.matrix;

import java.util.Optional;

/** Turns a matrix in any storage into a graph, if that is small enough. */
public final class Graphs {
    /** What looking at the pairs may cost, for each edge that is allowed. */
    private static final double WORK_PER_EDGE = 200;

    private Graphs() {}

    /** Returns a graph as it is, and another matrix as a graph if it has at most about this many edges. */
    public static Optional<SparseMatrix> within(Matrix matrix, double edges) {
        if (matrix.asGraph().isPresent()) {
            return matrix.asGraph();
        }
        if (matrix.formed()) {
            return hasAtMost(matrix.toDense(), edges) ? Optional.of(matrix.toGraph()) : Optional.empty();
        }
        int n = matrix.size();
        if (n * (n - 1.0) / 2 <= edges) {
            return Optional.of(matrix.toGraph());
        }
        return matrix.asFactor().flatMap(factor -> ofFactor(factor, edges));
    }

    private static boolean hasAtMost(DenseMatrix matrix, double edges) {
        long count = 0;
        for (int i = 0; i < matrix.size() && count <= edges; i++) {
            double[] row = matrix.row(i);
            for (int j = 0; j < i; j++) {
                count += row[j] == 0 ? 0 : 1;
            }
        }
        return count <= edges;
    }

    /** Gustavson's product (1978): each row meets only the rows that share a column with it. */
    private static Optional<SparseMatrix> ofFactor(RowStore factor, double edges) {
        double[] lengths = new double[factor.columns()];
        factor.forEach((row, column, value) -> lengths[column]++);
        double longest = lengths.length == 0 ? 0 : Vectors.largest(lengths);
        if (longest * (longest - 1) / 2 > edges || Vectors.dot(lengths, lengths) > WORK_PER_EDGE * edges) {
            return Optional.empty();
        }
        SparseRows columns = SparseRows.of(factor).transposed();
        SparseAccumulator sums = new SparseAccumulator(factor.rows());
        Triplets lower = new Triplets();
        long count = 0;
        for (int i = 0; i < factor.rows() && count <= edges; i++) {
            factor.forEachInRow(
                    i,
                    (row, column, value) -> columns.forEachInRow(column, (same, other, shared) -> {
                        if (other < row) {
                            sums.add(other, value * shared);
                        }
                    }));
            for (int k = 0; k < sums.count(); k++) {
                lower.set(i, sums.key(k), sums.take(sums.key(k)));
            }
            count += sums.count();
            sums.clear();
        }
        return count <= edges ? Optional.of(lower.toGraph(new double[factor.rows()])) : Optional.empty();
    }
}
