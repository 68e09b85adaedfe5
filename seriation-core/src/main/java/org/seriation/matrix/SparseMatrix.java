package org.seriation.matrix;

import java.util.Arrays;
import java.util.Optional;
import org.seriation.api.EntryConsumer;
import org.seriation.api.SymmetricOperator;

/**
 * A similarity stored as a graph: the neighbours of i are {@code neighbours()[start()[i]]} up to {@code start()[i +
 * 1]}, in increasing order. Each edge is stored both ways, and the diagonal apart.
 */
public final class SparseMatrix implements Matrix {
    private final int[] start;
    private final int[] neighbours;
    private final double[] weights;
    private final double[] diagonal;
    private final double[] degrees;
    private final boolean nonNegative;

    /** Keeps the arrays without copying them. */
    public SparseMatrix(int[] start, int[] neighbours, double[] weights, double[] diagonal) {
        this.start = start;
        this.neighbours = neighbours;
        this.weights = weights;
        this.diagonal = diagonal;
        degrees = new double[diagonal.length];
        boolean negative = false;
        for (int i = 0; i < degrees.length; i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                degrees[i] += weights[k];
                negative |= weights[k] < 0;
            }
        }
        nonNegative = !negative;
    }

    public int[] start() {
        return start;
    }

    public int[] neighbours() {
        return neighbours;
    }

    public double[] weights() {
        return weights;
    }

    /** Returns the same edges, each with weight 1. */
    public SparseMatrix unweighted() {
        double[] ones = new double[weights.length];
        Arrays.fill(ones, 1);
        return new SparseMatrix(start, neighbours, ones, diagonal);
    }

    @Override
    public int size() {
        return diagonal.length;
    }

    @Override
    public double get(int i, int j) {
        if (i == j) {
            return diagonal[i];
        }
        int k = Arrays.binarySearch(neighbours, start[i], start[i + 1], j);
        return k < 0 ? 0 : weights[k];
    }

    @Override
    public double[] degrees() {
        return degrees;
    }

    @Override
    public double[] row(int i, double[] scratch) {
        Arrays.fill(scratch, 0);
        scratch[i] = diagonal[i];
        for (int k = start[i]; k < start[i + 1]; k++) {
            scratch[neighbours[k]] = weights[k];
        }
        return scratch;
    }

    @Override
    public void forEachPair(EntryConsumer consumer) {
        for (int i = 0; i < size(); i++) {
            for (int k = start[i]; k < start[i + 1] && neighbours[k] < i; k++) {
                consumer.accept(i, neighbours[k], weights[k]);
            }
        }
    }

    @Override
    public void join(Components.Forest forest) {
        forEachPair((i, j, weight) -> forest.join(i, j));
    }

    @Override
    public boolean sparse() {
        return true;
    }

    @Override
    public Optional<SparseMatrix> asGraph() {
        return Optional.of(this);
    }

    @Override
    public SparseMatrix toGraph() {
        return this;
    }

    @Override
    public double productCost() {
        return 0.9 * (double) work();
    }

    @Override
    public double lookupCost() {
        return work() > 1_000_000 && !nonNegative ? 30 : 6;
    }

    @Override
    public Field field() {
        double[] field = new double[size()];
        return new Field() {
            @Override
            public double get(int i, double x) {
                return field[i];
            }

            @Override
            public void shift(int i, double distance) {
                int end = start[i + 1];
                for (int k = start[i]; k < end; k++) {
                    field[neighbours[k]] -= distance * weights[k];
                }
                field[i] += distance * degrees[i];
            }
        };
    }

    @Override
    public Gershgorin gershgorin() {
        return Gershgorin.of(this, i -> Vectors.absoluteSum(weights, start[i], start[i + 1]));
    }

    @Override
    public SparseMatrix contracted(int[] group, int groups) {
        Triplets lower = Triplets.summing();
        double[] within = new double[groups];
        for (int i = 0; i < size(); i++) {
            within[group[i]] += diagonal[i];
        }
        forEachPair((i, j, weight) -> {
            if (group[i] == group[j]) {
                within[group[i]] += 2 * weight;
            } else {
                lower.set(Math.max(group[i], group[j]), Math.min(group[i], group[j]), weight);
            }
        });
        return lower.toGraph(within);
    }

    @Override
    public long work() {
        return (long) start[size()] + size();
    }

    @Override
    public boolean nonNegative() {
        return nonNegative;
    }

    @Override
    public SymmetricOperator laplacian(Workers workers) {
        return new SparseLaplacian(this, workers);
    }

    @Override
    public double[] twoSums(int[][] orders, Workers workers) {
        double[] twoSums = new double[orders.length];
        workers.run(orders.length, s -> {
            int[] place = Permutations.inverse(orders[s]);
            for (int i = 0; i < place.length; i++) {
                twoSums[s] += rowCost(i, place);
            }
        });
        return twoSums;
    }

    private double rowCost(int i, int[] place) {
        double sum = 0;
        for (int k = start[i]; k < start[i + 1]; k++) {
            double distance = place[i] - place[neighbours[k]];
            sum += weights[k] * distance * distance;
        }
        return sum;
    }

    /** Selecting every object renumbers them, which makes neighbours close in memory if the order is good. */
    @Override
    public SparseMatrix select(int[] members) {
        int[] number = new int[size()];
        Arrays.fill(number, -1);
        for (int i = 0; i < members.length; i++) {
            number[members[i]] = i;
        }
        return select(members, number);
    }

    /** As {@link #select(int[])}, given the new number of every neighbour of a member, or -1 to drop it. */
    @Override
    public SparseMatrix select(int[] members, int[] number) {
        int[] newStart = new int[members.length + 1];
        double[] newDiagonal = new double[members.length];
        for (int i = 0; i < members.length; i++) {
            newDiagonal[i] = diagonal[members[i]];
            newStart[i + 1] = newStart[i] + keptNeighbours(members[i], number);
        }
        int[] next = newStart.clone();
        int[] newNeighbours = new int[newStart[members.length]];
        double[] newWeights = new double[newNeighbours.length];
        // Writing each edge into its far end's row leaves every row sorted.
        for (int i = 0; i < members.length; i++) {
            for (int k = start[members[i]]; k < start[members[i] + 1]; k++) {
                int j = number[neighbours[k]];
                if (j >= 0) {
                    newNeighbours[next[j]] = i;
                    newWeights[next[j]++] = weights[k];
                }
            }
        }
        return new SparseMatrix(newStart, newNeighbours, newWeights, newDiagonal);
    }

    private int keptNeighbours(int i, int[] number) {
        int kept = 0;
        for (int k = start[i]; k < start[i + 1]; k++) {
            kept += number[neighbours[k]] >= 0 ? 1 : 0;
        }
        return kept;
    }
}
