package org.seriation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Criterion;
import org.seriation.api.Formulation;
import org.seriation.api.Method;
import org.seriation.api.Network;
import org.seriation.api.Plugin;
import org.seriation.api.QpSolver;
import org.seriation.plugins.Found;
import org.seriation.plugins.Kind;
import org.seriation.plugins.Registry;

/**
 * The networks, formulations, solvers, criteria and methods to choose from. Immutable.
 *
 * <p>A plugin that fails to load is left out, and {@link #entries()} says why. While two of one kind share a name,
 * every method that returns plugins throws an {@link IllegalArgumentException} that names both jars.
 */
public final class Plugins implements AutoCloseable {
    private static @Nullable Plugins installed;

    final Registry registry;

    private Plugins(Registry registry) {
        this.registry = registry;
    }

    /** Returns the plugins on the module path and the class path, which are searched once. */
    public static synchronized Plugins installed() {
        if (installed == null) {
            installed = new Plugins(Registry.installed());
        }
        return installed;
    }

    /**
     * Returns these plugins and those in some jars, folders of jars or folders of classes. A plugin's dependencies may
     * be on this path or beside its jar. A jar that is already loaded is passed over.
     *
     * @throws IllegalArgumentException if a path does not exist
     */
    public Plugins withPath(List<Path> jarsOrFolders) {
        return jarsOrFolders.isEmpty() ? this : new Plugins(registry.withPath(jarsOrFolders));
    }

    /**
     * Returns these plugins and one more, which replaces any of the same kind and name.
     *
     * @throws IllegalArgumentException if it is none of the five kinds, or its name is not allowed
     */
    public Plugins with(Plugin plugin) {
        return new Plugins(registry.with(plugin));
    }

    /** Returns the network of this name, or throws an {@link IllegalArgumentException} that lists the known ones. */
    public Network network(String name) {
        return (Network) registry.named(Kind.NETWORK, name);
    }

    /** Returns a formulation, as {@link #network} does. The name {@code spectral} is known, but is not a plugin's. */
    public Formulation formulation(String name) {
        return (Formulation) registry.named(Kind.FORMULATION, name);
    }

    /** Returns a solver, as {@link #network} does. It may be {@linkplain Plugin#whyUnavailable() unavailable}. */
    public QpSolver solver(String name) {
        return (QpSolver) registry.named(Kind.SOLVER, name);
    }

    /** Returns the networks, by name. */
    public List<Network> networks() {
        return registry.all(Kind.NETWORK, Network.class);
    }

    /** Returns the formulations, by name. */
    public List<Formulation> formulations() {
        return registry.all(Kind.FORMULATION, Formulation.class);
    }

    /** Returns the solvers, highest priority first and then by name. Some may be unavailable. */
    public List<QpSolver> solvers() {
        return registry.all(Kind.SOLVER, QpSolver.class);
    }

    /** Returns a criterion, as {@link #network} does. */
    public Criterion criterion(String name) {
        return (Criterion) registry.named(Kind.CRITERION, name);
    }

    /** Returns a method, as {@link #network} does. The name {@code search} is known, but is not a plugin's. */
    public Method method(String name) {
        return (Method) registry.named(Kind.METHOD, name);
    }

    /** Returns all that was found, usable or not. Each plugin is asked if it can run, which may load native code. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (Found one : registry.found()) {
            entries.add(new Entry(one, registry.clash(one).or(one::whyUnusable)));
        }
        return List.copyOf(entries);
    }

    /** Throws an {@link IllegalArgumentException} that names both jars if two plugins of one kind share a name. */
    public void requireDistinctNames() {
        registry.requireDistinctNames();
    }

    /**
     * Releases the jars that {@link #withPath} opened, for these plugins or for those that they were made from. Plugins
     * from those jars must not be used afterwards. The {@linkplain #installed() installed} ones are not affected.
     */
    @Override
    public void close() {
        registry.close();
    }

    /** One line of the list of plugins. */
    public static final class Entry {
        private final Found found;
        private final Optional<String> problem;

        private Entry(Found found, Optional<String> problem) {
            this.found = found;
            this.problem = problem;
        }

        /** Returns {@code formulation}, {@code network}, {@code solver}, {@code criterion} or {@code method}; or {@code jar}. */
        public String kind() {
            Kind kind = found.kind();
            return kind == null ? "jar" : kind.word();
        }

        /** Returns the plugin's name; if it failed to load, its class's or its jar's. */
        public String name() {
            return found.name();
        }

        /** Returns the plugin's line about itself, or the empty string. */
        public String description() {
            return found.description();
        }

        /** Returns the jar or folder that it came from, or the empty string if there is none. */
        public String jar() {
            return found.jar();
        }

        /** Returns why it cannot be used: it failed to load, shares its name, or is unavailable here. */
        public Optional<String> problem() {
            return problem;
        }

        @Override
        public String toString() {
            return kind() + " " + name() + (problem.isPresent() ? ": " + problem.get() : "");
        }
    }
}
