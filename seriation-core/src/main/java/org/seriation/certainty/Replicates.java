package org.seriation.certainty;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.seriation.matrix.Workers;
import org.seriation.pipeline.Context;
import org.seriation.search.Preset;
import org.seriation.search.Search;

/** Runs independent solves side by side, each with its own seed and one thread, and reports how many are done. */
final class Replicates {
    /** A replicate needs the right folds and the right neighbours, and not the last per cent of the criterion. */
    private static final double EFFORT = 0.03;

    private final Context context;
    private final SplittableRandom seeds;
    private final int planned;
    private int done;

    Replicates(Context context, int planned) {
        this.context = context;
        this.planned = planned;
        seeds = new SplittableRandom(context.settings().seed).split();
    }

    Search search(long seed) {
        return new Search(Preset.FAST, EFFORT, seed, Workers.SERIAL, context.clock()::mustStop, value -> {});
    }

    /** Returns the results of those that ended before any stop, in the sequence of their seeds. */
    <T> List<T> run(int count, Function<Search, T> replicate) {
        return run(count, (k, search) -> replicate.apply(search));
    }

    <T> List<T> run(int count, BiFunction<Integer, Search, T> replicate) {
        long[] seed = seeds.longs(count).toArray();
        List<Optional<T>> results = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
        context.input().workers().run(count, k -> {
            Search search = search(seed[k]);
            if (!search.stopped()) {
                T result = replicate.apply(k, search);
                results.set(k, search.stopped() ? Optional.empty() : Optional.of(result));
                count();
            }
        });
        return results.stream().flatMap(Optional::stream).toList();
    }

    private synchronized void count() {
        context.log().resampled(Math.min(1, (double) ++done / planned));
    }
}
