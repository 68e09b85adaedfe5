package org.seriation.groups;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.seriation.api.Move;
import org.seriation.constraints.GroupRule;
import org.seriation.constraints.GroupTree;
import org.seriation.constraints.RuleWatch;
import org.seriation.constraints.Rules;
import org.seriation.search.Landscape;

/**
 * Simulated annealing over moves that keep groups whole: a child of a block in the {@link GroupTree} is swapped with a
 * sibling, put beside it, or turned round with all between them.
 *
 * <p>A move that misses the other rules by more is refused, and one that misses them by less is taken. Moves of objects
 * and of blocks differ in cost and effect by orders of magnitude, so each kind has half of the work and a temperature of
 * its own. That starts only as high as the sweeps that can be afforded will bring down again.
 */
final class BlockAnnealer {
    private static final int PROBES = 200;

    /** With the first number of sweeps there is only time to descend, and with the second to melt and freeze. */
    private static final double FEW_SWEEPS = 20;

    private static final double MANY_SWEEPS = 3000;

    /** The last part of the work is a descent. */
    private static final double COOLING = 0.9;

    /** A mere descent ends once one of these periods brings only this share of all that it has gained. */
    private static final int PERIODS = 8;

    private static final double STALLED = 0.01;

    /** The cost of drawing a proposal, and of following each object that it moves. */
    static final double DRAWING = 30;

    private static final double WATCHING = 4;

    /** The work between two looks at the temperature and the stop signal. */
    private static final double MOST_PER_ROUND = 1e6;

    private final GroupTree tree;
    private final Landscape landscape;
    private final double initial;
    private final RuleWatch watch;
    private final BlockMove blocks;
    private final Move[] moves;
    private final SplittableRandom random;
    private final double pricingCost;
    private final double movingCost;
    private final int[] order;

    /** The order with the proposal made, and otherwise the same. */
    private final int[] trial;

    /** Whether no rule can notice how a block's children are arranged, so that the watch need not be told. */
    private final boolean[] unwatched;

    private double spent;
    private double gained;

    BlockAnnealer(
            Rules rules,
            GroupTree tree,
            Landscape landscape,
            double scoringCost,
            int[] start,
            SplittableRandom random) {
        this.tree = tree;
        this.random = random;
        order = start.clone();
        trial = start.clone();
        watch = new RuleWatch(rules, tree, order);
        blocks = new BlockMove(landscape, scoringCost, order);
        this.landscape = landscape;
        initial = landscape.value(order);
        moves = EnumSet.copyOf(blocks.deltas().moves()).toArray(new Move[0]);
        pricingCost = landscape.pricingCost();
        movingCost = landscape.movingCost();
        unwatched = new boolean[tree.nodes()];
        boolean plain = rules.count() == 0
                && watch.missed() == 0
                && rules.groupRules().stream().allMatch(GroupRule::isTogether);
        for (int block = tree.root(); block < tree.nodes(); block++) {
            unwatched[block] = plain && tree.children(block).length == tree.size(block);
        }
    }

    /** Returns the order at the end, which may be worse than the start unless the heat, from 0 to 1, is 0. */
    int[] run(double heat, double work, BooleanSupplier stop) {
        int kinds = tree.nodes() > order.length + 1 ? 2 : 1;
        Schedule[] schedules = new Schedule[kinds];
        Arrays.setAll(schedules, kind -> schedule(kind == 1, heat, work / kinds));
        boolean descends = Arrays.stream(schedules).allMatch(schedule -> schedule.hot() == 0);
        double round = Math.min(MOST_PER_ROUND, work / 1000);
        double[] used = new double[kinds];
        double all = 0;
        for (int period = 1; period <= PERIODS; period++) {
            double before = gained;
            long missed = watch.missed();
            for (; all < work * period / PERIODS && !stop.getAsBoolean(); all += spent) {
                int kind = used[kinds - 1] < used[0] ? 1 : 0;
                double temperature = schedules[kind].at(all / work / COOLING);
                for (spent = 0; spent < round; ) {
                    propose(draw(kind == 1), temperature * random.nextExponential(), false);
                }
                used[kind] += spent;
            }
            if (descends && watch.missed() == missed && gained - before <= STALLED * gained) {
                break;
            }
        }
        return order;
    }

    private record Schedule(double hot, double cold) {
        double at(double time) {
            return time >= 1 || hot == 0 ? 0 : hot * StrictMath.pow(cold / hot, time);
        }
    }

    /** Prices some moves, to learn how large their changes are and how many can be afforded. */
    private Schedule schedule(boolean ofBlocks, double heat, double work) {
        double[] changes = new double[PROBES];
        int count = 0;
        int probes = 0;
        for (spent = 0; heat > 0 && probes < PROBES && spent < work / FEW_SWEEPS; probes++) {
            changes[count] = Math.abs(propose(draw(ofBlocks), Double.NEGATIVE_INFINITY, true));
            count += changes[count] > 0 && Double.isFinite(changes[count]) ? 1 : 0;
        }
        // About one move of an object in ten is made, which probing does not show.
        double each = spent / probes + (ofBlocks ? 0 : movingCost / 10);
        double sweeps = work / each / (ofBlocks ? tree.nodes() - order.length : order.length);
        if (count == 0 || sweeps <= FEW_SWEEPS) {
            return new Schedule(0, 0);
        }
        Arrays.sort(changes, 0, count);
        double cold = changes[count / 10] / 10;
        double share = Math.min(1, StrictMath.log(sweeps / FEW_SWEEPS) / StrictMath.log(MANY_SWEEPS / FEW_SWEEPS));
        return new Schedule(cold * StrictMath.pow(changes[count / 2] / cold, heat * share), cold);
    }

    /** Returns a block, or else the place of an object. */
    private int draw(boolean block) {
        return block ? random.nextInt(order.length + 1, tree.nodes()) : random.nextInt(order.length);
    }

    /** Proposes a move of what was drawn. If it is only probing, it returns the change, or 0 if there is no move. */
    private double propose(int drawn, double limit, boolean probing) {
        spent += DRAWING;
        boolean object = drawn < order.length;
        int parent = tree.parent(object ? order[drawn] : drawn);
        int first = object ? drawn : watch.first(drawn);
        int last = object ? drawn : watch.last(drawn);
        int before = first - watch.first(parent);
        int after = watch.last(parent) - last;
        if (tree.isRigid(parent) || (!object && random.nextInt(5) == 0)) {
            blocks.begin(first, last);
            return object ? 0 : moveBlocks(first, last, limit, probing);
        }
        boolean forwards = before == 0 || (after > 0 && random.nextBoolean());
        int place = forwards ? last + distance(after, last - first + 1) : first - distance(before, last - first + 1);
        int sibling = order[place];
        while (sibling != tree.root() && tree.parent(sibling) != parent) {
            sibling = tree.parent(sibling);
        }
        boolean lone = sibling < order.length;
        if (object && lone) {
            return moveObject(moves[random.nextInt(moves.length)], first, place, parent, limit, probing);
        }
        int otherFirst = lone ? place : watch.first(sibling);
        int otherLast = lone ? place : watch.last(sibling);
        if (otherFirst <= last && first <= otherLast) {
            // Only groups that a repair had to split can lie across one another.
            return 0;
        }
        int from = Math.min(first, otherFirst);
        int to = Math.max(last, otherLast);
        plan(from, to, last - first + 1, otherLast - otherFirst + 1, forwards);
        return moveBlocks(from, to, limit, probing);
    }

    /** Draws a distance that is about uniform in its logarithm. A block goes in strides, and less often far, which costs. */
    private int distance(int room, int stride) {
        int strides = 1 + (room - 1) / stride;
        int scales = Integer.SIZE - Integer.numberOfLeadingZeros(strides);
        int bits =
                1 + (stride == 1 ? random.nextInt(scales) : Math.min(random.nextInt(scales), random.nextInt(scales)));
        return 1 + random.nextInt((int) Math.min(room, (long) stride << bits));
    }

    /** Turning the stretch round takes the mover to the far end. What is then turned back decides the kind of move. */
    private void plan(int from, int to, int mover, int sibling, boolean forwards) {
        blocks.begin(from, to);
        int kind = random.nextInt(3);
        if (kind == 0) {
            return;
        }
        int other = kind == 1 ? 0 : sibling;
        int front = forwards ? other : mover;
        int back = forwards ? mover : other;
        blocks.thenReverse(from + front, to - back);
        if (random.nextInt(3) > 0) {
            blocks.thenReverse(from, from + front - 1);
        }
        if (random.nextInt(3) > 0) {
            blocks.thenReverse(to - back + 1, to);
        }
    }

    /** Pricing is the cheaper test, so it comes first unless there are rules to mend. */
    private double moveObject(Move move, int place, int other, int parent, double limit, boolean probing) {
        double span = landscape.span(move, Math.abs(other - place));
        spent += pricingCost * span;
        if (probing) {
            return blocks.deltas().change(move, place, other);
        }
        long missed = watch.missed();
        boolean cheap = blocks.deltas().changesByLess(move, place, other, limit);
        if (cheap || missed > 0) {
            int from = Math.min(place, other);
            int to = Math.max(place, other);
            move.apply(trial, place, other);
            long now = unwatched[parent] ? missed : watched(from, to);
            if (now < missed || (cheap && now == missed)) {
                gained -= blocks.deltas().change(move, place, other);
                blocks.deltas().make(move, place, other);
                spent += movingCost * span + to - from;
            } else {
                takeBack(from, to);
            }
        }
        return 0;
    }

    private double moveBlocks(int from, int to, double limit, boolean probing) {
        long missed = watch.missed();
        blocks.applyTo(trial);
        long now = watched(from, to);
        double change = 0;
        double allowed = now < missed && !probing ? Double.POSITIVE_INFINITY : limit;
        if (now <= missed) {
            change = blocks.tryOut(trial, initial - gained, allowed);
            spent += blocks.cost();
        }
        if (now > missed || !(change < allowed)) {
            takeBack(from, to);
        } else {
            gained -= change;
        }
        return change;
    }

    private void takeBack(int from, int to) {
        System.arraycopy(order, from, trial, from, to - from + 1);
        watched(from, to);
    }

    private long watched(int from, int to) {
        spent += WATCHING * (to - from + 1);
        watch.update(trial, from, to);
        return watch.missed();
    }
}
