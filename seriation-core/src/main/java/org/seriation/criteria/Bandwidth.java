package org.seriation.criteria;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Deltas;
import org.seriation.api.Instance;
import org.seriation.api.Shape;
import org.seriation.bandwidth.BandwidthSearch;
import org.seriation.bandwidth.DensityBound;
import org.seriation.bandwidth.Width;
import org.seriation.bandwidth.WidthLandscape;
import org.seriation.bandwidth.Widths;
import org.seriation.matrix.CuthillMcKee;
import org.seriation.matrix.Graphs;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.search.Input;
import org.seriation.search.Landscape;
import org.seriation.search.Search;

/** The most places between two objects whose similarity is not zero. */
public final class Bandwidth extends Optimiser {
    /** A graph of this many edges takes about 100 MB, and the fewest sweeps over it several seconds. */
    private static final double MOST_EDGES = 2e6;
    /** What it may cost to multiply a factor out in search of a zero: about a second. */
    private static final double MOST_CHECKING = 1e9;
    /** The generic search goes by a rough guide, so it gets only this share of its usual search for better basins. */
    private static final double OUTLINE_SHARE = 0.05;

    @Override
    public String name() {
        return "bandwidth";
    }

    @Override
    public String description() {
        return "The greatest distance in the order between two objects with any similarity";
    }

    @Override
    public double score(Input input, int[] order) {
        return Width.of(input.matrix(), order, input.shape());
    }

    @Override
    public double scoringCost(Input input) {
        return input.matrixIsCheap() ? (double) input.matrix().work() : super.scoringCost(input);
    }

    @Override
    public boolean separates(Instance instance) {
        return instance.shape() == Shape.LINE;
    }

    @Override
    public double grain(Input input) {
        return 1;
    }

    @Override
    public double joinBounds(double one, double other) {
        return Math.max(one, other);
    }

    @Override
    public Optional<Deltas> deltas(Instance instance, int[] order) {
        return graph(Input.of(instance)).map(graph -> new Widths(graph, instance.shape(), order));
    }

    @Override
    public double bound(Input input) {
        if (isComplete(input)) {
            return Width.longest(input.size(), input.shape());
        }
        return graph(input).map(graph -> DensityBound.of(graph, input.shape())).orElse(0);
    }

    @Override
    public Optional<int[]> exact(Input input) {
        int[] order = CuthillMcKee.order(input.matrix().toGraph(), Permutations.identity(input.size()), 1);
        return input.rules().isEmpty() && score(input, order) <= bound(input) ? Optional.of(order) : super.exact(input);
    }

    /** A matrix with too many entries to be a graph gets the order of 2-SUM, which also shuns long edges. */
    @Override
    public int[] search(Input input, int @Nullable [] start, Search search) {
        if (isComplete(input)) {
            return start != null ? start : Permutations.identity(input.size());
        }
        Optional<SparseMatrix> graph = graph(input);
        if (graph.isPresent()) {
            return BandwidthSearch.order(
                    graph.get(), input.shape(), start, DensityBound.of(graph.get(), input.shape()), search);
        }
        int[] order = new TwoSum().search(input, null, search.reportingTo(value -> {}));
        return start != null && score(input, start) <= score(input, order) ? start : order;
    }

    /** The generic search finds the outline that the rules force, and the search for bandwidth then narrows it. */
    @Override
    public int[] searchUnderRules(
            Input input,
            int @Nullable [] start,
            double @Nullable [] point,
            Supplier<int[]> unconstrained,
            Search search) {
        int[] free = face(input, unconstrained.get());
        int[] order = super.searchUnderRules(input, start, point, () -> free, search.forPart(OUTLINE_SHARE));
        boolean unhindered = Arrays.equals(order, free) && input.rules().countBroken(Permutations.inverse(free)) == 0;
        Optional<SparseMatrix> graph = graph(input);
        if (unhindered || graph.isEmpty() || isComplete(input) || search.stopped()) {
            return order;
        }
        return BandwidthSearch.improve(
                graph.get(), input.shape(), input.rules(), order, DensityBound.of(graph.get(), input.shape()), search);
    }

    @Override
    public Landscape landscape(Input input) {
        Optional<SparseMatrix> graph = graph(input);
        return graph.isPresent() ? new WidthLandscape(graph.get(), input.shape()) : super.landscape(input);
    }

    private static Optional<SparseMatrix> graph(Input input) {
        return Graphs.within(input.matrix(), MOST_EDGES);
    }

    /** Returns whether it is plain that no similarity is zero, so that every order is as wide as can be. */
    private static boolean isComplete(Input input) {
        Matrix matrix = input.matrix();
        if (!matrix.formed() && matrix.pairsCost() > MOST_CHECKING) {
            return false;
        }
        double[] scratch = new double[matrix.size()];
        for (int i = 1; i < scratch.length; i++) {
            double[] row = matrix.row(i, scratch);
            for (int j = 0; j < i; j++) {
                if (row[j] == 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
