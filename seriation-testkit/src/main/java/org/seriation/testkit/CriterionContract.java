package org.seriation.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.seriation.api.Criterion;
import org.seriation.api.Deltas;
import org.seriation.api.Instance;
import org.seriation.api.Move;
import org.seriation.api.Shape;

/** What every {@link Criterion} must do. Each delta and each declaration is checked against the full value. */
@ResourceLock(Resources.SYSTEM_OUT)
public abstract class CriterionContract {
    private static final int WALK = 6;

    /** For subclasses. */
    protected CriterionContract() {}

    /** Returns the criterion to test. */
    protected abstract Criterion criterion();

    /** The name and description are fit to list, and it is defined on some shape. */
    @Test
    public void introducesItself() {
        PluginChecks.introducesItself(criterion());
        assertTrue(Arrays.stream(Shape.values()).anyMatch(criterion()::supports), "it supports no shape");
    }

    /** A value is finite, is the same on every call, and leaves the order as it was. */
    @Test
    public void scoresEveryOrder() {
        Random random = new Random(1);
        for (Instance instance : instances(1, 2, 3, 7, 20)) {
            int[] order = Instances.shuffled(instance.size(), random);
            int[] copy = order.clone();
            double value = PluginChecks.silently(() -> criterion().value(instance, order));
            assertTrue(Double.isFinite(value), () -> "the value is " + value + " on " + instance);
            assertArrayEquals(copy, order, "the order after it was scored");
            assertEquals(value, criterion().value(instance, order), "a second call");
        }
    }

    /** Every move between every two places is priced as the difference of two values, all along a random walk. */
    @Test
    public void deltasAgreeWithValues() {
        Random random = new Random(2);
        boolean offered = false;
        for (Instance instance : instances(2, 3, 4, 7, 12)) {
            int[] order = Instances.shuffled(instance.size(), random);
            Optional<Deltas> deltas = criterion().deltas(instance, order);
            offered |= deltas.isPresent();
            for (int step = 0; step < WALK && deltas.isPresent(); step++) {
                step(instance, order, deltas.get(), random);
            }
        }
        assumeTrue(offered, "the criterion offers no deltas");
    }

    /** Mirror images tie if it says so, and on a circle so do rotations. */
    @Test
    public void hasTheSymmetriesThatItDeclares() {
        Random random = new Random(3);
        for (Instance instance : instances(2, 5, 12)) {
            int n = instance.size();
            int[] order = Instances.shuffled(n, random);
            double value = criterion().value(instance, order);
            if (instance.shape() == Shape.CIRCLE) {
                Move.INSERTION.apply(order, 0, n - 1);
                assertEquals(value, criterion().value(instance, order), slack(value), "a rotation's value");
            }
            if (criterion().ignoresDirection()) {
                Move.REVERSAL.apply(order, 0, n - 1);
                assertEquals(value, criterion().value(instance, order), slack(value), "the mirror image's value");
            }
        }
    }

    /** No order beats the lower bound, by brute force. */
    @Test
    public void boundsAreTrue() {
        boolean offered = false;
        for (Instance instance : instances(1, 2, 3, 4, 5, 6)) {
            OptionalDouble bound = criterion().lowerBound(instance);
            if (bound.isPresent()) {
                offered = true;
                double least = criterion().value(instance, best(instance));
                assertTrue(
                        bound.getAsDouble() <= least + slack(least),
                        () -> bound + " is above " + least + " on " + instance);
            }
        }
        assumeTrue(offered, "the criterion offers no bound");
    }

    /** Where it says that components can be ordered apart, that gives the optimum, by brute force. */
    @Test
    public void separatesWithoutLoss() {
        boolean offered = false;
        for (Instance instance : instances(3, 4, 4, 5, 5, 5, 6, 6, 6, 6)) {
            if (criterion().separates(instance)) {
                offered = true;
                double least = criterion().value(instance, best(instance));
                assertEquals(
                        least,
                        criterion().value(instance, apart(instance)),
                        slack(least),
                        () -> "ordered apart, on " + instance);
            }
        }
        assumeTrue(offered, "the criterion separates no instance");
    }

    private void step(Instance instance, int[] order, Deltas deltas, Random random) {
        int n = order.length;
        List<Move> moves = deltas.moves().stream().sorted().toList();
        assertFalse(moves.isEmpty(), "deltas price at least one kind of move");
        int[] before = order.clone();
        double value = criterion().value(instance, before);
        for (Move move : moves) {
            for (int pair = 0; pair < n * n; pair++) {
                if (pair / n != pair % n) {
                    prices(instance, before, value, deltas, move, pair / n, pair % n);
                    assertArrayEquals(before, order, "the order after a move was priced");
                }
            }
        }
        Move move = moves.get(random.nextInt(moves.size()));
        int from = random.nextInt(n);
        int to = (from + 1 + random.nextInt(n - 1)) % n;
        deltas.make(move, from, to);
        move.apply(before, from, to);
        assertArrayEquals(before, order, "the order after a move was made");
    }

    private void prices(Instance instance, int[] order, double value, Deltas deltas, Move move, int from, int to) {
        int[] moved = order.clone();
        move.apply(moved, from, to);
        double change = criterion().value(instance, moved) - value;
        double slack = slack(Math.abs(value) + Math.abs(change));
        Supplier<String> what =
                () -> move + " from " + from + " to " + to + " in " + Arrays.toString(order) + " on " + instance;
        assertEquals(change, deltas.change(move, from, to), slack, what);
        assertTrue(deltas.changesByLess(move, from, to, change + slack), what);
        assertFalse(deltas.changesByLess(move, from, to, change - slack), what);
    }

    /** Returns each component's best order, end to end. */
    private int[] apart(Instance instance) {
        List<Integer> order = new ArrayList<>();
        for (int root = 0; root < instance.size(); root++) {
            List<Integer> members = new ArrayList<>(order.contains(root) ? List.of() : List.of(root));
            for (int k = 0; k < members.size(); k++) {
                for (int j = 0; j < instance.size(); j++) {
                    if (instance.similarity(members.get(k), j) != 0 && !members.contains(j)) {
                        members.add(j);
                    }
                }
            }
            if (!members.isEmpty()) {
                for (int k : best(Instances.among(
                        instance, members.stream().mapToInt(i -> i).toArray()))) {
                    order.add(members.get(k));
                }
            }
        }
        return order.stream().mapToInt(i -> i).toArray();
    }

    private int[] best(Instance instance) {
        return best(instance, IntStream.range(0, instance.size()).toArray(), 0);
    }

    private int[] best(Instance instance, int[] order, int settled) {
        int[] best = order;
        for (int k = settled; k < order.length; k++) {
            int[] next = order.clone();
            next[settled] = order[k];
            next[k] = order[settled];
            next = best(instance, next, settled + 1);
            best = criterion().value(instance, next) < criterion().value(instance, best) ? next : best;
        }
        return best;
    }

    private List<Instance> instances(int... sizes) {
        Criterion criterion = PluginChecks.available(criterion());
        return Arrays.stream(Shape.values())
                .filter(criterion::supports)
                .flatMap(shape -> Instances.of(shape, sizes).stream())
                .toList();
    }

    private static double slack(double value) {
        return 1e-9 * (1 + Math.abs(value));
    }
}
