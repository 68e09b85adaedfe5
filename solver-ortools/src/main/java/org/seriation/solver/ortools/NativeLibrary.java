package org.seriation.solver.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;

/** Loads OR-Tools' native code once, when first asked about it. */
final class NativeLibrary {
    private static final Optional<String> PROBLEM = load();

    private NativeLibrary() {}

    static Optional<String> problem() {
        return PROBLEM;
    }

    private static Optional<String> load() {
        String platform = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
        try {
            Loader.loadNativeLibraries();
            // The loader hides most failures, so only a native call shows that it worked.
            return MPSolver.supportsProblemType(MPSolver.OptimizationProblemType.PDLP_LINEAR_PROGRAMMING)
                    ? Optional.empty()
                    : Optional.of("this build of OR-Tools has no PDLP");
        } catch (UnsatisfiedLinkError e) {
            return Optional.of("OR-Tools' native code did not load for " + platform + "; it is unpacked into "
                    + System.getProperty("java.io.tmpdir")
                    + ", so set -Djava.io.tmpdir to a folder that can be written and run from");
        } catch (RuntimeException e) {
            return Optional.of("OR-Tools' native code for " + platform
                    + " was not found; use seriate's archive for this platform, or put the com.google.ortools jar for it"
                    + " in lib/ or on the class path");
        }
    }
}
