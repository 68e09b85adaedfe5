package org.seriation.api;

import java.util.Optional;

/** The points of a permutahedron, each followed by some free coordinates between two limits. */
record BoxProduct(Permutahedron base, int extra, double lower, double upper) implements Polytope {
    @Override
    public int dimension() {
        return base.dimension() + extra;
    }

    @Override
    public void describe(SparseProgram.Builder program) {
        base.describe(program, extra, lower, upper);
    }

    @Override
    public ProgramSize describedSize() {
        return base.describedSize().plus(new ProgramSize(extra, 0, 0, 0));
    }

    @Override
    public Optional<LinearMinimiser> linearMinimiser(Rows cuts) {
        if (cuts.count() > 0) {
            return Optional.empty();
        }
        int n = base.dimension();
        LinearMinimiser sort = base.linearMinimiser(Rows.none(n)).orElseThrow();
        double[] baseCost = new double[n];
        double[] baseVertex = new double[n];
        return Optional.of((cost, vertex) -> {
            System.arraycopy(cost, 0, baseCost, 0, n);
            sort.minimise(baseCost, baseVertex);
            System.arraycopy(baseVertex, 0, vertex, 0, n);
            for (int j = n; j < vertex.length; j++) {
                vertex[j] = cost[j] < 0 ? upper : lower;
            }
        });
    }
}
