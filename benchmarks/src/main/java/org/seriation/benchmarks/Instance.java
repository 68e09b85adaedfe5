package org.seriation.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.seriation.Constraint;
import org.seriation.MarkovChain;
import org.seriation.Order;
import org.seriation.Refinement;
import org.seriation.Seriation;
import org.seriation.Similarity;

/** A Markov chain's covariance, stored in full as the paper has it, and its true order. */
final class Instance {
    final double[][] values;
    final Similarity similarity;
    final Order truth;
    private final long seed;

    Instance(int n, long seed) {
        this.seed = seed;
        MarkovChain chain = MarkovChain.generate(n, 50, seed);
        Similarity factored = chain.similarity();
        values = new double[n][n];
        for (int i = 0; i < n; i++) {
            int row = i;
            Arrays.setAll(values[i], column -> factored.get(row, column));
            // The diagonal is no part of L. Doubling it hides the low rank, so that products read the whole matrix.
            values[i][i] *= 2;
        }
        similarity = Similarity.wrap(values);
        truth = chain.truth();
    }

    List<Constraint> constraints(int count) {
        return Constraint.drawn(similarity.labels(), truth, count, seed);
    }

    /** Returns the paper's method with n constraints. */
    Seriation relaxation() {
        return Seriation.of(similarity).require(constraints(similarity.size())).refine(Refinement.NONE);
    }
}
