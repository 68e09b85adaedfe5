package org.seriation;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seriation.api.Status;
import org.seriation.pipeline.Answer;

/** Which relaxation was solved, by what, and how it ended. */
public final class RelaxationSummary {
    private final Answer.Relaxed relaxed;

    RelaxationSummary(Answer.Relaxed relaxed) {
        this.relaxed = relaxed;
    }

    /** Returns the formulation's name. */
    public String formulation() {
        return relaxed.route().formulation();
    }

    /** Returns the network's name, if the formulation and the solver used one. */
    public Optional<String> network() {
        return Optional.ofNullable(relaxed.route().network());
    }

    /** Returns the solver's name; the spectral formulation needs none. */
    public Optional<String> solver() {
        return Optional.ofNullable(relaxed.route().solver());
    }

    /** Returns why the solver stopped. */
    public Status status() {
        return relaxed.status();
    }

    /** Returns the regularisation coefficient; the spectral formulation has none. */
    public OptionalDouble mu() {
        return relaxed.mu();
    }

    /**
     * Returns the objective at the solver's point, worked out afresh, if there was a point. It is lambda2 for the
     * spectral formulation.
     */
    public OptionalDouble objective() {
        return relaxed.objective();
    }

    /** Returns the number of variables in the view of the program that the solver used. */
    public long variables() {
        return relaxed.effort().variables();
    }

    /** Returns the number of rows in the view of the program that the solver used. */
    public long constraints() {
        return relaxed.effort().constraints();
    }

    /** Returns the solver's count of its iterations. */
    public long iterations() {
        return relaxed.effort().iterations();
    }

    /** Returns the time spent building and solving the program, without the eigenvalues that it starts from. */
    public Duration elapsed() {
        return relaxed.effort().elapsed();
    }
}
