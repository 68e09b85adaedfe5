package org.seriation.formulations;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seriation.api.Polytope;
import org.seriation.api.kernels.KeySorter;

/**
 * Minimises a linear function over the Birkhoff polytope.
 *
 * <p>A cost that has rank one, apart from constants on rows and columns, takes two sorts and O(n^2) to recognise. Any
 * other takes shortest augmenting paths (Jonker and Volgenant), O(n^3), from the last call's column prices.
 */
final class AssignmentMinimiser implements Polytope.LinearMinimiser {
    private static final double RANK_TOLERANCE = 1e-13;
    private static final int FREE = -1;

    private final int n;
    private final KeySorter sorter;
    private final int[] rows;
    private final int[] places;
    private final double[] rowFactor;
    private final double[] columnFactor;
    private final double[] price;
    private final double[] distance;
    private final int[] owner;
    private final int[] cameFrom;
    private final int[] columns;

    AssignmentMinimiser(int n) {
        this.n = n;
        sorter = new KeySorter(n);
        rows = IntStream.range(0, n).toArray();
        places = rows.clone();
        rowFactor = new double[n];
        columnFactor = new double[n];
        price = new double[n];
        distance = new double[n];
        owner = new int[n];
        cameFrom = new int[n];
        columns = new int[n];
    }

    @Override
    public void minimise(double[] cost, double[] vertex) {
        if (factor(cost)) {
            sorter.sort(rowFactor, rows);
            sorter.sort(columnFactor, places);
            for (int k = 0; k < n; k++) {
                owner[places[k]] = rows[n - 1 - k];
            }
        } else {
            assign(cost);
        }
        Arrays.fill(vertex, 0);
        for (int j = 0; j < n; j++) {
            vertex[owner[j] * n + j] = 1;
        }
    }

    /** Returns whether the reduced cost is the product of the two factors, which its largest entry fixes. */
    private boolean factor(double[] cost) {
        int pivot = 0;
        double largest = 0;
        double scale = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double size = Math.abs(reduced(cost, i, j));
                if (size > largest) {
                    largest = size;
                    pivot = i * n + j;
                }
            }
            scale = Math.max(scale, Math.max(Math.abs(cost[i]), Math.abs(cost[i * n])));
        }
        for (int k = 0; k < n; k++) {
            rowFactor[k] = reduced(cost, k, pivot % n);
            columnFactor[k] = largest == 0 ? 0 : reduced(cost, pivot / n, k) / reduced(cost, pivot / n, pivot % n);
        }
        double allowed = RANK_TOLERANCE * (scale + largest);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (Math.abs(reduced(cost, i, j) - rowFactor[i] * columnFactor[j]) > allowed) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns an entry after constants on rows and columns have cleared the first of each. */
    private double reduced(double[] cost, int i, int j) {
        return (cost[i * n + j] - cost[i * n]) - (cost[j] - cost[0]);
    }

    private void assign(double[] cost) {
        // Prices left by a cost of another magnitude would swamp this one's digits.
        if (range(price) > 2 * range(cost)) {
            Arrays.fill(price, 0);
        }
        Vectors.centre(price, price);
        Arrays.fill(owner, FREE);
        for (int row = 0; row < n; row++) {
            int column = shortestPath(cost, row);
            for (; cameFrom[column] != FREE; column = cameFrom[column]) {
                owner[column] = owner[cameFrom[column]];
            }
            owner[column] = row;
        }
    }

    /** Runs Dijkstra's method from a row to the nearest free column, which it returns, and updates the prices. */
    private int shortestPath(double[] cost, int row) {
        for (int j = 0; j < n; j++) {
            columns[j] = j;
            distance[j] = Double.POSITIVE_INFINITY;
            cameFrom[j] = FREE;
        }
        int settled = 0;
        int column = settleNearest(cost, row, 0, FREE, settled++);
        while (owner[column] != FREE) {
            double base = distance[column] - (cost[owner[column] * n + column] - price[column]);
            column = settleNearest(cost, owner[column], base, column, settled++);
        }
        for (int k = 0; k < settled; k++) {
            price[columns[k]] += distance[columns[k]] - distance[column];
        }
        return column;
    }

    private int settleNearest(double[] cost, int row, double base, int via, int settled) {
        int nearest = settled;
        double least = Double.POSITIVE_INFINITY;
        for (int k = settled; k < n; k++) {
            int j = columns[k];
            double through = base + cost[row * n + j] - price[j];
            if (through < distance[j]) {
                distance[j] = through;
                cameFrom[j] = via;
            }
            if (distance[j] < least || (distance[j] == least && owner[j] == FREE)) {
                least = distance[j];
                nearest = k;
            }
        }
        int column = columns[nearest];
        columns[nearest] = columns[settled];
        columns[settled] = column;
        return column;
    }

    private static double range(double[] values) {
        double least = values[0];
        double greatest = least;
        for (double value : values) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        return greatest - least;
    }
}
