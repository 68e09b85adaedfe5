package org.seriation.solver.ortools;

import java.util.Optional;
import org.seriation.api.ProgramSize;
import org.seriation.api.QpSolver;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.ScaledProgram;
import org.seriation.api.Solution;
import org.seriation.api.SolveOptions;
import org.seriation.api.Status;

/** Solves the sparse view with OR-Tools: by PDLP if it is quadratic, and by the simplex method if it is linear. */
public final class OrToolsSolver implements QpSolver {
    /** Every iteration of PDLP reads each coefficient twice, and thousands are needed. */
    private static final long MOST_ENTRIES = 10_000_000;

    @Override
    public String name() {
        return "ortools";
    }

    @Override
    public String description() {
        return "OR-Tools' PDLP, and its simplex for linear programs; uses native code";
    }

    @Override
    public int priority() {
        return 50;
    }

    @Override
    public Optional<String> whyUnavailable() {
        try {
            return NativeLibrary.problem();
        } catch (LinkageError e) {
            return Optional.of("OR-Tools is not installed: unpack seriate's archive for your platform over this one,"
                    + " or put com.google.ortools:ortools-java:9.15.6755 and the jars that it needs, from Maven Central,"
                    + " in lib/ or on the class path");
        }
    }

    @Override
    public Optional<String> declines(QuadraticProgram program, SolveOptions options) {
        ProgramSize size = program.sparseSize();
        long entries = size.rowEntries() + size.quadraticEntries();
        return entries > MOST_ENTRIES
                ? Optional.of("the program has " + entries + " coefficients, past the limit of " + MOST_ENTRIES)
                : Optional.empty();
    }

    @Override
    public Solution solve(QuadraticProgram program, SolveOptions options) {
        declines(program, options).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        ScaledProgram scaled = ScaledProgram.of(program, options);
        return whyUnavailable()
                .map(reason -> Solution.none(Status.FAILED, reason))
                .or(scaled::interruption)
                .orElseGet(() ->
                        scaled.sparse().isLinear() ? Simplex.solve(scaled) : Pdlp.solve(scaled, options.threads()));
    }
}
