package org.seriation.path;

import org.seriation.api.Shape;
import org.seriation.constraints.Repair;
import org.seriation.constraints.Rules;
import org.seriation.search.Incumbent;
import org.seriation.search.Search;

/**
 * Finds short paths that keep rules, and offers them to an incumbent. A change that is small in length can move whole
 * stretches a long way in the order, so a few rules often cost next to nothing.
 */
public final class ConstrainedPath {
    /** The prices that rules are given in turn, from one at which any may be broken to one at which hardly any is. */
    private static final int PRICES = 12;

    /** In small detours: the first price is for a shortfall of the whole length, and the last for one place. */
    private static final double FIRST_PRICE = 0.2;

    private static final double LAST_PRICE = 30;

    /** Every move of a whole search looks at every rule. With more than this, {@link Stretches} get further. */
    private static final int FEW_RULES = 100;

    /** Bending fails when rules are this many, and more than one for so many objects. */
    private static final int MANY_RULES = 400;

    private static final int OBJECTS_PER_RULE = 4;

    /** Bending depends on luck, so small inputs try again while they have spent fewer steps than this. */
    private static final double RETRY_STEPS = 2e5;

    private static final int MOST_TRIES = 8;

    private final Steps steps;
    private final Shape shape;
    private final Rules rules;
    private final Incumbent incumbent;
    private final Search search;
    private final PathSearch paths;
    private final double effort;
    private final int n;

    /** Takes more objects than an exact search does, and rules that have passed {@code Feasibility}. */
    public ConstrainedPath(Steps steps, Shape shape, Rules rules, Incumbent incumbent, Search search) {
        this.steps = steps;
        this.shape = shape;
        this.rules = rules;
        this.incumbent = incumbent;
        this.search = search;
        paths = new PathSearch(steps, shape, search);
        effort = search.preset().effort();
        n = steps.size();
    }

    /** Bends a short order towards the rules that it breaks, by raising their price until they hold. */
    public void bend(int[] free) {
        if (rules.count() <= Math.max(MANY_RULES, n / OBJECTS_PER_RULE)) {
            int[] start = shape == Shape.LINE ? Repair.nearest(pins(), free) : free;
            double tries = Math.max(1, Math.min(MOST_TRIES, RETRY_STEPS * search.share() / paths.work(1)));
            int[][] bent = new int[(int) (tries * Math.sqrt(effort))][];
            search.workers().run(bent.length, k -> bent[k] = bent(start, search.seed() + k));
            for (int[] order : bent) {
                incumbent.offer(order);
            }
        }
        byStretches(incumbent.best());
    }

    /** Shortens an order without letting the rules fall any further short. */
    public void polish(int[] order) {
        int[] whole = rules.count() <= MANY_RULES ? paths.improve(order, rules, paths.work(effort) / 2) : order;
        incumbent.offer(whole);
        byStretches(whole);
    }

    private int[] bent(int[] start, long seed) {
        ChainedSearch chained = paths.from(start, rules, seed);
        double each = Math.sqrt(effort);
        double first = FIRST_PRICE * paths.detour() / n;
        for (int stage = 0; stage < PRICES && !chained.keepsRules() && !search.stopped(); stage++) {
            chained.setPrice(first * StrictMath.pow(LAST_PRICE * n / FIRST_PRICE, stage / (PRICES - 1.0)));
            chained.descend();
            chained.kick(paths.work(each) / PRICES);
        }
        return paths.improve(Repair.nearest(rules, chained.order()), rules, paths.work(each) / 2);
    }

    private void byStretches(int[] order) {
        if (rules.count() > FEW_RULES) {
            incumbent.offer(Stretches.improve(steps, shape, rules, order, paths.work(effort), search));
        }
    }

    /** Returns the rules that hold an object to an end. */
    private Rules pins() {
        Rules.Builder pins = Rules.builder(n);
        for (int rule = 0; rule < rules.count(); rule++) {
            if (rules.isWindow(rule) && (rules.latest(rule) == 0 || rules.earliest(rule) == n - 1)) {
                pins.copy(rules, rule);
            }
        }
        return pins.build();
    }
}
