package org.seriation.recover;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seriation.Transform;
import org.seriation.api.Method;
import org.seriation.api.Shape;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Proximity;
import org.seriation.neighbours.RankGraphs;
import org.seriation.pipeline.Context;
import org.seriation.pipeline.Preparation;
import org.seriation.pipeline.Settings;
import org.seriation.plugins.Kind;
import org.seriation.search.Search;

/**
 * Chooses whatever the user has left open. After the distance, it tries three models of the data, from the cleanest to
 * the noisiest: a {@link Chain}, a curve at some {@link Scale}, and {@link Unimodal} counts.
 */
final class Chooser {
    /** Folding a circle flat costs up to twice as much, and a line gains little from having its ends joined. */
    private static final double OPENING_A_CIRCLE = 1.2;

    /** Fewer objects than this fit a circle better whatever they are. */
    private static final int LEAST_FOR_CIRCLE = 8;

    /** Scoring the whole of a table's own similarity takes n by n numbers, which are of no account up to here. */
    private static final int MOST_FORMED = 2000;

    /** A recipe with its data, and the order of all the objects that it gave in a hasty trial. */
    @SuppressWarnings("ArrayRecordComponent")
    record Choice(Recipe recipe, Preparation prepared, int[] trial) {}

    private final Context context;
    private final Settings asked;
    private final Proximity given;
    private final List<String> labels;
    private final Search search;
    private final View view;
    private final RankGraphs graphs;

    /** Finding neighbours may use all the time there is, since nothing can be done without them. */
    Chooser(Context context, List<String> labels, Search search) {
        this.context = context;
        this.labels = labels;
        this.search = search;
        asked = context.settings();
        given = context.input().proximity();
        view = asked.transforms == null
                ? View.choose(given, labels, asked.neighbours, search)
                : View.of(asked.transforms, given, labels, asked.neighbours, search);
        graphs = view.graphs();
    }

    Choice choose(Search trials) {
        return chain(trials).orElseGet(() -> curve(trials));
    }

    private Optional<Choice> chain(Search trials) {
        Proximity data = view.whole().data();
        boolean affordable = data.isEuclidean() || data.table().isEmpty() || data.size() <= MOST_FORMED;
        boolean ordered = Recipe.PATH.equals(asked.criterion);
        boolean open = asked.criterion == null && plugin() == null && affordable && Chain.isPlausible(graphs);
        if (asked.neighbours > 0 || !(ordered || open) || graphs.distinct().length < 3) {
            return Optional.empty();
        }
        int[] path = trial(path(asked.shape == null ? Shape.LINE : asked.shape), view.whole(), trials);
        if (!ordered && !Chain.holds(graphs, path)) {
            return Optional.empty();
        }
        if (asked.shape == null && path.length >= LEAST_FOR_CIRCLE) {
            int[] tour = trial(path(Shape.CIRCLE), view.whole(), trials);
            if (Chain.closes(graphs, data.distances(search.workers()), path, tour)) {
                return Optional.of(new Choice(path(Shape.CIRCLE), view.whole(), graphs.expand(tour)));
            }
        }
        return Optional.of(
                new Choice(path(asked.shape == null ? Shape.LINE : asked.shape), view.whole(), graphs.expand(path)));
    }

    private Choice curve(Search trials) {
        Scale scale = scaleAndShape(trials);
        Band band = scale.band();
        int[] trial = graphs.expand(band.order());
        if (plugin() != null && asked.neighbours == 0) {
            // Correspondence analysis is a transform of the counts in itself.
            boolean raw = Recipe.CORRESPONDENCE_ANALYSIS.equals(plugin()) && asked.transforms == null;
            Preparation whole = raw ? Preparation.none(given) : view.whole();
            return new Choice(new Recipe(whole.transforms(), 0, asked.criterion, plugin(), band.shape()), whole, trial);
        }
        int k = scale.neighbours();
        String criterion = asked.criterion == null ? Recipe.LINEAR : asked.criterion;
        Recipe recipe = new Recipe(view.whole().transforms(), k, criterion, plugin(), band.shape());
        return unimodal(scale, band, trials)
                .orElseGet(() -> new Choice(recipe, view.whole().nearest(graphs, k), trial));
    }

    /** A line lies on a circle as well as a circle does, so that is tried first. */
    private Scale scaleAndShape(Search trials) {
        if (asked.shape != null || graphs.distinct().length < LEAST_FOR_CIRCLE || !allowsCircle()) {
            return scale(asked.shape == null ? Shape.LINE : asked.shape, trials);
        }
        Scale circle = scale(Shape.CIRCLE, trials);
        Scale line = Scale.of(graphs, circle.neighbours(), Shape.LINE, trials);
        return line.band().cost() > OPENING_A_CIRCLE * circle.band().cost() ? circle : line;
    }

    private Scale scale(Shape shape, Search trials) {
        return asked.neighbours > 0
                ? Scale.of(graphs, asked.neighbours, shape, trials)
                : Scale.choose(graphs, shape, trials);
    }

    /** Under constraints its order could only be repaired, where the others are searched for. */
    private Optional<Choice> unimodal(Scale scale, Band band, Search trials) {
        boolean open = asked.transforms == null
                && asked.neighbours == 0
                && asked.criterion == null
                && asked.method == null
                && context.input().rules().isEmpty();
        boolean suits = view.whole().transforms().equals(List.of(Transform.HELLINGER))
                && band.shape() == Shape.LINE
                && scale.thickness() > Unimodal.NOISY
                && given.size() <= MOST_FORMED
                && graphs.distinct().length >= LEAST_FOR_CIRCLE;
        if (!open || !suits || trials.stopped() || !canAnalyse()) {
            return Optional.empty();
        }
        Recipe recipe = Unimodal.recipe(given.table().orElseThrow());
        Preparation roots = Preparation.transformed(recipe.transforms(), given, labels, search);
        int[] analysed = trial(recipe, roots, trials);
        return Unimodal.prefers(analysed, band)
                ? Optional.of(new Choice(recipe, roots, graphs.expand(analysed)))
                : Optional.empty();
    }

    private boolean canAnalyse() {
        return asked.plugins().all(Kind.METHOD, Method.class).stream()
                .anyMatch(method -> method.name().equals(Recipe.CORRESPONDENCE_ANALYSIS)
                        && method.declines(context.input()).isEmpty());
    }

    private boolean allowsCircle() {
        return context.criterion().supports(Shape.CIRCLE) && plugin() == null;
    }

    private @Nullable String plugin() {
        return Kind.SEARCH.equals(asked.method) ? null : asked.method;
    }

    private Recipe path(Shape shape) {
        return new Recipe(view.whole().transforms(), 0, Recipe.PATH, plugin(), shape);
    }

    /** Returns a recipe's order of the distinct objects, numbered as they are listed. */
    private int[] trial(Recipe recipe, Preparation prepared, Search trials) {
        int[] order = recipe.order(context, prepared, Rules.none(given.size()), trials);
        return Arrays.stream(order)
                .map(object -> Arrays.binarySearch(graphs.distinct(), object))
                .filter(number -> number >= 0)
                .toArray();
    }
}
