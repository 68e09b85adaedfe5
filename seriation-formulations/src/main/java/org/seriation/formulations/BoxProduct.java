package org.seriation.formulations;

import java.util.Optional;
import org.seriation.api.Permutahedron;
import org.seriation.api.Polytope;
import org.seriation.api.ProgramSize;
import org.seriation.api.Rows;
import org.seriation.api.SparseProgram;

/**
 * The points of a permutahedron, each followed by some free coordinates between two limits.
 *
 * <p>It offers no projection, so that its linear programs go to a simplex method and not to a gradient one.
 */
record BoxProduct(Permutahedron base, int extra, double lower, double upper) implements Polytope {
    @Override
    public int dimension() {
        return base.dimension() + extra;
    }

    @Override
    public void describe(SparseProgram.Builder program) {
        // The free coordinates must come between the permutahedron's own and its wires.
        SparseProgram.Builder alone = SparseProgram.builder();
        base.describe(alone);
        SparseProgram view = alone.build();
        int n = base.dimension();
        for (int j = 0; j < view.variables() + extra; j++) {
            boolean free = j >= n && j < n + extra;
            int own = j < n ? j : j - extra;
            program.variable(free ? lower : view.lower(own), free ? upper : view.upper(own));
        }
        Rows rows = view.rows();
        int[] opened = {0};
        rows.forEachEntry((row, column, value) -> {
            for (; opened[0] <= row; opened[0]++) {
                program.rows().row(rows.lower(opened[0]), rows.upper(opened[0]));
            }
            program.rows().term(column < n ? column : column + extra, value);
        });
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
