package org.seriation.path;

import org.seriation.neighbours.Neighbours;

/** The edges worth trying, each stored at both its ends: all between neighbours, and all to the depot if there is one. */
final class Edges {
    final int[] start;
    final int[] other;
    final double[] cost;

    Edges(Steps steps, Neighbours near, boolean depot) {
        int n = steps.size();
        start = new int[n + (depot ? 2 : 1)];
        forEach(near, depot, (i, j) -> {
            start[i + 1]++;
            start[j + 1]++;
        });
        for (int i = 0; i < size(); i++) {
            start[i + 1] += start[i];
        }
        other = new int[start[size()]];
        cost = new double[other.length];
        int[] next = start.clone();
        forEach(near, depot, (i, j) -> {
            cost[next[i]] = j == n ? steps.end(i) : steps.between(i, j);
            cost[next[j]] = cost[next[i]];
            other[next[i]++] = j;
            other[next[j]++] = i;
        });
    }

    int size() {
        return start.length - 1;
    }

    /**
     * Moves potentials towards the dual solution of the 2-matching relaxation, in which exactly two edges at each
     * object cost less than nothing. An object that is near to many then pays for it, and an outlier is paid, so the
     * cheapest edges are those that a tour is likely to use.
     */
    void balance(double[] potential, int rounds) {
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < size(); i++) {
                potential[i] = (potential[i] - threshold(i, potential)) / 2;
            }
        }
    }

    /** Returns the mean size of these edges' costs with their potentials: about what a small detour costs, and not 0. */
    double spread(double[] potential) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            for (int e = start[i]; e < start[i + 1]; e++) {
                sum += Math.abs(cost[e] + potential[i] + potential[other[e]]);
            }
        }
        return sum > 0 ? sum / other.length : 1;
    }

    /** Returns how many objects have a second nearest neighbour that is not joined to them here. */
    int missing(Neighbours near) {
        int missing = 0;
        for (int i = 0; i < near.size(); i++) {
            int e = start[i];
            while (e < start[i + 1] && other[e] != near.neighbour(i, 1)) {
                e++;
            }
            missing += e == start[i + 1] ? 1 : 0;
        }
        return missing;
    }

    /** Returns the cost half-way between the second and third cheapest edges at i. */
    private double threshold(int i, double[] potential) {
        double first = Double.POSITIVE_INFINITY;
        double second = first;
        double third = first;
        for (int e = start[i]; e < start[i + 1]; e++) {
            double value = cost[e] + potential[other[e]];
            if (value < third) {
                third = value < second ? second : value;
                second = value < first ? first : value < second ? value : second;
                first = value < first ? value : first;
            }
        }
        return (second + third) / 2;
    }

    private static void forEach(Neighbours near, boolean depot, Visitor visitor) {
        for (int i = 0; i < near.size(); i++) {
            for (int rank = 0; rank < near.count(); rank++) {
                int j = near.neighbour(i, rank);
                if (i < j || !lists(near, j, i)) {
                    visitor.visit(i, j);
                }
            }
            if (depot) {
                visitor.visit(i, near.size());
            }
        }
    }

    private static boolean lists(Neighbours near, int i, int j) {
        for (int rank = 0; rank < near.count(); rank++) {
            if (near.neighbour(i, rank) == j) {
                return true;
            }
        }
        return false;
    }

    private interface Visitor {
        void visit(int i, int j);
    }
}
