package org.seriation.api;

/** A convex function {@code x'Qx + c'x}. There is no factor of one half: the gradient is {@code 2Qx + c}. */
public interface Objective {
    /** Returns {@code c'x}. */
    static Objective ofLinear(double[] coefficients) {
        return new LinearObjective(coefficients.clone());
    }

    /**
     * Returns {@code x'Qx + c'x} for a Q that is given in full. Only its symmetric part counts. Checking it takes O(n^3).
     *
     * @throws IllegalArgumentException if the sizes differ, a number is not finite, or the function is not convex
     */
    static Objective ofQuadratic(double[][] q, double[] c) {
        return new DenseObjective(q, c);
    }

    /** Returns Q, which is positive semidefinite. */
    SymmetricOperator quadratic();

    /** Returns a copy of c. */
    default double[] linear() {
        return new double[quadratic().size()];
    }

    /** Returns an upper estimate of Q's largest eigenvalue along the polytope; zero for a linear function. */
    double curvature();

    /** Returns the value at {@code x}, for the price of one product. */
    default double value(double[] x) {
        double[] product = new double[x.length];
        quadratic().multiply(x, product);
        double[] linear = linear();
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * (product[i] + linear[i]);
        }
        return sum;
    }

    /**
     * Adds this function to a program whose first variables are {@code x}. Where Q has too many entries to list,
     * add variables and rows that lift it to a sparser form, which must be convex too.
     */
    default void describe(SparseProgram.Builder program) {
        quadratic().forEachLowerEntry(program::quadratic);
        double[] linear = linear();
        for (int i = 0; i < linear.length; i++) {
            program.linear(i, linear[i]);
        }
    }

    /** Returns what {@link #describe} adds. */
    default ProgramSize describedSize() {
        long n = quadratic().size();
        return new ProgramSize(0, 0, 0, curvature() == 0 ? 0 : n * (n + 1) / 2);
    }
}
