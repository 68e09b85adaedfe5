package org.seriation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.constraints.Orientation;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;

/**
 * Lowers any criterion under rules that have passed {@code Feasibility}.
 *
 * <p>Every precedence, including that of each gap, and every window holds in the answer, even if the search is stopped
 * at once. The answer is no worse than the start: by those rules first, then by broken gaps, then by value. It is the
 * best of a few {@link Attempt}s: from a point, from both directions of the unconstrained order when the point says
 * little, and from the best so far. If gaps stay broken, {@link FeasibilityRestoration} goes on. Once none is, a {@link
 * Memetic} search looks for better basins. A {@link WorkBudget} sets the cost.
 */
public final class GenericSearch {
    /** Rules decide the order's outline when there is one for this many objects and they spread the point out. */
    private static final int OBJECTS_PER_RULE = 8;

    private static final double TELLING_SPREAD = 0.15;

    /** Up to this size, a continuation leaves annealing much to gain even when the rules decide the outline. */
    private static final int SMALL = 1000;

    /** With this many rules an object, they are most of an attempt's cost, and leave no doubt about the direction. */
    private static final int CROWDED = 8;

    /** Beyond this size, rules that decide the outline leave no better basins to find. */
    private static final int EXPLORED = 200;

    /** Annealing starts from an order, so its penalty can start soft enough for tied objects to pass one another. */
    private static final double ANNEALING_CARE = 6;

    /** The steps and the sweeps of a child, which only has to show which basin it is in. */
    private static final int CHILD_LENGTH = 80;

    /** Fewer children than this seldom find anything. */
    private static final int FEWEST_CHILDREN = 16;

    private final Landscape landscape;
    private final Continuation continuation;
    private final Rules rules;
    private final Search search;
    private final Multistart attempts;
    private final Incumbent incumbent;
    private final WorkBudget budget;
    private final SplittableRandom random;
    private final int[] start;
    private final int n;

    /** Takes a start of at least two objects, which may break the rules. */
    public GenericSearch(Landscape landscape, Continuation continuation, Rules rules, int[] start, Search search) {
        this.landscape = landscape;
        this.continuation = continuation;
        this.rules = rules;
        this.search = search;
        this.start = start;
        attempts = new Multistart(landscape, continuation, rules, start, search);
        incumbent = attempts.incumbent;
        budget = attempts.budget;
        random = new SplittableRandom(~search.seed());
        n = start.length;
    }

    /**
     * Returns a new order.
     *
     * @param point positions from 1 to n that heed the rules as far as is known, such as a relaxation's
     * @param unconstrained works out the best known order that ignores the rules, and is asked at most once, on the
     *     calling thread; null to make do with a quick one
     */
    public int[] run(double[] point, @Nullable Supplier<int[]> unconstrained) {
        boolean outlined = !search.thorough() && isTelling(point);
        if (outlined) {
            fromPoint(point);
        } else if (unconstrained == null) {
            Attempt sketch = continuing(Permutations.positions(start), continuation.level(start) / 30);
            fromBoth(point, attempts.aimedAt(Rules.none(n), sketch).order());
        } else {
            int[] free = unconstrained.get();
            if (incumbent.offer(free) || incumbent.offer(Permutations.reversed(free))) {
                return incumbent.best();
            }
            fromBoth(point, free);
        }
        if (incumbent.broken() > 0) {
            new FeasibilityRestoration(attempts, rules, point).run();
            if (n <= SMALL) {
                polish();
            }
        }
        if (incumbent.broken() == 0 && (!outlined || n <= EXPLORED)) {
            explore();
        }
        return incumbent.best();
    }

    private boolean isTelling(double[] point) {
        double[] centred = point.clone();
        Vectors.centre(centred);
        return rules.count() >= Math.max(1, n / OBJECTS_PER_RULE)
                && Vectors.dot(centred, centred) >= TELLING_SPREAD * Permutations.spread(n);
    }

    private void fromPoint(double[] point) {
        Attempt first = continuing(point, continuation.level(start) / 3);
        if (n > SMALL) {
            attempts.run(first);
        } else {
            attempts.run(first, annealing(incumbent.best(), n / 10.0));
            polish();
        }
    }

    private void fromBoth(double[] point, int[] free) {
        double level = continuation.level(free);
        if (!search.thorough() && n > SMALL && rules.count() / n >= CROWDED) {
            int[] facing = Orientation.facing(rules, free, Shape.LINE, true);
            attempts.run(continuing(point, level / 3), continuing(Permutations.positions(facing), level));
            return;
        }
        List<Attempt> planned = new ArrayList<>();
        planned.add(continuing(point, level / 3));
        planned.add(continuing(Permutations.positions(free), level));
        planned.add(continuing(Permutations.positions(Permutations.reversed(free)), level));
        if (n <= SMALL) {
            planned.add(annealing(Permutations.sortedBy(point), n / 10.0));
        }
        for (int restart = 0; restart < search.preset().restarts(); restart++) {
            planned.add(continuing(Permutations.positions(Permutations.shuffled(n, random)), 2 * level));
        }
        attempts.run(planned.toArray(new Attempt[0]));
        polish();
    }

    /** Rules that pull against the data leave many ways to fold them. */
    private void explore() {
        int children = budget.explorations(CHILD_LENGTH / 2, CHILD_LENGTH);
        if (children < FEWEST_CHILDREN || search.stopped()) {
            return;
        }
        Population population = new Population();
        population.admit(new Layout(Permutations.centredPlaces(incumbent.best()), incumbent.value()));
        Variation.Diffusion diffusion = continuation.diffusion();
        double level = continuation.level(incumbent.best());
        Memetic.evolve(population, children, search.preset().idleAttempts(), random.nextLong(), search, (k, own) -> {
            int[] child = Permutations.sortedBy(new Variation(diffusion, population, own).child());
            // No one kind of attempt suits all data. One that breaks a gap is one of many, so all can afford much care.
            double care = between(2, 30, own);
            int[] order = attempts.order(
                    k % 2 == 0
                            ? Attempt.continuing(
                                    Permutations.positions(child),
                                    Math.min(1, between(0.5, 8, own) * level),
                                    CHILD_LENGTH,
                                    CHILD_LENGTH,
                                    care)
                            : Attempt.annealing(child, between(2, 0.15 * n, own), CHILD_LENGTH, care),
                    own);
            return rules.countBroken(Permutations.inverse(order)) > 0
                    ? null
                    : new Layout(Permutations.centredPlaces(order), landscape.value(order));
        });
        if (population.best().cost() < incumbent.value()) {
            incumbent.offer(Permutations.sortedBy(population.best().positions()));
            polish();
        }
    }

    private void polish() {
        // No more heat than the sweeps can take out again.
        double warm = Math.min(n / 30.0, budget.annealingSweeps() / 20.0);
        int[] best = incumbent.best();
        attempts.run(
                annealing(best, Math.max(warm, 2 * Attempt.SETTLING_HEAT)), annealing(best, Attempt.SETTLING_HEAT));
        if (Arrays.equals(best, incumbent.best())) {
            // The best may be a start that was only repaired, and that any heat spoils.
            attempts.run(Attempt.annealing(best, 0, 0, 1));
        }
    }

    private Attempt continuing(double[] origin, double level) {
        return Attempt.continuing(origin, level, budget.steps(level), budget.settlingSweeps(), 1);
    }

    private Attempt annealing(int[] order, double heat) {
        return Attempt.annealing(order, heat, budget.annealingSweeps(), ANNEALING_CARE);
    }

    /** Returns a random number, uniform in its logarithm. */
    private static double between(double low, double high, SplittableRandom random) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }
}
