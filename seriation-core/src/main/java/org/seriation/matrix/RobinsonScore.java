package org.seriation.matrix;

import java.util.OptionalLong;

/**
 * Counts the broken inequalities of the paper's Definition 3.1. By symmetry, these are the steps along a row, away from
 * the diagonal, on which the similarity rises. A diagonal of zeros, as a graph has, takes no part.
 */
public final class RobinsonScore {
    /** Beyond this cost, forming the rows of a product would take longer than the solve. */
    private static final double MOST_COST = 2.5e8;

    private RobinsonScore() {}

    public static OptionalLong of(Matrix matrix, int[] order, Workers workers) {
        int n = order.length;
        if (matrix.pairsCost() > Math.max(MOST_COST, (double) matrix.work())) {
            return OptionalLong.empty();
        }
        int firstStep = hasDiagonal(matrix) ? 1 : 2;
        if (matrix.asGraph().isPresent()) {
            return OptionalLong.of(ofGraph(matrix.toGraph(), Permutations.inverse(order), firstStep));
        }
        long[] counts = new long[Workers.tasksFor((long) n * n)];
        workers.run(counts.length, band -> {
            double[] formed = new double[n];
            for (int p = Workers.split(n, counts.length, band); p < Workers.split(n, counts.length, band + 1); p++) {
                // Read in sequence, a stored row comes into cache far sooner than it would in the order's.
                System.arraycopy(matrix.row(order[p], formed), 0, formed, 0, n);
                counts[band] += rises(formed, order, p, firstStep);
            }
        });
        long total = 0;
        for (long count : counts) {
            total += count;
        }
        return OptionalLong.of(total);
    }

    private static boolean hasDiagonal(Matrix matrix) {
        for (int i = 0; i < matrix.size(); i++) {
            if (matrix.get(i, i) != 0) {
                return true;
            }
        }
        return false;
    }

    private static int rises(double[] row, int[] order, int p, int firstStep) {
        int count = 0;
        double inner = row[order[Math.min(order.length - 1, p + firstStep - 1)]];
        for (int q = p + firstStep; q < order.length; q++) {
            double outer = row[order[q]];
            count += isNegative(inner - outer);
            inner = outer;
        }
        double last = row[order[0]];
        for (int q = 1; q <= p - firstStep + 1; q++) {
            inner = row[order[q]];
            count += isNegative(inner - last);
            last = inner;
        }
        return count;
    }

    /** Reads the sign bit, since a branch here is a coin toss. Adding zero clears the sign of a negative zero. */
    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value + 0.0) >>> 63);
    }

    private static long ofGraph(SparseMatrix graph, int[] place, int firstStep) {
        double[] row = new double[place.length];
        long count = 0;
        for (int i = 0; i < place.length; i++) {
            count += ofVertex(graph, i, place, row, firstStep);
        }
        return count;
    }

    private static int ofVertex(SparseMatrix graph, int i, int[] place, double[] row, int firstStep) {
        int[] neighbours = graph.neighbours();
        int from = graph.start()[i];
        int to = graph.start()[i + 1];
        int p = place[i];
        row[p] = graph.get(i, i);
        for (int k = from; k < to; k++) {
            row[place[neighbours[k]]] = graph.weights()[k];
        }
        int count = firstStep == 1 ? risesToZero(row, p, -1) + risesToZero(row, p, 1) : 0;
        for (int k = from; k < to; k++) {
            int q = place[neighbours[k]];
            int outwards = Integer.signum(q - p);
            count += Math.abs(q - p) >= firstStep && row[q] > row[q - outwards] ? 1 : 0;
            count += risesToZero(row, q, outwards);
        }
        row[p] = 0;
        for (int k = from; k < to; k++) {
            row[place[neighbours[k]]] = 0;
        }
        return count;
    }

    private static int risesToZero(double[] row, int q, int outwards) {
        int next = q + outwards;
        return row[q] < 0 && next >= 0 && next < row.length && row[next] == 0 ? 1 : 0;
    }
}
