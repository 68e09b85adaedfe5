package org.seriation.path;

import java.util.Arrays;

/**
 * Lin and Kernighan's variable-depth search (1973), with sequential 3-opt moves as its steps, as in Helsgaun (2000).
 * One step covers 2-opt and Or-opt moves. A chain breaks the edge (t1, t2); each step adds (t2, t3) and (t4, t5), breaks
 * (t3, t4) and (t5, t6), and closes the tour with (t6, t1), which the next step breaks again. The chain ends as soon as
 * a closed tour is shorter, and is undone if none is. Under rules, a tour must be shorter by more than its {@link
 * Penalty} rises, as in Helsgaun (2017).
 */
final class LinKernighan {
    /** Steps in a chain. Longer chains seldom succeed, and the time is better spent on kicks. */
    private static final int DEPTH = 15;

    /** A gain below this share of the costs in it may be rounding error, and taking it could go round in circles. */
    private static final double ROUNDING = 1e-12;

    private final Tour tour;
    private final Costs costs;
    private final Penalty penalty;
    private final int[] count;
    private final int[] other;
    private final double[] cost;
    final double leastGain;

    // The objects whose surroundings have changed since a chain last failed from them.
    private final int[] queue;
    private final boolean[] queued;
    private int head;
    private int waiting;

    // The exchanges since the last commit, four objects each.
    private int[] journal = new int[1024];
    private int written;

    // The edges that this chain has added, which it may not break: t2, t3, t4 and t5 of each step.
    private final int[] added = new int[4 * DEPTH];
    private int addedLength;

    // The last chain to add an edge at each object, which spares most looks through that list.
    private final int[] touched;
    private int chains;

    // The best way to go on that this step has found.
    private double bestGain;
    private int best3;
    private int best4;
    private int best5;
    private int best6;

    private long work;

    LinKernighan(Tour tour, Costs costs, Candidates candidates, Penalty penalty) {
        this.penalty = penalty;
        this.tour = tour;
        this.costs = costs;
        count = candidates.count;
        other = candidates.other;
        cost = candidates.cost;
        queue = new int[tour.size()];
        queued = new boolean[tour.size()];
        touched = new int[tour.size()];
        double largest = 0;
        for (int i = 0; i < queue.length; i++) {
            largest = Math.max(largest, Math.abs(costs.plain(i, tour.next(i, 0))) + Math.abs(costs.potential[i]));
        }
        leastGain = ROUNDING * largest;
    }

    /** Returns the work so far, in steps. */
    double work() {
        return (double) work + penalty.work();
    }

    boolean isFixed(int i, int j) {
        return penalty.pins(i, j);
    }

    void wake(int i) {
        if (!queued[i]) {
            queued[i] = true;
            queue[(head + waiting++) % queue.length] = i;
        }
    }

    boolean awake() {
        return waiting > 0;
    }

    /** Forgets the objects that are waiting. */
    void sleep() {
        while (awake()) {
            poll();
        }
    }

    private int poll() {
        int i = queue[head];
        head = (head + 1) % queue.length;
        waiting--;
        queued[i] = false;
        return i;
    }

    /** Tries chains from the object that has waited longest, and returns by how much the tour is shorter. */
    double improve() {
        int t1 = poll();
        int before = tour.next(t1, 1);
        double gain = chain(t1, tour.next(t1, 0));
        return gain > 0 ? gain : chain(t1, before);
    }

    /** Makes a {@linkplain Tour#exchange 2-opt move} that can be undone. */
    void exchange(int a, int b, int c, int d) {
        if (written == journal.length) {
            journal = Arrays.copyOf(journal, 2 * written);
        }
        journal[written++] = a;
        journal[written++] = b;
        journal[written++] = c;
        journal[written++] = d;
        tour.exchange(a, b, c, d);
    }

    void commit() {
        written = 0;
    }

    /** Goes back to the tour of the last commit. */
    void undo() {
        undoTo(0);
    }

    private void undoTo(int mark) {
        for (; written > mark; written -= 4) {
            tour.exchange(journal[written - 4], journal[written - 2], journal[written - 3], journal[written - 1]);
        }
    }

    private double chain(int t1, int second) {
        if (isFixed(t1, second)) {
            return 0;
        }
        int mark = written;
        chains++;
        int t2 = second;
        double open = costs.of(t1, t2);
        for (addedLength = 0; addedLength < added.length; t2 = best6, open = bestGain) {
            bestGain = Double.NEGATIVE_INFINITY;
            double gain = step(t1, t2, open);
            if (gain > 0) {
                for (int e = mark; e < written; e++) {
                    wake(journal[e]);
                }
                return gain;
            }
            if (bestGain == Double.NEGATIVE_INFINITY || bestGain <= cost[Candidates.WIDTH * best6]) {
                break;
            }
            move(t1, t2, best3, best4, best5, best6);
            add(t2, best3);
            add(best4, best5);
        }
        undoTo(mark);
        return 0;
    }

    /** Makes the first move that shortens the tour and returns its gain, or else notes the best and returns 0. */
    private double step(int t1, int t2, double open) {
        work++;
        for (int e = Candidates.WIDTH * t2, end = e + count[t2]; e < end && cost[e] < open; e++) {
            int t3 = other[e];
            if (tour.adjacent(t2, t3)) {
                continue;
            }
            for (int onwards = 0; onwards < 2; onwards++) {
                int t4 = tour.next(t3, direction(t1, t2) ^ 1 ^ onwards);
                if (!breakable(t3, t4)) {
                    continue;
                }
                double gain = open - cost[e] + costs.of(t3, t4);
                if (onwards == 0 && gain - costs.of(t1, t4) > leastGain) {
                    int mark = written;
                    exchange(t1, t2, t4, t3);
                    if (keeps(gain - costs.of(t1, t4), mark)) {
                        return gain - costs.of(t1, t4);
                    }
                }
                double closed = thirdEdge(t1, t2, t3, t4, gain, onwards == 1);
                if (closed > 0) {
                    return closed;
                }
            }
        }
        return 0;
    }

    /** If t4 lies beyond t3, then t2 to t3 has become a loop, and the third edge must break it. */
    private double thirdEdge(int t1, int t2, int t3, int t4, double open, boolean loop) {
        for (int e = Candidates.WIDTH * t4, end = e + count[t4]; e < end && cost[e] < open; e++) {
            int t5 = other[e];
            if (t5 == t1 || tour.adjacent(t4, t5)) {
                continue;
            }
            boolean inside = tour.between(t2, t5, loop ? t3 : t4, direction(t1, t2));
            // Bit 0 allows the edge after t5, and bit 1 the edge before it.
            int sides = loop ? (!inside ? 0 : t5 == t2 ? 1 : 3) : inside ? 1 : 2;
            for (; sides != 0; sides &= sides - 1) {
                int t6 = tour.next(t5, direction(t1, t2) ^ 1 ^ (sides & 1));
                double gain = open - cost[e] + costs.of(t5, t6);
                double closed = gain - costs.of(t1, t6);
                if (closed > leastGain && !isFixed(t5, t6)) {
                    int mark = written;
                    move(t1, t2, t3, t4, t5, t6);
                    if (keeps(closed, mark)) {
                        return closed;
                    }
                } else if (gain > bestGain && breakable(t5, t6)) {
                    bestGain = gain;
                    best3 = t3;
                    best4 = t4;
                    best5 = t5;
                    best6 = t6;
                }
            }
        }
        return 0;
    }

    private void move(int t1, int t2, int t3, int t4, int t5, int t6) {
        int direction = direction(t1, t2);
        if (tour.next(t3, direction) != t4) {
            exchange(t1, t2, t4, t3);
            exchange(t1, t4, t6, t5);
        } else if (tour.next(t5, direction) == t6) {
            exchange(t1, t2, t3, t4);
            exchange(t1, t3, t6, t5);
            exchange(t3, t5, t2, t4);
        } else {
            exchange(t1, t2, t6, t5);
            exchange(t2, t5, t3, t4);
        }
    }

    /** Undoes a move if the rules cost more than it gains. That may leave the whole tour turned round. */
    private boolean keeps(double gain, int mark) {
        if (penalty.accepts(gain - leastGain)) {
            return true;
        }
        undoTo(mark);
        return false;
    }

    private int direction(int t1, int t2) {
        return tour.next(t1, 0) == t2 ? 0 : 1;
    }

    private void add(int i, int j) {
        added[addedLength++] = i;
        added[addedLength++] = j;
        touched[i] = chains;
        touched[j] = chains;
    }

    private boolean breakable(int i, int j) {
        for (int e = 0; e < addedLength && touched[i] == chains; e += 2) {
            if ((added[e] == i && added[e + 1] == j) || (added[e] == j && added[e + 1] == i)) {
                return false;
            }
        }
        return !isFixed(i, j);
    }
}
