package org.seriation.solver.gurobi;

import java.util.Optional;
import org.seriation.api.ProgramSize;
import org.seriation.api.QpSolver;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.ScaledProgram;
import org.seriation.api.Solution;
import org.seriation.api.SolveOptions;
import org.seriation.api.Status;

/** Solves the sparse view with Gurobi's barrier method. This class names no Gurobi type, so it loads without the jar. */
public final class GurobiSolver implements QpSolver {
    /** The Java API boxes every coefficient, so a model past this needs several gigabytes before Gurobi sees it. */
    private static final long MOST_ENTRIES = 50_000_000;

    private static final String NO_JAR =
            "the Gurobi jar is missing, or older than version 11: get gurobi-12.0.3.jar (com.gurobi:gurobi:12.0.3 on"
                    + " Maven Central) and put it in the plugins folder, or on the class path or module path";

    @Override
    public String name() {
        return "gurobi";
    }

    @Override
    public String description() {
        return "Gurobi's barrier method; needs its jar and a licence";
    }

    @Override
    public int priority() {
        return 60;
    }

    @Override
    public Optional<String> whyUnavailable() {
        try {
            return findJar() ? Environment.problem() : Optional.of(NO_JAR);
        } catch (LinkageError e) {
            return Optional.of(explain(e));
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
        if (!findJar()) {
            return Solution.none(Status.FAILED, NO_JAR);
        }
        ScaledProgram scaled = ScaledProgram.of(program, options);
        try {
            return scaled.interruption().orElseGet(() -> Barrier.solve(scaled, options));
        } catch (LinkageError e) {
            return Solution.none(Status.FAILED, explain(e));
        }
    }

    private static boolean findJar() {
        try {
            Class<?> gurobi = Class.forName("com.gurobi.gurobi.GRBEnv", false, GurobiSolver.class.getClassLoader());
            // The jar may be on the class path while this plugin is on the module path.
            GurobiSolver.class.getModule().addReads(gurobi.getModule());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private static String explain(LinkageError cause) {
        if (cause instanceof IncompatibleClassChangeError) {
            return "this version of the Gurobi jar lacks " + cause.getMessage() + ": use Gurobi 11 or 12";
        }
        return "Gurobi's native code did not load (" + cause.getMessage() + "): use the full gurobi-12.0.3.jar, which"
                + " holds it, or put the lib folder of a Gurobi 12 installation on java.library.path";
    }
}
