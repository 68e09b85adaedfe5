package org.seriation.pipeline;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seriation.Bound;
import org.seriation.Refinement;
import org.seriation.Rounding;
import org.seriation.Transform;
import org.seriation.api.Shape;
import org.seriation.api.SolveOptions;
import org.seriation.plugins.Registry;

/** How to solve. The facade writes to it only just after it is copied. Null leaves the choice to core. */
public final class Settings implements Cloneable {
    public @Nullable List<Transform> transforms;

    /** How many nearest neighbours to keep, or 0 for all. */
    public int neighbours;

    public @Nullable String criterion;
    public @Nullable String method;
    public @Nullable Shape shape;
    public int @Nullable [] start;
    public @Nullable String formulation;
    public @Nullable String network;
    public @Nullable String solver;
    public double muLevel = 0.9;
    public int columnsOfY = 1;
    public @Nullable Rounding rounding;
    public Refinement refinement = Refinement.FAST;
    /** Null asks for nothing beyond the criterion's cheap bound, for a solve that is only a step on the way. */
    public @Nullable Bound bound = Bound.QUICK;

    public @Nullable Integer resamples;
    public long seed = 1;
    public SolveOptions options = SolveOptions.defaults();
    public @Nullable Registry plugins;
    public Consumer<Log.Report> listener = report -> {};

    public Settings copy() {
        try {
            return (Settings) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** Looks for plugins only when they are needed, which the spectral order does not. */
    public Registry plugins() {
        return plugins == null ? Registry.installed() : plugins;
    }

    boolean refines() {
        return refinement != Refinement.NONE;
    }
}
