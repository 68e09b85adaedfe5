package org.seriation.search;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.seriation.matrix.Workers;

/**
 * How a search is run. Its work depends on the input, the preset and the share, never on the clock or the workers.
 *
 * @param preset how hard to try
 * @param share the part of all objects that this search has, so that many small components cost as much as one large
 * @param seed fixes the answer
 * @param workers the threads to use
 * @param stop turns true when the best order so far is wanted at once; any thread may ask it
 * @param progress takes the value of the best order so far, now and then, from any thread
 */
public record Search(
        Preset preset, double share, long seed, Workers workers, BooleanSupplier stop, DoubleConsumer progress) {
    /** Starts a search of a whole input. */
    public Search(boolean thorough, long seed, Workers workers, BooleanSupplier stop, DoubleConsumer progress) {
        this(thorough ? Preset.THOROUGH : Preset.FAST, 1, seed, workers, stop, progress);
    }

    public boolean thorough() {
        return preset.effort() > 1;
    }

    public boolean stopped() {
        return stop.getAsBoolean();
    }

    public Search reportingTo(DoubleConsumer listener) {
        return new Search(preset, share, seed, workers, stop, listener);
    }

    /** Returns the terms for a part of the objects, whose values are not those of the whole. */
    public Search forPart(double part) {
        return part == 1 ? this : new Search(preset, share * part, seed, workers, stop, value -> {});
    }
}
