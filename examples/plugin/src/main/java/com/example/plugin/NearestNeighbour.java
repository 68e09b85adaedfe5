package com.example.plugin;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seriation.api.Instance;
import org.seriation.api.Method;
import org.seriation.api.Move;
import org.seriation.api.Ordering;
import org.seriation.api.SolveOptions;

/** Starts at the object farthest from the first, and always goes on to the nearest that is left. It takes O(n^2). */
public final class NearestNeighbour implements Method {
    private static final int MOST_OBJECTS = 20_000;

    @Override
    public String name() {
        return "nearest-neighbour";
    }

    @Override
    public String description() {
        return "a greedy walk from one end";
    }

    @Override
    public Optional<String> declines(Instance instance) {
        return instance.size() > MOST_OBJECTS
                ? Optional.of("it takes at most " + MOST_OBJECTS + " objects")
                : Optional.empty();
    }

    @Override
    public Ordering order(Instance instance, SolveOptions options) {
        declines(instance).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        long started = System.nanoTime();
        int[] order = IntStream.range(0, instance.size()).toArray();
        int end = 0;
        for (int object = 1; object < order.length; object++) {
            end = end == 0 || instance.distance(0, object) > instance.distance(0, end) ? object : end;
        }
        Move.SWAP.apply(order, 0, end);
        for (int p = 1; p < order.length && !mustStop(options, started); p++) {
            int nearest = p;
            for (int q = p + 1; q < order.length; q++) {
                if (instance.distance(order[p - 1], order[q]) < instance.distance(order[p - 1], order[nearest])) {
                    nearest = q;
                }
            }
            Move.SWAP.apply(order, p, nearest);
        }
        return Ordering.of(order);
    }

    private static boolean mustStop(SolveOptions options, long started) {
        Duration taken = Duration.ofNanos(System.nanoTime() - started);
        return options.cancelled() || options.timeLimit().filter(limit -> taken.compareTo(limit) >= 0).isPresent();
    }
}
