package org.seriation.plugins;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Plugin;
import org.seriation.api.QpSolver;

/**
 * A plugin with what it said of itself when it was loaded, or what is known of one that would not load.
 *
 * @param kind null for a jar that cannot be read
 * @param name the plugin's name, or failing that its class's or its jar's
 * @param plugin null if it would not load
 * @param failure why it would not, or the empty string
 */
public record Found(
        @Nullable Kind kind,
        String name,
        String description,
        int priority,
        String jar,
        @Nullable Plugin plugin,
        String failure) {

    /** Asks a plugin about itself. Throws whatever it throws, or IllegalArgumentException for a bad name. */
    public static Found of(Kind kind, Plugin plugin, String jar) {
        String name = plugin.name();
        if (!isWellFormed(name)) {
            throw new IllegalArgumentException(
                    "a plugin's name must be lower-case letters, digits and hyphens, not '" + name + "'");
        }
        if (kind.reserved().equals(Optional.of(name))) {
            throw new IllegalArgumentException("the " + kind.word() + " name '" + name + "' is reserved");
        }
        int priority = kind == Kind.SOLVER ? ((QpSolver) plugin).priority() : 0;
        return new Found(kind, name, Objects.requireNonNullElse(plugin.description(), ""), priority, jar, plugin, "");
    }

    /** Constructs a plugin by its class name. Never throws. */
    static Found load(Kind kind, String className, ClassLoader loader, String jar) {
        try {
            Class<?> type = Class.forName(className, false, loader);
            if (!kind.service().isAssignableFrom(type)) {
                return broken(
                        kind,
                        className,
                        jar,
                        "it does not implement " + kind.service().getName());
            }
            return of(kind, (Plugin) type.getConstructor().newInstance(), jar);
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
            return broken(kind, className, jar, "it must be a public class with a public constructor of no arguments");
        } catch (Throwable e) {
            return broken(kind, className, jar, Failures.explain(e));
        }
    }

    static Found broken(@Nullable Kind kind, String name, String jar, String failure) {
        return new Found(kind, name, "", 0, jar, null, failure);
    }

    /** Returns whether both loaded, and a user could not tell them apart. */
    public boolean sharesNameWith(Found other) {
        return plugin != null && other.plugin != null && kind == other.kind && name.equals(other.name);
    }

    /** Returns why this cannot be used. May load native code. Never throws. */
    public Optional<String> whyUnusable() {
        if (plugin == null) {
            return Optional.of("failed to load: " + failure);
        }
        try {
            return Objects.requireNonNull(plugin.whyUnavailable(), "whyUnavailable() returned null");
        } catch (Throwable e) {
            return Optional.of(Failures.explain(e));
        }
    }

    private static boolean isWellFormed(@Nullable String name) {
        if (name == null || name.isEmpty()) {
            return false;
        }
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!(c >= 'a' && c <= 'z') && !(c >= '0' && c <= '9') && c != '-') {
                return false;
            }
        }
        return true;
    }
}
