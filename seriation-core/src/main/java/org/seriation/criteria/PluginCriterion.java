package org.seriation.criteria;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seriation.SolverException;
import org.seriation.api.Criterion;
import org.seriation.api.Deltas;
import org.seriation.api.Instance;
import org.seriation.api.Shape;
import org.seriation.plugins.Failures;
import org.seriation.search.Input;
import org.seriation.search.Search;

/** A stranger's criterion. However its code fails, the message names it. */
final class PluginCriterion extends Optimiser {
    private final Criterion plugin;

    PluginCriterion(Criterion plugin) {
        this.plugin = plugin;
    }

    @Override
    public String name() {
        return plugin.name();
    }

    @Override
    public double score(Input input, int[] order) {
        double value = Failures.guarded(plugin, () -> plugin.value(input, order.clone()));
        if (!Double.isFinite(value)) {
            throw new SolverException(name() + " gave an order the value " + value);
        }
        return value;
    }

    /** It may look at every pair, whatever is stored. */
    @Override
    public double scoringCost(Input input) {
        return (double) input.size() * input.size();
    }

    @Override
    public Optional<Deltas> deltas(Instance instance, int[] order) {
        return Failures.guarded(plugin, () -> plugin.deltas(instance, order));
    }

    @Override
    public double bound(Input input) {
        return Failures.guarded(plugin, () -> plugin.lowerBound(input).orElse(Double.NEGATIVE_INFINITY));
    }

    @Override
    public int[] search(Input input, int @Nullable [] start, Search search) {
        return Failures.guarded(plugin, () -> super.search(input, start, search));
    }

    @Override
    public int[] searchUnderRules(
            Input input,
            int @Nullable [] start,
            double @Nullable [] point,
            Supplier<int[]> unconstrained,
            Search search) {
        return Failures.guarded(plugin, () -> super.searchUnderRules(input, start, point, unconstrained, search));
    }

    @Override
    public boolean supports(Shape shape) {
        return Failures.guarded(plugin, () -> plugin.supports(shape));
    }

    @Override
    public boolean ignoresDirection() {
        return Failures.guarded(plugin, plugin::ignoresDirection);
    }

    @Override
    public boolean separates(Instance instance) {
        return Failures.guarded(plugin, () -> plugin.separates(instance));
    }
}
