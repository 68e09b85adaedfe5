package org.seriation.certainty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.seriation.constraints.Orientation;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;
import org.seriation.pipeline.Context;
import org.seriation.pipeline.Pipeline;
import org.seriation.pipeline.Settings;
import org.seriation.search.Input;

/**
 * Finds the constraints that the data argue against: those that are broken by all but a tenth of the replicates that
 * are solved without any, or by some of them at a high cost. The cost of each is how much lower the criterion gets when it alone is dropped.
 */
final class Doubts {
    /** Each cost takes a solve, so only so many are worked out, for the constraints that are furthest from holding. */
    static final int MOST = 10;

    private static final double BROKEN_SHARE = 0.9;

    /** Missing by this share of the order is no argument: data seldom hit a fixed position exactly. */
    private static final double NEAR_MISS = 0.05;

    /** Where the data leave a direction open, a wrong constraint holds in many replicates, and only its cost shows it. */
    private static final double HIGH_COST = 0.02;

    /** A cost is a small difference of values, so it needs more effort than a replicate. */
    private static final double EFFORT_TIMES = 10;

    private Doubts() {}

    /**
     * Returns them with the costliest first.
     *
     * @param solved the solve that gave the order
     * @param free replicates that ignored the rules
     * @param constraintOf the user's constraint that each rule came from
     */
    static List<Findings.Doubt> find(
            Context solved,
            int[] order,
            List<int[]> free,
            int most,
            IntUnaryOperator constraintOf,
            Replicates replicates) {
        Input input = solved.input();
        Rules rules = input.rules();
        int[] times = new int[rules.total()];
        double[] shortfall = new double[times.length];
        for (int[] replicate : free) {
            int[] place = Permutations.inverse(Orientation.facing(rules, replicate, input.shape(), true));
            for (int rule : rules.broken(place)) {
                int places = rule < rules.count() ? shortfall(rules, rule, place) : place.length;
                times[rule] += places > Math.max(1, NEAR_MISS * place.length) ? 1 : 0;
                shortfall[rule] -= places;
            }
        }
        int[] suspects = Arrays.stream(Permutations.sortedBy(shortfall))
                .filter(rule -> times[rule] > 0)
                .map(constraintOf)
                .distinct()
                .limit(most)
                .toArray();
        BitSet always = new BitSet();
        IntStream.range(0, times.length)
                .filter(rule -> times[rule] >= BROKEN_SHARE * free.size())
                .map(constraintOf)
                .forEach(always::set);
        double value = solved.criterion().score(input, order);
        Settings settings = solved.settings().copy();
        settings.start = settings.method == null ? order : null;
        List<Findings.Doubt> doubts = replicates.run(suspects.length, (k, search) -> {
            Rules others = rules.select(rule -> constraintOf.applyAsInt(rule) != suspects[k])
                    .build();
            Context without = solved.aside(settings, solved.prepared(), others, search.forPart(EFFORT_TIMES));
            double cost = value - solved.criterion().score(without.input(), new Pipeline(without).order());
            return new Findings.Doubt(suspects[k], cost, value == 0 ? 0 : cost / Math.abs(value));
        });
        return doubts.stream()
                .filter(doubt -> doubt.cost() > (always.get(doubt.constraint()) ? 1e-9 : HIGH_COST) * Math.abs(value))
                .sorted(Comparator.comparingDouble(doubt -> -doubt.cost()))
                .toList();
    }

    private static int shortfall(Rules rules, int rule, int[] place) {
        if (!rules.isWindow(rule)) {
            return rules.gap(rule) - (place[rules.after(rule)] - place[rules.before(rule)]);
        }
        int at = place[rules.object(rule)];
        return Math.max(rules.earliest(rule) - at, at - rules.latest(rule));
    }
}
