package org.seriation.plugins;

import java.util.Optional;
import org.seriation.api.Criterion;
import org.seriation.api.Formulation;
import org.seriation.api.Method;
import org.seriation.api.Network;
import org.seriation.api.Plugin;
import org.seriation.api.QpSolver;

/** The plugin interfaces, in the order in which they are listed. */
public enum Kind {
    FORMULATION("formulation", Formulation.class),
    NETWORK("network", Network.class),
    SOLVER("solver", QpSolver.class),
    CRITERION("criterion", Criterion.class),
    METHOD("method", Method.class);

    /** The method name that core answers to itself. */
    public static final String SEARCH = "search";

    /** The formulation name that core answers to itself. */
    public static final String SPECTRAL = "spectral";

    private final String word;
    private final Class<? extends Plugin> service;

    Kind(String word, Class<? extends Plugin> service) {
        this.word = word;
        this.service = service;
    }

    /** Returns what users call it. */
    public String word() {
        return word;
    }

    String plural() {
        return this == CRITERION ? "criteria" : word + "s";
    }

    /** Returns the name of this kind that is core's own and no plugin's, if there is one. */
    Optional<String> reserved() {
        return Optional.ofNullable(this == FORMULATION ? SPECTRAL : this == METHOD ? SEARCH : null);
    }

    /** Returns its interface. */
    public Class<? extends Plugin> service() {
        return service;
    }

    /** Returns the file in which a jar lists its plugins of this kind. */
    String servicesFile() {
        return "META-INF/services/" + service.getName();
    }
}
