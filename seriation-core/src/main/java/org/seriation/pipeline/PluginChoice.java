package org.seriation.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seriation.SolverException;
import org.seriation.api.Comparators;
import org.seriation.api.Criterion;
import org.seriation.api.Formulation;
import org.seriation.api.Method;
import org.seriation.api.Network;
import org.seriation.api.Plugin;
import org.seriation.api.QpSolver;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Shape;
import org.seriation.api.SolveOptions;
import org.seriation.criteria.Optimiser;
import org.seriation.criteria.TwoSum;
import org.seriation.plugins.Failures;
import org.seriation.plugins.Kind;

/** Turns the names that the user gave, or left out, into plugins that can do the work. */
public final class PluginChoice {
    static final String DEFAULT_FORMULATION = "permutahedron";
    private static final String DEFAULT_NETWORK = "odd-even";

    private final Settings settings;
    private final Optimiser criterion;
    private final String relaxed;

    /** Refuses an unknown or unusable name before any work is done, even one that this solve would not use. */
    PluginChoice(Settings settings) {
        this.settings = settings;
        Formulation named = settings.formulation == null || Kind.SPECTRAL.equals(settings.formulation)
                ? null
                : usable(formulation());
        relaxed = named == null ? TwoSum.NAME : Failures.guarded(named, named::criterion);
        String name = settings.criterion == null ? relaxed : settings.criterion;
        criterion = name.equals(TwoSum.NAME)
                ? new TwoSum()
                : Optimiser.of(usable((Criterion) lookUp(Kind.CRITERION, name)));
        if (!criterion.supports(shape())) {
            throw new IllegalArgumentException("the criterion " + name + " is not defined on a " + shape());
        }
        if (method().isPresent() && (settings.start != null || settings.formulation != null)) {
            throw new IllegalArgumentException(
                    "a start or a formulation is for the method search, not " + settings.method);
        }
        if (settings.start != null && settings.formulation != null) {
            throw new IllegalArgumentException(
                    "give a start or a formulation, not both: each says where the search begins");
        }
        if (settings.network != null) {
            usable(lookUp(Kind.NETWORK, settings.network));
        }
        if (settings.solver != null) {
            usable(lookUp(Kind.SOLVER, settings.solver));
        }
    }

    Optimiser criterion() {
        return criterion;
    }

    /** Returns the name of the criterion that the formulation relaxes. */
    String relaxedCriterion() {
        return relaxed;
    }

    Shape shape() {
        return settings.shape == null ? Shape.LINE : settings.shape;
    }

    /** Returns the method plugin, or nothing for core's own search. */
    Optional<Method> method() {
        return settings.method == null || settings.method.equals(Kind.SEARCH)
                ? Optional.empty()
                : Optional.of(usable((Method) lookUp(Kind.METHOD, settings.method)));
    }

    Formulation formulation() {
        if (settings.formulation != null) {
            return (Formulation) lookUp(Kind.FORMULATION, settings.formulation);
        }
        return named(settings.plugins().all(Kind.FORMULATION, Formulation.class), DEFAULT_FORMULATION)
                .orElseThrow(() -> new SolverException(
                        "the permutahedron formulation is not installed" + MissingArtifacts.advice(settings, true)));
    }

    Network network() {
        if (settings.network != null) {
            return (Network) lookUp(Kind.NETWORK, settings.network);
        }
        List<Network> networks = settings.plugins().all(Kind.NETWORK, Network.class);
        return named(networks, DEFAULT_NETWORK).orElse(networks.isEmpty() ? new NoNetwork() : networks.get(0));
    }

    /** Returns the options with every other solver as a backend. */
    SolveOptions withBackends(SolveOptions options, QpSolver solver) {
        List<QpSolver> others = new ArrayList<>(settings.plugins().all(Kind.SOLVER, QpSolver.class));
        others.remove(solver);
        return options.withBackends(others);
    }

    QpSolver solver(QuadraticProgram program) {
        if (settings.solver != null) {
            QpSolver named = (QpSolver) lookUp(Kind.SOLVER, settings.solver);
            Optional<String> refusal = refusal(named, program);
            if (refusal.isPresent()) {
                throw new SolverException(
                        named.name() + " cannot take this program: " + refusal.get() + alternatives(program));
            }
            return named;
        }
        StringBuilder refusals = new StringBuilder();
        for (QpSolver solver : settings.plugins().all(Kind.SOLVER, QpSolver.class)) {
            Optional<String> refusal = refusal(solver, program);
            if (refusal.isEmpty()) {
                return solver;
            }
            refusals.append("\n  ").append(solver.name()).append(": ").append(refusal.get());
        }
        throw new SolverException(
                "no installed solver can take this program; fista, in solver-firstorder, takes the largest" + refusals);
    }

    private Plugin lookUp(Kind kind, String name) {
        try {
            return settings.plugins().named(kind, name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    unknown.getMessage() + MissingArtifacts.advice(settings, false), unknown);
        }
    }

    private String alternatives(QuadraticProgram program) {
        List<String> able = new ArrayList<>();
        for (QpSolver solver : settings.plugins().all(Kind.SOLVER, QpSolver.class)) {
            if (refusal(solver, program).isEmpty()) {
                able.add(solver.name());
            }
        }
        return "\n"
                + (able.isEmpty() ? "No installed solver can." : "Solvers that can: " + String.join(", ", able) + ".");
    }

    private Optional<String> refusal(QpSolver solver, QuadraticProgram program) {
        try {
            // Declining comes first because it loads no native code.
            Optional<String> declined = solver.declines(program, withBackends(settings.options, solver));
            return declined.isPresent() ? declined : solver.whyUnavailable();
        } catch (RuntimeException | LinkageError failure) {
            return Optional.of(failure instanceof SolverException ? "" + failure.getMessage() : failure.toString());
        }
    }

    private static <T extends Plugin> T usable(T plugin) {
        Optional<String> missing = Failures.guarded(plugin, plugin::whyUnavailable);
        if (missing.isPresent()) {
            throw new SolverException(plugin.name() + " cannot run here: " + missing.get());
        }
        return plugin;
    }

    private static <T extends Plugin> Optional<T> named(List<T> plugins, String name) {
        for (T plugin : plugins) {
            if (plugin.name().equals(name)) {
                return Optional.of(plugin);
            }
        }
        return Optional.empty();
    }

    /** Lets matrix-free solvers run where no network is installed. */
    private static final class NoNetwork implements Network {
        @Override
        public String name() {
            return "none";
        }

        @Override
        public Comparators comparators(int wires) {
            throw new SolverException("a sorting network is needed: put seriation-networks on the class path");
        }
    }
}
