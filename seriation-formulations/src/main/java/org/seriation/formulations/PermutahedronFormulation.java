package org.seriation.formulations;

import org.seriation.api.Formulation;
import org.seriation.api.Network;
import org.seriation.api.Permutahedron;
import org.seriation.api.Problem;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Relaxation;

/** Equation (10): the least {@code x'(L - mu P)x} over the permutahedron of 1 to n and the side rows. */
public final class PermutahedronFormulation implements Formulation {
    @Override
    public String name() {
        return "permutahedron";
    }

    @Override
    public String description() {
        return "n positions, tied by a sorting network; vector regularisation";
    }

    @Override
    public Relaxation relax(Problem problem, Network network) {
        double mu = problem.mu(problem.lambda2());
        QuadraticProgram program = QuadraticProgram.of(
                new RegularisedLaplacian(problem, mu),
                Permutahedron.ofPositions(problem.size(), network),
                problem.sideRows());
        return new Relaxation() {
            @Override
            public QuadraticProgram program() {
                return program;
            }

            @Override
            public double mu() {
                return mu;
            }

            @Override
            public double[] positions(double[] point) {
                return point.clone();
            }
        };
    }
}
