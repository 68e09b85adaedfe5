package org.seriation.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Plugin;

/** The plugins that were found, by kind and name. The exported {@code Plugins} describes its methods. Immutable. */
public final class Registry {
    private static @Nullable Registry installed;

    private final List<Found> found;
    private final List<URLClassLoader> loaders;

    public Registry(List<Found> found, List<URLClassLoader> loaders) {
        this.loaders = List.copyOf(loaders);
        List<Found> sorted = new ArrayList<>(found);
        sorted.sort(new ListingOrder());
        this.found = List.copyOf(sorted);
    }

    /** Returns the plugins on the module path and the class path, which are searched once. */
    public static synchronized Registry installed() {
        if (installed == null) {
            List<Found> all = new ArrayList<>(ModulePath.search());
            all.addAll(ClassPath.search(Registry.class.getClassLoader(), jars(all)));
            installed = new Registry(all, List.of());
        }
        return installed;
    }

    public Registry withPath(List<Path> jarsOrFolders) {
        if (jarsOrFolders.isEmpty()) {
            return this;
        }
        List<Found> all = new ArrayList<>(found);
        List<URLClassLoader> opened = new ArrayList<>(loaders);
        PluginPath path = PluginPath.search(jarsOrFolders, Registry.class.getClassLoader(), jars(found));
        all.addAll(path.found());
        opened.addAll(path.loaders());
        return new Registry(all, opened);
    }

    public Registry with(Plugin plugin) {
        List<Found> all = new ArrayList<>(found);
        boolean added = false;
        for (Kind kind : Kind.values()) {
            if (kind.service().isInstance(plugin)) {
                Found extra = Found.of(kind, plugin, Locations.of(plugin.getClass()));
                all.removeIf(extra::sharesNameWith);
                all.add(extra);
                added = true;
            }
        }
        if (!added) {
            throw new IllegalArgumentException(plugin.getClass().getName()
                    + " is not a Network, a Formulation, a QpSolver, a Criterion or a Method");
        }
        return new Registry(all, loaders);
    }

    /** Closes every class loader, and then throws the first failure. */
    public void close() {
        IOException failure = null;
        for (URLClassLoader loader : loaders) {
            try {
                loader.close();
            } catch (IOException e) {
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw new UncheckedIOException("cannot close a plugin's jar", failure);
        }
    }

    public List<Found> found() {
        return found;
    }

    /** Throws an {@link IllegalArgumentException} that names both jars if two plugins of one kind share a name. */
    public void requireDistinctNames() {
        for (Found one : found) {
            Optional<String> clash = clash(one);
            if (clash.isPresent()) {
                throw new IllegalArgumentException(clash.get());
            }
        }
    }

    public <T extends Plugin> List<T> all(Kind kind, Class<T> type) {
        requireDistinctNames();
        List<T> plugins = new ArrayList<>();
        for (Found one : found) {
            if (one.kind() == kind && one.plugin() != null) {
                plugins.add(type.cast(one.plugin()));
            }
        }
        return List.copyOf(plugins);
    }

    public Plugin named(Kind kind, String name) {
        if (kind.reserved().equals(Optional.of(name))) {
            throw new IllegalArgumentException("the " + kind.word() + " '" + name + "' is built in and "
                    + (kind == Kind.FORMULATION ? "has no quadratic program" : "is no plugin"));
        }
        requireDistinctNames();
        for (Found one : found) {
            Plugin plugin = one.plugin();
            if (plugin != null && one.kind() == kind && one.name().equals(name)) {
                return plugin;
            }
        }
        throw new IllegalArgumentException("unknown " + kind.word() + " '" + name + "'; " + choices(kind));
    }

    private String choices(Kind kind) {
        StringJoiner known = new StringJoiner(", ", "known " + kind.plural() + ": ", "");
        StringBuilder failures = new StringBuilder();
        for (Found one : found) {
            if (one.kind() == kind && one.plugin() != null) {
                known.add(one.name());
            } else if (one.kind() == kind || one.kind() == null) {
                failures.append("; " + one.name() + " (" + one.jar() + ") failed to load: " + one.failure());
            }
        }
        kind.reserved().ifPresent(known::add);
        return known.setEmptyValue("no " + kind.word() + " is installed").toString() + failures;
    }

    @SuppressWarnings("ReferenceEquality") // Two plugins from one jar may be alike in every field.
    public Optional<String> clash(Found one) {
        Kind kind = one.kind();
        for (Found other : found) {
            if (kind != null && other != one && other.sharesNameWith(one)) {
                return Optional.of("two " + kind.plural() + " are named '" + one.name() + "', in " + one.jar()
                        + " and in " + other.jar() + "; remove one");
            }
        }
        return Optional.empty();
    }

    private static Set<String> jars(List<Found> found) {
        Set<String> jars = new HashSet<>();
        for (Found one : found) {
            jars.add(one.jar());
        }
        return jars;
    }

    /** A class, because a first lambda would add to every command's start-up. */
    private static final class ListingOrder implements Comparator<Found> {
        @Override
        public int compare(Found a, Found b) {
            int byKind = Integer.compare(place(a.kind()), place(b.kind()));
            int byPriority = byKind != 0 ? byKind : Integer.compare(b.priority(), a.priority());
            return byPriority != 0 ? byPriority : a.name().compareTo(b.name());
        }

        private static int place(@Nullable Kind kind) {
            return kind == null ? Integer.MAX_VALUE : List.of(Kind.values()).indexOf(kind);
        }
    }
}
