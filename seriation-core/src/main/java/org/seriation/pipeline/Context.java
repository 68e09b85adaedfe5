package org.seriation.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seriation.Progress;
import org.seriation.Refinement;
import org.seriation.constraints.Rules;
import org.seriation.criteria.Optimiser;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.Workers;
import org.seriation.search.Input;
import org.seriation.search.Preset;
import org.seriation.search.Search;

/**
 * What the stages of one solve share. Closing it ends its threads.
 *
 * @param effort scales the work of searches, of which 1 is the usual amount
 */
public record Context(
        Settings settings, PluginChoice choice, Preparation prepared, Input input, double effort, Clock clock, Log log)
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
        return new Context(
                settings, choice, Preparation.none(proximity), input, 1, clock, new Log(clock, settings.listener));
    }

    /** Returns the same solve with the transforms and neighbours that its settings ask for. */
    public Context prepare(List<String> labels) {
        return with(settings, Preparation.of(settings, input.proximity(), labels, search(Preset.FAST)));
    }

    /** Returns the same solve, with its clock, threads and log, on other terms. */
    public Context with(Settings others, Preparation data) {
        return derive(others, data, rules(), search(Preset.FAST), log);
    }

    /** Returns the same solve of another problem, such as a part of this one. */
    Context on(Input problem) {
        return new Context(settings, choice, prepared, problem, effort, clock, log);
    }

    /** Returns a solve on the side, which tells the user nothing, and takes its seed, threads and effort from a search. */
    public Context aside(Settings others, Preparation data, Rules rules, Search search) {
        Settings quick = others.copy();
        quick.seed = search.seed();
        quick.refinement = Refinement.FAST;
        return derive(quick, data, rules, search, new Log(clock, report -> {}));
    }

    private Context derive(Settings others, Preparation data, Rules rules, Search search, Log to) {
        PluginChoice chosen = others == settings ? choice : new PluginChoice(others);
        Search plain = new Search(false, search.seed(), search.workers(), clock::mustStop, value -> {});
        Input problem = new Input(data.data(), rules, chosen.shape(), plain);
        return new Context(others, chosen, data, problem, search.preset().effort() * search.share(), clock, to);
    }

    public Optimiser criterion() {
        return choice.criterion();
    }

    Answer.Run run() {
        return new Answer.Run(clock.cutShort(), clock.elapsed(), log.warnings());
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
                preset.times(effort),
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
