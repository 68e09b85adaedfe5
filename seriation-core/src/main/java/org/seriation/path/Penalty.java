package org.seriation.path;

import java.util.Arrays;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;

/**
 * What a tour pays for the rules: a price for each place by which they fall short, in the better of its two directions.
 * Places are counted from an anchor that keeps its own: the depot on a line, and on a circle the object with the
 * narrowest window. Measuring takes O(sqrt n) and a look at every rule.
 */
final class Penalty {
    private static final int NONE = -1;

    /** Rules or segments that can be read in the time of one step of the search. */
    private static final double READS_PER_STEP = 100;

    private final Tour tour;
    private final Rules rules;
    private final int[] name;
    private final int[] before;
    private final int depot;
    private int anchor;
    private int anchorPlace;
    private int first = NONE;
    private int last = NONE;

    private double price;
    private long shortfall;
    private int direction;
    private long measurements;

    /** Takes a tour in which {@code start[p]} is called p, and that has not changed yet. */
    Penalty(Tour tour, Rules rules, int[] start) {
        this.tour = tour;
        this.rules = rules;
        name = Permutations.inverse(start);
        before = new int[tour.segments()];
        depot = start.length;
        boolean line = tour.size() > depot;
        anchor = line ? depot : 0;
        int narrowest = Integer.MAX_VALUE;
        for (int rule = 0; rule < rules.count(); rule++) {
            if (rules.isWindow(rule)) {
                int i = name[rules.object(rule)];
                first = line && i == 0 && rules.latest(rule) == 0 ? i : first;
                last = line && i == depot - 1 && rules.earliest(rule) == depot - 1 ? i : last;
                if (!line && rules.latest(rule) - rules.earliest(rule) < narrowest) {
                    narrowest = rules.latest(rule) - rules.earliest(rule);
                    anchor = i;
                }
            }
        }
        anchorPlace = anchor;
        shortfall = measure();
    }

    /** Returns whether an edge holds an object to the end of the line at which it must stand. */
    boolean pins(int i, int j) {
        return (i == depot && (j == first || j == last)) || (j == depot && (i == first || i == last));
    }

    void setPrice(double perPlace) {
        price = perPlace;
    }

    /** Returns the shortfall of the last tour that was accepted. */
    long shortfall() {
        return shortfall;
    }

    /** Takes the tour to be one that had this shortfall. */
    void reset(long known) {
        shortfall = known;
    }

    /** Accepts the tour as it is now, unless the rules cost more than the gain in length. */
    boolean accepts(double gain) {
        long now = measure();
        if (gain < charge(now - shortfall)) {
            return false;
        }
        shortfall = now;
        return true;
    }

    /** Returns what a rise in the shortfall costs. The price may be infinite. */
    double charge(long rise) {
        return rise == 0 ? 0 : price * (double) rise;
    }

    double work() {
        return (double) measurements * (1 + (before.length + 4.0 * rules.count()) / READS_PER_STEP);
    }

    /** Returns the tour's objects, without the depot, as the rules like them best. */
    int[] order() {
        measure();
        int[] fromAnchor = tour.order(anchor, direction);
        int[] order = new int[depot];
        Arrays.setAll(order, p -> fromAnchor[Math.floorMod(p - anchorPlace, fromAnchor.length)]);
        return order;
    }

    long measure() {
        if (rules.count() == 0) {
            return 0;
        }
        measurements++;
        tour.count(before);
        int origin = tour.place(anchor, before);
        long forwards = 0;
        long backwards = 0;
        for (int rule = 0; rule < rules.count(); rule++) {
            boolean window = rules.isWindow(rule);
            int one = tour.place(name[window ? rules.object(rule) : rules.before(rule)], before) - origin;
            int other = window ? 0 : tour.place(name[rules.after(rule)], before) - origin;
            forwards += shortfall(rule, place(one), place(other));
            backwards += shortfall(rule, place(-one), place(-other));
        }
        direction = backwards < forwards ? 1 : 0;
        return Math.min(forwards, backwards);
    }

    private int place(int fromAnchor) {
        int place = anchorPlace + fromAnchor;
        return place < 0 ? place + tour.size() : place >= tour.size() ? place - tour.size() : place;
    }

    private int shortfall(int rule, int one, int other) {
        return rules.isWindow(rule)
                ? Math.max(0, Math.max(rules.earliest(rule) - one, one - rules.latest(rule)))
                : Math.max(0, rules.gap(rule) - (other - one));
    }
}
