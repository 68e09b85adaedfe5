package org.seriation.plugins;

import java.lang.reflect.InvocationTargetException;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import org.seriation.HeapTooSmallException;
import org.seriation.SolverException;
import org.seriation.api.Plugin;

/** Puts a plugin's failure in one line for its user. */
public final class Failures {
    private Failures() {}

    /** Runs a plugin's code, so that however it fails the message names it. */
    public static <T> T guarded(Plugin plugin, Supplier<T> call) {
        try {
            return call.get();
        } catch (SolverException | HeapTooSmallException explained) {
            throw explained;
        } catch (RuntimeException | LinkageError failure) {
            throw new SolverException(plugin.name() + " failed: " + failure, failure);
        }
    }

    static String explain(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && onlyWraps(failure)) {
            return explain(cause);
        }
        String message = failure.getMessage();
        String detail = message == null ? "" : message.strip().replace("\r", "").replace('\n', ' ');
        if (failure instanceof ClassNotFoundException) {
            return "class " + detail + " is missing; put the jar that has it beside the plugin";
        }
        if (failure instanceof UnsupportedClassVersionError) {
            return "it needs a newer Java than " + Runtime.version().feature() + " (" + detail + ")";
        }
        if (failure instanceof UnsatisfiedLinkError) {
            return "a native library is missing (" + detail + ")";
        }
        return failure.getClass().getSimpleName() + (detail.isEmpty() ? "" : ": " + detail);
    }

    private static boolean onlyWraps(Throwable failure) {
        return failure instanceof InvocationTargetException
                || failure instanceof ExceptionInInitializerError
                || failure instanceof NoClassDefFoundError
                || failure instanceof ServiceConfigurationError;
    }
}
