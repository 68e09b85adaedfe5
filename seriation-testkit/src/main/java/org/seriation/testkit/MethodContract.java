package org.seriation.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.seriation.api.Instance;
import org.seriation.api.Method;
import org.seriation.api.Ordering;
import org.seriation.api.Shape;
import org.seriation.api.SolveOptions;

/** What every {@link Method} must do. */
@ResourceLock(Resources.SYSTEM_OUT)
public abstract class MethodContract {
    /** For subclasses. */
    protected MethodContract() {}

    /** Returns the method to test. */
    protected abstract Method method();

    /** The name and description are fit to list. */
    @Test
    public void introducesItself() {
        PluginChecks.introducesItself(method());
    }

    /** Each instance gets an order of all its objects, with a tree that fits it or none, or a refusal with a reason. */
    @Test
    public void ordersOrDeclines() {
        for (Instance instance : instances()) {
            Optional<String> refusal = PluginChecks.silently(() -> method().declines(instance));
            if (refusal.isPresent()) {
                assertFalse(refusal.get().isBlank(), "a refusal says what is lacking");
                assertThrows(IllegalArgumentException.class, () -> method().order(instance, SolveOptions.defaults()));
            } else {
                order(instance, SolveOptions.defaults());
            }
        }
    }

    /** One seed gives one answer, on any number of threads. */
    @Test
    public void isRepeatable() {
        for (Instance instance : taken()) {
            assertArrayEquals(
                    order(instance, SolveOptions.defaults().withThreads(1)),
                    order(instance, SolveOptions.defaults().withThreads(3)),
                    "two calls");
        }
    }

    /** A method that is stopped at once still returns an order. */
    @Test
    public void answersWhenStopped() {
        for (Instance instance : taken()) {
            order(instance, SolveOptions.defaults().withCancellation(() -> true));
            order(instance, SolveOptions.defaults().withTimeLimit(Duration.ZERO));
        }
    }

    private int[] order(Instance instance, SolveOptions options) {
        Ordering ordering = PluginChecks.silently(() -> method().order(instance, options));
        int[] sorted = ordering.order();
        Arrays.sort(sorted);
        assertArrayEquals(IntStream.range(0, instance.size()).toArray(), sorted, "each object once");
        assertTrue(
                ordering.tree().isEmpty() || ordering.keepsClustersWhole(),
                () -> "the tree does not fit the order, on " + instance);
        return ordering.order();
    }

    private List<Instance> taken() {
        List<Instance> taken = instances().stream()
                .filter(instance -> method().declines(instance).isEmpty())
                .toList();
        assumeFalse(taken.isEmpty(), "the method declines every instance of the contract");
        return taken;
    }

    private List<Instance> instances() {
        PluginChecks.available(method());
        return Arrays.stream(Shape.values())
                .flatMap(shape -> Instances.of(shape, 1, 2, 3, 8, 30).stream())
                .toList();
    }
}
