package org.seriation.pipeline;

import java.util.Optional;
import java.util.OptionalDouble;
import org.seriation.Progress;
import org.seriation.constraints.Rules;
import org.seriation.criteria.Optimiser;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.Workers;
import org.seriation.search.Input;
import org.seriation.search.Preset;
import org.seriation.search.Search;

/** What the stages of one solve share. Closing it ends its threads. */
public record Context(Settings settings, PluginChoice choice, Input input, Clock clock, Log log)
        implements AutoCloseable {
    /** No kernel splits into more tasks than this. */
    private static final int MOST_THREADS = 256;

    /** Starts the clock. */
    public static Context open(Settings settings, Proximity proximity, Rules rules) {
        PluginChoice choice = new PluginChoice(settings);
        Clock clock = new Clock(settings.options);
        Workers workers = new Workers(Math.min(settings.options.threads(), MOST_THREADS));
        Search search = new Search(false, settings.seed, workers, clock::mustStop, value -> {});
        Input input = new Input(proximity, rules, choice.shape(), search);
        return new Context(settings, choice, input, clock, new Log(clock, settings.listener));
    }

    public Optimiser criterion() {
        return choice.criterion();
    }

    Rules rules() {
        return input.rules();
    }

    double score(int[] order) {
        return criterion().score(input, order);
    }

    /** Returns the terms for a search of the whole input. */
    public Search search(Preset preset) {
        return new Search(
                preset,
                1,
                settings.seed,
                input.workers(),
                clock::mustStop,
                value -> log.report(
                        Progress.Stage.REFINE, OptionalDouble.of(value), OptionalDouble.empty(), Optional::empty));
    }

    @Override
    public void close() {
        input.workers().close();
    }
}
