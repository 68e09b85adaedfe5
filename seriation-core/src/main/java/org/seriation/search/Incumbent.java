package org.seriation.search;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.seriation.constraints.Repair;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;

/** The best order so far: fewest broken rules, then least value, then first offered. Each is repaired if it needs it. */
public final class Incumbent {
    private final Rules rules;
    private final ToDoubleFunction<int[]> criterion;
    private final DoubleConsumer progress;
    private int[] best = {};
    private int broken = Integer.MAX_VALUE;
    private double value;

    /** Needs rules that {@code Feasibility} has passed. */
    public Incumbent(Rules rules, ToDoubleFunction<int[]> criterion, int[] first, DoubleConsumer progress) {
        this.rules = rules;
        this.criterion = criterion;
        this.progress = progress;
        offer(first);
    }

    public int[] best() {
        return best;
    }

    public double value() {
        return value;
    }

    /** Returns how many gaps the best order breaks. */
    public int broken() {
        return broken;
    }

    /** Enters an order, and returns whether it kept every rule as it was. */
    public boolean offer(int[] order) {
        int[] place = Permutations.inverse(order);
        int count = rules.countBroken(place);
        if (count > 0 && Repair.needed(rules, place)) {
            int[] repaired = Repair.nearest(rules, order);
            judge(repaired, rules.countBroken(Permutations.inverse(repaired)));
        } else {
            judge(order, count);
        }
        return count == 0;
    }

    private void judge(int[] order, int count) {
        if (count <= broken && !Arrays.equals(order, best)) {
            double score = criterion.applyAsDouble(order);
            if (count < broken || score < value) {
                best = order.clone();
                broken = count;
                value = score;
                progress.accept(score);
            }
        }
    }
}
