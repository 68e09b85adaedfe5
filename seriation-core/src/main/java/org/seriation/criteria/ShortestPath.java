package org.seriation.criteria;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Deltas;
import org.seriation.api.Instance;
import org.seriation.api.Shape;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.path.ConstrainedPath;
import org.seriation.path.PathBound;
import org.seriation.path.PathDeltas;
import org.seriation.path.PathSearch;
import org.seriation.path.Steps;
import org.seriation.search.Incumbent;
import org.seriation.search.Input;
import org.seriation.search.Search;

/** The sum of the distances between neighbours: a Hamiltonian path or, on a circle, a travelling salesman's tour. */
public final class ShortestPath extends Optimiser {
    /** Where rules lengthen the path by more than this, the generic search may find a better outline than bending. */
    private static final double DEAR_RULES = 1.1;

    @Override
    public String name() {
        return "path";
    }

    @Override
    public String description() {
        return "The sum of the distances between neighbours (travelling salesman)";
    }

    @Override
    public double score(Input input, int[] order) {
        int n = order.length;
        Distances distances = input.distances();
        double length = input.shape() == Shape.CIRCLE && n > 1 ? distances.get(order[n - 1], order[0]) : 0;
        for (int p = 1; p < n; p++) {
            length += distances.get(order[p - 1], order[p]);
        }
        return length;
    }

    @Override
    public double scoringCost(Input input) {
        return input.proximity().distancesCost(input.workers()) + 20.0 * input.size();
    }

    @Override
    public Optional<Deltas> deltas(Instance instance, int[] order) {
        return Optional.of(new PathDeltas(Input.of(instance).distances(), instance.shape(), order));
    }

    @Override
    public double grain(Input input) {
        Distances distances = input.distances();
        int n = input.size();
        if ((double) n * n / 2 * distances.lookupCost() > GRAIN_WORK) {
            return 0;
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double distance = distances.get(i, j);
                if (distance != Math.rint(distance) || Math.abs(distance) * n >= EXACT_SUM) {
                    return 0;
                }
            }
        }
        return 1;
    }

    @Override
    public boolean isPath() {
        return true;
    }

    @Override
    protected double pricingCost(Input input) {
        return 6 * input.distances().lookupCost();
    }

    @Override
    public double bound(Input input) {
        return input.size() < 3 ? score(input, Permutations.identity(input.size())) : PathBound.of(input);
    }

    @Override
    public int[] search(Input input, int @Nullable [] start, Search search) {
        double effort = search.preset().effort();
        int[] found = PathSearch.order(
                Steps.of(input),
                input.shape(),
                start,
                effort,
                search,
                order -> search.progress().accept(score(input, order)));
        return start == null || score(input, found) <= score(input, start) ? found : start;
    }

    @Override
    public int[] searchUnderRules(
            Input input,
            int @Nullable [] start,
            double @Nullable [] point,
            Supplier<int[]> unconstrained,
            Search search) {
        Rules rules = input.rules();
        int[] free = face(input, unconstrained.get());
        Incumbent incumbent = new Incumbent(rules, order -> score(input, order), free, search.progress());
        if (start != null) {
            incumbent.offer(start);
        }
        if (rules.countBroken(Permutations.inverse(free)) == 0 || search.stopped()) {
            return incumbent.best();
        }
        ConstrainedPath paths = new ConstrainedPath(Steps.of(input), input.shape(), rules, incumbent, search);
        paths.bend(free);
        if ((incumbent.broken() > 0 || incumbent.value() > DEAR_RULES * score(input, free)) && !search.stopped()) {
            paths.polish(generic(input, free, search.reportingTo(value -> {}))
                    .run(Permutations.positions(free), () -> free));
        }
        return incumbent.best();
    }
}
