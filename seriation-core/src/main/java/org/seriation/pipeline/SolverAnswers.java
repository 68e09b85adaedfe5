package org.seriation.pipeline;

import java.util.Optional;
import org.seriation.SolverException;
import org.seriation.api.QpSolver;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Solution;
import org.seriation.api.Status;
import org.seriation.matrix.Vectors;

/** Takes from a solution only what has the right shape. */
final class SolverAnswers {
    private SolverAnswers() {}

    /** Returns the point, if there is one, and throws if the solver failed or the point is malformed. */
    static Optional<double[]> point(QpSolver solver, QuadraticProgram program, Solution solution) {
        if (solution.status() == Status.UNBOUNDED || solution.status() == Status.FAILED) {
            throw new SolverException(solver.name() + " ended with the status " + solution.status() + detail(solution));
        }
        Optional<double[]> point = solution.point();
        if (point.isPresent()
                && (point.get().length != program.dimension() || !Double.isFinite(Vectors.sum(point.get())))) {
            throw new SolverException(solver.name() + " returned a point of the wrong size, or not of finite numbers");
        }
        return point;
    }

    /** Returns one multiplier for each side row, or zeros. */
    static double[] multipliers(QuadraticProgram program, Solution solution) {
        int rows = program.sideRows().count();
        return solution.multipliers().filter(given -> given.length == rows).orElseGet(() -> new double[rows]);
    }

    /** Returns the solver's message in brackets, if it has one. */
    static String detail(Solution solution) {
        return solution.message().isEmpty() ? "" : " (" + solution.message() + ")";
    }
}
