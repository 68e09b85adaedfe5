package org.seriation.testkit;

import org.seriation.api.Instance;
import org.seriation.api.Problem;
import org.seriation.api.Rows;

/** A formulation's problem, as a criterion sees it. */
final class ProblemInstance implements Instance {
    private final double[][] similarity;
    private final Rows constraints;
    private double largest = Double.NEGATIVE_INFINITY;

    ProblemInstance(Problem problem) {
        constraints = problem.sideRows();
        similarity = new double[problem.size()][problem.size()];
        problem.laplacian().forEachLowerEntry((i, j, value) -> {
            if (i != j) {
                similarity[i][j] = -value;
                similarity[j][i] = -value;
                largest = Math.max(largest, -value);
            }
        });
    }

    @Override
    public int size() {
        return similarity.length;
    }

    @Override
    public org.seriation.api.Shape shape() {
        return org.seriation.api.Shape.LINE;
    }

    @Override
    public double similarity(int i, int j) {
        return similarity[i][j];
    }

    @Override
    public double distance(int i, int j) {
        return largest - similarity[i][j];
    }

    @Override
    public Rows constraints() {
        return constraints;
    }
}
