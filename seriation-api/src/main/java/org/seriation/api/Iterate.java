package org.seriation.api;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A solver's report of where it stands. */
public final class Iterate {
    private final long iteration;
    private final long passes;
    private final double objective;
    private final OptionalDouble bound;
    private final double @Nullable [] point;

    private Iterate(long iteration, long passes, double objective, OptionalDouble bound, double @Nullable [] point) {
        this.iteration = iteration;
        this.passes = passes;
        this.objective = objective;
        this.bound = bound;
        this.point = point;
    }

    /** Returns a report of the objective, in the program's own units, after some iterations. */
    public static Iterate of(long iteration, double objective) {
        return new Iterate(iteration, 0, objective, OptionalDouble.empty(), null);
    }

    /** Returns a copy with a lower bound on the optimum. */
    public Iterate withBound(double bound) {
        return new Iterate(iteration, passes, objective, OptionalDouble.of(bound), point);
    }

    /** Returns a copy that shows the solver's working array, which is copied only if the listener asks for it. */
    public Iterate withPoint(double[] point) {
        return new Iterate(iteration, passes, objective, bound, point);
    }

    /** Returns a copy with the work so far, in passes over the variables and side rows. */
    public Iterate withPasses(long passes) {
        return new Iterate(iteration, passes, objective, bound, point);
    }

    /** Returns the passes so far, by which a caller can ration work, or zero if the solver does not count them. */
    public long passes() {
        return passes;
    }

    /** Returns the number of iterations so far. */
    public long iteration() {
        return iteration;
    }

    /** Returns the objective. */
    public double objective() {
        return objective;
    }

    /** Returns the solver's lower bound on the optimum, if it has one. */
    public OptionalDouble bound() {
        return bound;
    }

    /** Returns a copy of the current point, if the solver shows it. Ask before the listener returns. */
    public Optional<double[]> point() {
        return Optional.ofNullable(point).map(double[]::clone);
    }
}
