package org.seriation.methods;

import java.util.Optional;
import java.util.stream.IntStream;
import org.seriation.api.Instance;
import org.seriation.api.Method;
import org.seriation.api.Ordering;
import org.seriation.api.Shape;
import org.seriation.api.SolveOptions;
import org.seriation.api.kernels.KeySorter;

/**
 * Sorts the rows of a table of counts along the first axis of correspondence analysis, which is also the fixed point of
 * Hill's reciprocal averaging (1973). It reads the table alone, not the similarity. Each step of the {@linkplain Lanczos
 * iteration} costs two passes over the cells that are not zero.
 *
 * <p>If the rows fall into blocks that share no column, the first axis would only tell the blocks apart. So each block
 * is sorted along its own axis, and they follow one another as their first rows do.
 */
public final class CorrespondenceAnalysis implements Method {
    @Override
    public String name() {
        return "ca";
    }

    @Override
    public String description() {
        return "the first axis of correspondence analysis, for a table of counts";
    }

    @Override
    public Optional<String> declines(Instance instance) {
        if (instance.table().isEmpty()) {
            return Optional.of("it needs a table of counts or presences, with a row for each object");
        }
        if (instance.shape() != Shape.LINE) {
            return Optional.of("its axis is a line, not a " + instance.shape());
        }
        boolean[] negative = {false};
        instance.table().get().forEach((row, column, value) -> negative[0] |= value < 0);
        return negative[0] ? Optional.of("it needs counts, and the table has negative values") : Optional.empty();
    }

    @Override
    public Ordering order(Instance instance, SolveOptions options) {
        declines(instance).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        Deadline deadline = new Deadline(options);
        Profiles table = new Profiles(instance.size(), instance.table().orElseThrow());
        IntStream.Builder order = IntStream.builder();
        for (int[] rows : table.blocks()) {
            int[] places = IntStream.range(0, rows.length).toArray();
            if (rows.length > 2) {
                new KeySorter(rows.length).sort(table.firstAxis(rows, deadline), places);
            }
            for (int place : places) {
                order.add(rows[place]);
            }
        }
        return Ordering.of(order.build().toArray());
    }
}
