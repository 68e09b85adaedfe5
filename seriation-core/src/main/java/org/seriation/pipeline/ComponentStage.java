package org.seriation.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.criteria.Optimiser;
import org.seriation.matrix.Components;
import org.seriation.matrix.Permutations;
import org.seriation.search.Input;
import org.seriation.search.Search;
import org.seriation.spectral.Spectrum;

/**
 * Orders that ignore the rules, found one part at a time. The parts are the components, if the criterion loses nothing
 * by that; otherwise only objects with no data are set apart. Parts follow one another by their first members, then come
 * objects that resemble no other, and last those with no data.
 */
final class ComponentStage {
    final Components components;

    /** Whether the parts are components, and not just one that is followed by blanks. */
    final boolean separated;

    private final Input input;
    private final Optimiser criterion;
    private final @Nullable Input[] parts;

    /** The value of each part that has been solved exactly, and otherwise NaN. */
    private final double[] optimum;

    /** The bound of each part that has been asked for, and otherwise NaN. */
    private final double[] bounds;

    ComponentStage(Input input, Optimiser criterion) {
        this.input = input;
        this.criterion = criterion;
        separated = criterion.separates(input);
        components = separated ? input.components() : blanksApart(input);
        parts = new Input[components.count()];
        optimum = new double[parts.length];
        Arrays.fill(optimum, Double.NaN);
        bounds = optimum.clone();
    }

    /** Returns the Fiedler order of each part. */
    int[] spectral() {
        int[][] orders = new int[parts.length][];
        Arrays.setAll(orders, c -> isolated(c) ? new int[1] : part(c).spectralOrder());
        return joined(orders);
    }

    /** Returns an order with each part gathered and otherwise as it is in {@code order}. */
    int[] gathered(int[] order) {
        return joined(split(order));
    }

    /** Returns each part's best order, which is no worse than it is in {@code start}. */
    int[] refined(int @Nullable [] start, Search search) {
        int[][] given = start == null ? null : split(start);
        int[][] orders = new int[parts.length][];
        Arrays.setAll(orders, c -> isolated(c) ? new int[1] : refined(c, given == null ? null : given[c], search));
        return joined(orders);
    }

    /** Returns the least eigenvalue on the complement of the ones vector, without decomposing the whole. */
    double lambda2() {
        double least = parts.length == 1 && input.size() > 1 ? Double.POSITIVE_INFINITY : 0;
        for (int c = 0; c < parts.length; c++) {
            least = isolated(c) ? least : Math.min(least, part(c).spectrum().lambda2());
        }
        return least;
    }

    /** Returns a lower bound for every order that keeps the rules, or minus infinity. */
    double bound() {
        if (!separated || parts.length == 1) {
            return criterion.bound(input);
        }
        double bound = bound(0);
        for (int c = 1; c < parts.length; c++) {
            bound = criterion.joinBounds(bound, bound(c));
        }
        return bound > Double.NEGATIVE_INFINITY ? bound : criterion.bound(input);
    }

    boolean hasSpectra() {
        return IntStream.range(0, parts.length)
                .allMatch(c -> isolated(c) || part(c).knownSpectrum().isPresent());
    }

    /** Returns the parts that some stage has worked on. */
    List<Input> opened() {
        return Arrays.stream(parts).filter(Objects::nonNull).toList();
    }

    boolean converged() {
        for (Input part : parts) {
            if (part != null && !part.knownSpectrum().map(Spectrum::converged).orElse(true)) {
                return false;
            }
        }
        return true;
    }

    /** Returns 0 for a part of several objects, 1 for an object alone, and 2 for one that is not even like itself. */
    static int lateness(Input input, int[] members) {
        if (members.length > 1) {
            return 0;
        }
        int object = members[0];
        return input.proximity().isBlank(object) || (input.matrixIsCheap() && input.similarity(object, object) == 0)
                ? 2
                : 1;
    }

    Input part(int component) {
        Input part = parts[component];
        if (part == null) {
            part = separated || parts.length == 1
                    ? input.component(components, component)
                    : input.select(components.members(component));
            parts[component] = part;
        }
        return part;
    }

    private static Components blanksApart(Input input) {
        Components.Forest forest = new Components.Forest(input.size());
        int first = -1;
        for (int i = 0; i < input.size(); i++) {
            if (!input.proximity().isBlank(i)) {
                first = first < 0 ? i : first;
                forest.join(first, i);
            }
        }
        return new Components(forest);
    }

    private int[] refined(int c, int @Nullable [] start, Search search) {
        Input part = part(c);
        if (part.size() < 3
                || (part.size() <= criterion.exactLimit(part.shape()) && (parts.length == 1 || !search.stopped()))) {
            int[] best = criterion.exact(part).orElseThrow();
            optimum[c] = criterion.score(part, best);
            return best;
        }
        return criterion.search(part, start, search.forPart((double) part.size() / input.size()));
    }

    /** Returns a lower bound for one part alone. */
    double bound(int c) {
        if (isolated(c) || !Double.isNaN(optimum[c])) {
            return isolated(c) ? 0 : optimum[c];
        }
        if (Double.isNaN(bounds[c])) {
            bounds[c] = criterion.bound(part(c));
        }
        return bounds[c];
    }

    private boolean isolated(int component) {
        return components.members(component).length == 1;
    }

    int[][] split(int[] order) {
        int[][] orders = new int[parts.length][];
        Arrays.setAll(orders, c -> new int[components.members(c).length]);
        int[] filled = new int[parts.length];
        for (int object : order) {
            int c = components.of(object);
            orders[c][filled[c]++] = components.numberWithin(object);
        }
        return orders;
    }

    int[] joined(int[][] orders) {
        double[] lateness = new double[parts.length];
        Arrays.setAll(lateness, c -> lateness(input, components.members(c)));
        int[] order = new int[input.size()];
        int place = 0;
        for (int c : Permutations.sortedBy(lateness)) {
            // Only a circle needs a look at its part.
            for (int member : criterion.standard(input.shape() == Shape.CIRCLE ? part(c) : input, orders[c])) {
                order[place++] = components.members(c)[member];
            }
        }
        return order;
    }
}
