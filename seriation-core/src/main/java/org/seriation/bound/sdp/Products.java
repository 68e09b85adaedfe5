package org.seriation.bound.sdp;

import java.util.Arrays;
import org.seriation.bound.proof.Pairs;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

/**
 * The inner products of the variables' vectors within blocks, and the gradient of a weighted sum of them. A block is
 * either a <em>star</em>, the n pairs that have one object in common, or every variable at once. Stars take O(rank n^3)
 * and have all that the cost and the 3-cycles need. The whole takes O(rank n^4), and offers more triangles to cut with.
 *
 * <p>Vectors lie end to end in one array. Products and weights are <em>entries</em>: each block's strict lower triangle,
 * row after row.
 */
final class Products {
    /** Rows of weights that are used together, and so stay in the first cache. */
    private static final int PANEL = 8;

    private final int rank;
    /** Each block's variables. */
    private final int[][] blocks;

    private final int size;
    private final int parts;
    private final Workers workers;
    /** Each variable's two objects. */
    private final int[] low;

    private final int[] high;
    /** For each block and coordinate, a row over the block's variables, along which the kernels vectorise. */
    private final double[][][] coordinates;

    private final double[][][] gradients;
    private final double[][][] squares;

    Products(int n, boolean whole, int rank, Workers workers) {
        this.rank = rank;
        int m = Pairs.count(n);
        low = new int[m];
        high = new int[m];
        int[][] stars = new int[n][n];
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                int pair = Pairs.of(i, j);
                stars[i][j] = pair;
                stars[j][i] = pair;
                low[pair] = i;
                high[pair] = j;
            }
        }
        blocks = whole ? new int[][] {Permutations.identity(m)} : stars;
        size = blocks[0].length;
        int tasks = Workers.tasksFor((long) blocks.length * size * size * rank / 8);
        this.workers = tasks > 1 ? workers : Workers.SERIAL;
        parts = whole ? Math.min(tasks, rank / 4) : 1;
        coordinates = new double[blocks.length][rank][size];
        gradients = new double[blocks.length][rank][size];
        squares = new double[blocks.length][size][size];
    }

    boolean whole() {
        return blocks.length == 1;
    }

    int entries() {
        return entry(blocks.length, 0, 0);
    }

    /** Returns the entry of two different variables that share a block. */
    int entry(int a, int b) {
        if (whole()) {
            return entry(0, a, b);
        }
        int first = Math.max(a, b);
        int second = Math.min(a, b);
        int centre = second == Pairs.ONE || low[first] == low[second] || low[first] == high[second]
                ? low[first]
                : high[first];
        int other = second == Pairs.ONE ? centre : low[second] + high[second] - centre;
        return entry(centre, low[first] + high[first] - centre, other);
    }

    /** Returns the entry of a block's members i and j. */
    private int entry(int block, int i, int j) {
        int row = Math.max(i, j);
        return block * (size * (size - 1) / 2) + row * (row - 1) / 2 + Math.min(i, j);
    }

    void multiply(double[] vectors, double[] products) {
        workers.run(blocks.length, block -> gather(block, vectors));
        workers.run(blocks.length * parts, task -> {
            int block = task / parts;
            double[] vector = new double[rank];
            for (int i = 1 + task % parts; i < size; i += parts) {
                double[] row = squares[block][i];
                System.arraycopy(vectors, blocks[block][i] * rank, vector, 0, rank);
                Arrays.fill(row, 0, i, 0);
                Vectors.addRows(coordinates[block], 0, rank, i, vector, row);
                System.arraycopy(row, 0, products, entry(block, i, 0), i);
            }
        });
    }

    /** Adds the gradient of the weighted sum of the products, at the vectors that were last multiplied. */
    void addGradient(double[] weights, double[] gradient) {
        workers.run(blocks.length * parts, task -> unfold(task / parts, task % parts, weights, squares[task / parts]));
        workers.run(blocks.length * parts, task -> {
            int block = task / parts;
            int first = Workers.split(rank, parts, task % parts);
            int last = Workers.split(rank, parts, task % parts + 1);
            for (int r = first; r < last; r++) {
                Arrays.fill(gradients[block][r], 0);
            }
            for (int from = 0; from < size; from += PANEL) {
                int to = Math.min(size, from + PANEL);
                for (int r = first; r < last; r++) {
                    Vectors.addRows(squares[block], from, to, size, coordinates[block][r], gradients[block][r]);
                }
            }
        });
        for (int block = 0; block < blocks.length; block++) {
            scatter(block, gradient);
        }
    }

    /** Writes one task's rows of a block's entries as a full square, with a zero diagonal. */
    private void unfold(int block, int part, double[] entries, double[][] square) {
        for (int i = part; i < size; i += parts) {
            double[] row = square[i];
            System.arraycopy(entries, entry(block, i, 0), row, 0, i);
            row[i] = 0;
            for (int j = i + 1, at = entry(block, j, i); j < size; at += j++) {
                row[j] = entries[at];
            }
        }
    }

    private void gather(int block, double[] vectors) {
        int[] members = blocks[block];
        for (int r = 0; r < rank; r++) {
            double[] row = coordinates[block][r];
            for (int i = 0; i < size; i++) {
                row[i] = vectors[members[i] * rank + r];
            }
        }
    }

    private void scatter(int block, double[] gradient) {
        int[] members = blocks[block];
        for (int r = 0; r < rank; r++) {
            double[] row = gradients[block][r];
            for (int i = 0; i < size; i++) {
                gradient[members[i] * rank + r] += row[i];
            }
        }
    }
}
