package org.seriation.bound;

import java.util.Optional;
import org.seriation.api.Objective;
import org.seriation.api.Polytope.LinearMinimiser;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Rows;
import org.seriation.matrix.Vectors;

/**
 * What any point and any multipliers prove about a convex program, for one product and one linear minimisation.
 *
 * <p>The objective lies above its tangent at the point. Adding {@code y'(Ax - b)}, which is never positive where the
 * side rows hold, leaves a linear function for the polytope to minimise. So a wrong solver can only weaken the bound.
 */
public final class LagrangianBound {
    /** The share of a sum's terms that is set aside for rounding error. */
    static final double ROUNDING = 1e-12;

    private LagrangianBound() {}

    /** Returns a lower bound on the optimum, which is minus infinity if the polytope has no linear minimiser. */
    public static double of(QuadraticProgram program, double[] point, double[] multipliers) {
        int n = program.dimension();
        Optional<LinearMinimiser> minimiser = program.polytope().linearMinimiser(Rows.none(n));
        if (minimiser.isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        Objective objective = program.objective();
        double[] slope = objective.linear();
        double[] image = new double[n];
        objective.quadratic().multiply(point, image);
        Vectors.add(2, image, slope);
        double[] pull = new double[n];
        double support = price(program.sideRows(), multipliers, pull);
        double steepness = Vectors.norm(slope) + Vectors.norm(pull);
        Vectors.add(1, pull, slope);
        double[] vertex = new double[n];
        minimiser.get().minimise(slope, vertex);

        double reach = Vectors.norm(point) + Vectors.norm(vertex);
        double size = Math.abs(support) + reach * (steepness + reach * objective.curvature());
        double bound = Vectors.dot(slope, vertex) - support - Vectors.dot(point, image) - ROUNDING * size;
        return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
    }

    /** Returns whether these multipliers add the side rows up to one that no point of the polytope keeps (Farkas). */
    public static boolean provesInfeasible(QuadraticProgram program, double[] multipliers) {
        double[] zero = new double[program.dimension()];
        return of(
                        QuadraticProgram.of(Objective.ofLinear(zero), program.polytope(), program.sideRows()),
                        zero,
                        multipliers)
                > 0;
    }

    /** Adds {@code A'y} to {@code pull}, and returns {@code y'b}. Multipliers of the wrong sign count as zero. */
    static double price(Rows rows, double[] multipliers, double[] pull) {
        double[] y = new double[rows.count()];
        double support = 0;
        for (int row = 0; row < y.length; row++) {
            double limit = multipliers[row] > 0 ? rows.upper(row) : rows.lower(row);
            if (Double.isFinite(limit) && Double.isFinite(multipliers[row])) {
                y[row] = multipliers[row];
                support += y[row] * limit;
            }
        }
        rows.addTransposed(1, y, pull);
        return support;
    }
}
