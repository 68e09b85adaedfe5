package org.seriation.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Plugin;
import org.seriation.plugins.Kind;

/** Names all of seriate's own artifacts that a solve lacks, so that one error is enough to mend a class path. */
final class MissingArtifacts {
    private static final String FIRST_ORDER = "solver-firstorder";
    private static final String NETWORKS = "seriation-networks";
    private static final Map<String, List<String>> CONTENTS = Map.ofEntries(
            Map.entry(
                    "seriation-formulations",
                    List.of("permutahedron", "birkhoff-vector", "birkhoff-matrix", "edge-lengths")),
            Map.entry("seriation-methods", List.of("ca", "olo")),
            Map.entry(NETWORKS, List.of("odd-even", "bitonic", "aks")),
            Map.entry(FIRST_ORDER, List.of("fista", "frank-wolfe")),
            Map.entry("solver-gurobi", List.of("gurobi")),
            Map.entry("solver-ojalgo", List.of("ojalgo")),
            Map.entry("solver-ortools", List.of("ortools")));

    private final Settings settings;
    private final Set<String> missing = new TreeSet<>();

    private MissingArtifacts(Settings settings) {
        this.settings = settings;
    }

    /**
     * Returns a line to end an error with, or the empty string.
     *
     * @param relaxes whether a relaxation is known to be needed, even if no formulation was named
     */
    static String advice(Settings settings, boolean relaxes) {
        MissingArtifacts search = new MissingArtifacts(settings);
        search.need(Kind.METHOD, settings.method);
        search.need(Kind.NETWORK, settings.network);
        search.need(Kind.SOLVER, settings.solver);
        boolean named = settings.formulation != null || settings.solver != null || settings.network != null;
        if ((relaxes || named) && !Kind.SPECTRAL.equals(settings.formulation)) {
            search.needRelaxation();
        }
        return search.missing.isEmpty()
                ? ""
                : "\nPut these artifacts of org.seriation on the class path: " + String.join(", ", search.missing);
    }

    private void needRelaxation() {
        String formulation = Objects.requireNonNullElse(settings.formulation, PluginChoice.DEFAULT_FORMULATION);
        need(Kind.FORMULATION, formulation);
        List<String> solvers = settings.solver == null ? installed(Kind.SOLVER) : List.of(settings.solver);
        if (solvers.isEmpty()) {
            missing.add(FIRST_ORDER);
        } else if (!formulation.startsWith("birkhoff")
                && installed(Kind.NETWORK).isEmpty()
                && !FIRST_ORDER.equals(artifactOf(solvers.get(0)))) {
            missing.add(NETWORKS);
        }
    }

    private void need(Kind kind, @Nullable String name) {
        String artifact = name == null || installed(kind).contains(name) ? null : artifactOf(name);
        if (artifact != null) {
            missing.add(artifact);
        }
    }

    private List<String> installed(Kind kind) {
        List<String> names = new ArrayList<>();
        settings.plugins().all(kind, Plugin.class).forEach(plugin -> names.add(plugin.name()));
        return names;
    }

    private static @Nullable String artifactOf(String plugin) {
        return CONTENTS.entrySet().stream()
                .filter(artifact -> artifact.getValue().contains(plugin))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(null);
    }
}
