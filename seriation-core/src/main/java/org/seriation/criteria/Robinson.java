package org.seriation.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Deltas;
import org.seriation.api.Instance;
import org.seriation.api.Shape;
import org.seriation.bound.proof.OrderingCost;
import org.seriation.linear.LinearSearch;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Triplets;
import org.seriation.path.PathSearch;
import org.seriation.path.Steps;
import org.seriation.robinson.Crossings;
import org.seriation.robinson.Events;
import org.seriation.robinson.RobinsonSearch;
import org.seriation.search.Input;
import org.seriation.search.Landscape;
import org.seriation.search.Search;

/** The anti-Robinson events: how often an object is further from one between it and a third than from the third. */
public final class Robinson extends Optimiser {
    /** What counting costs for each entry of a row, besides reading it. */
    private static final double SORTING = 30;

    @Override
    public String name() {
        return "robinson";
    }

    @Override
    public String description() {
        return "How often distance falls on the way out from an object (anti-Robinson events)";
    }

    @Override
    public double score(Input input, int[] order) {
        Optional<SparseMatrix> graph = input.graph();
        return (double)
                (graph.isPresent()
                        ? Events.count(graph.get(), order)
                        : Events.count(input.distances(), order, input.workers()));
    }

    @Override
    public double scoringCost(Input input) {
        if (input.graph().isPresent()) {
            return SORTING * (double) input.matrix().work();
        }
        double lookup = input.proximity().isEuclidean()
                ? input.distances().lookupCost()
                : input.matrix().lookupCost();
        return (SORTING + lookup) * input.size() * input.size();
    }

    @Override
    public boolean supports(Shape shape) {
        return shape == Shape.LINE;
    }

    @Override
    public double grain(Input input) {
        return 1;
    }

    @Override
    public Optional<Supplier<OrderingCost>> orderingCost(Input input) {
        return Optional.of(() -> {
            Distances distances = input.distances();
            double[][] rows = new double[input.size()][input.size()];
            for (int i = 0; i < rows.length; i++) {
                int row = i;
                Arrays.setAll(rows[i], j -> j == row ? 0 : distances.get(row, j));
            }
            return OrderingCost.robinson(rows);
        });
    }

    /** Any three objects have an order with no event, so no cheap bound is higher. */
    @Override
    public double bound(Input input) {
        return 0;
    }

    @Override
    public Optional<Deltas> deltas(Instance instance, int[] order) {
        return Optional.of(pricing(Input.of(instance)).apply(order));
    }

    @Override
    public Landscape landscape(Input input) {
        Function<int[], Crossings> pricing = pricing(input);
        Crossings sample = pricing.apply(Permutations.identity(input.size()));
        double pricingCost = sample.pricingCost();
        double movingCost = sample.movingCost();
        return new Landscape() {
            @Override
            public double value(int[] order) {
                return score(input, order);
            }

            @Override
            public Deltas deltas(int[] order) {
                return pricing.apply(order);
            }

            @Override
            public double pricingCost() {
                return pricingCost;
            }

            @Override
            public double movingCost() {
                return movingCost;
            }
        };
    }

    @Override
    public int[] search(Input input, int @Nullable [] start, Search search) {
        int[] found = searchFrom(input, start, search);
        return start == null || score(input, found) <= score(input, start) ? found : start;
    }

    private static int[] searchFrom(Input input, int @Nullable [] start, Search search) {
        List<int[]> starts = new ArrayList<>(start == null ? List.of() : List.of(start));
        Optional<SparseMatrix> graph = input.graph();
        if (graph.isPresent()) {
            starts.add(LinearSearch.order(
                    signs(graph.get()), Shape.LINE, null, search.preset().effort(), search.reportingTo(value -> {})));
            return new RobinsonSearch(search).order(graph.get(), starts);
        }
        // The spectral order has no events if any has none, and the path follows data that a sample would break up.
        if (input.matrixIsCheap()) {
            starts.add(input.spectralOrder());
        }
        if (input.size() <= Crossings.MOST_TABLED) {
            starts.add(PathSearch.order(Steps.of(input), Shape.LINE, 0, search));
        }
        return new RobinsonSearch(search).order(input.distances(), starts);
    }

    private static Function<int[], Crossings> pricing(Input input) {
        Optional<SparseMatrix> graph = input.graph();
        return graph.isPresent() ? Crossings.of(graph.get()) : Crossings.of(input.distances(), 1, input.workers());
    }

    /** An edge makes an event with each zero that it spans, whatever its weight: nearly a linear arrangement. */
    private static SparseMatrix signs(SparseMatrix graph) {
        Triplets signs = new Triplets();
        graph.forEachPair((i, j, weight) -> signs.set(i, j, Math.signum(weight)));
        return signs.toGraph(new double[graph.size()]);
    }
}
