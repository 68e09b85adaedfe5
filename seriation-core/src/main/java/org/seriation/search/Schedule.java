package org.seriation.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.seriation.api.kernels.KeySorter;
import org.seriation.matrix.Permutations;

/**
 * Turns an order that nearly keeps its gaps and windows into one that does, by list scheduling.
 *
 * <p>Each object in line takes the first free place that its rules allow, and later ones fill the holes. A hole that none
 * can fill is closed up, which breaks the gaps across it. The objects that then stand too late move up the line, further
 * each time that they do (Joslin and Clements' squeaky wheel, 1999). When that stalls, it starts again from the other
 * end (Li and Willis, 1992). A round takes about O(n + rules). It does not look at the criterion, moves most objects only
 * a few places, and may fail.
 */
final class Schedule {
    /** How many rounds in a row may leave no fewer objects late. */
    private static final int PATIENCE = 2;

    /** Schedules that succeed take a few runs of a few rounds. These limits keep a failure cheaper than annealing. */
    private static final int MOST_RUNS = 8;

    private static final int MOST_ROUNDS = 16;

    /** How far up the line an object goes each time that it is late: past one neighbour, and clear of a tie. */
    private static final double HURRY = 1.5;

    private static final int UNPLACED = -1;

    private final Links links;
    private final int n;
    private final int[] line;

    /** The place of each object, and then of the anchor. */
    private final int[] place;

    /** Leads from a place towards the first free one from there on. Objects may overrun the end. */
    private final int[] free;

    private final int[] occupant;
    private final int[] pending;
    private final int[] urgency;
    private final double[] turn;

    private Schedule(Links links) {
        this.links = links;
        n = links.objects;
        line = Permutations.identity(n);
        place = new int[n + 1];
        free = new int[2 * n + 1];
        occupant = new int[2 * n];
        pending = new int[links.other.length + 1];
        urgency = new int[n];
        turn = new double[n];
    }

    /** Returns a nearby order that keeps every rule, if it finds one. The gaps must form no cycle. */
    static Optional<int[]> near(int[] order, Links links, BooleanSupplier stop) {
        int[] line = order;
        for (int run = 0; run < MOST_RUNS && !stop.getAsBoolean(); run++) {
            boolean forwards = run % 2 == 0;
            Links arranged = links.arrangedAs(line);
            Schedule schedule = new Schedule(forwards ? arranged : arranged.mirrored());
            boolean kept = schedule.run(stop);
            line = Permutations.composed(line, schedule.line);
            if (kept) {
                return Optional.of(forwards ? line : Permutations.reversed(line));
            }
            line = Permutations.reversed(line);
        }
        return Optional.empty();
    }

    private boolean run(BooleanSupplier stop) {
        KeySorter sorter = new KeySorter(n);
        int fewest = Integer.MAX_VALUE;
        int last = MOST_ROUNDS;
        for (int round = 1; round <= Math.min(last, MOST_ROUNDS) && !stop.getAsBoolean(); round++) {
            fill();
            closeUp();
            int late = hurry();
            if (late == 0) {
                return true;
            }
            if (late < fewest) {
                fewest = late;
                last = round + PATIENCE;
            }
            sorter.sort(turn, line);
        }
        return false;
    }

    private void fill() {
        Arrays.fill(place, 0, n, UNPLACED);
        Arrays.fill(occupant, UNPLACED);
        Arrays.setAll(free, p -> p);
        for (int object : line) {
            admit(object);
        }
    }

    /** Places an object, after any of its predecessors that are behind it in line. */
    private void admit(int object) {
        pending[0] = object;
        for (int count = 1; count > 0; ) {
            int next = pending[count - 1];
            int before = count;
            double earliest = 0;
            for (int k = links.start[next]; k < links.start[next + 1]; k++) {
                if (links.sign[k] < 0) {
                    int from = place[links.other[k]];
                    earliest = Math.max(earliest, from + links.gap[k]);
                    if (from == UNPLACED) {
                        pending[count++] = links.other[k];
                    }
                }
            }
            if (count == before) {
                count--;
                if (place[next] == UNPLACED) {
                    take(next, (int) Math.min(n, earliest));
                }
            }
        }
    }

    private void take(int object, int earliest) {
        int p = earliest;
        while (free[p] != p) {
            free[p] = free[free[p]];
            p = free[p];
        }
        free[p] = p + 1;
        occupant[p] = object;
        place[object] = p;
    }

    private void closeUp() {
        for (int p = 0, count = 0; count < n; p++) {
            if (occupant[p] != UNPLACED) {
                line[count++] = occupant[p];
            }
        }
    }

    /** Works back from the end to the place by which each object is due, and returns how many break a rule or are late. */
    private int hurry() {
        int late = 0;
        for (int p = n - 1; p >= 0; p--) {
            int object = line[p];
            double due = p;
            for (int k = links.start[object]; k < links.start[object + 1]; k++) {
                if (links.sign[k] > 0) {
                    due = Math.min(due, place[links.other[k]] - links.gap[k]);
                } else if (links.other[k] == n && p < links.gap[k]) {
                    late++;
                }
            }
            place[object] = (int) Math.max(-n, due);
            if (due < p) {
                late++;
                urgency[object]++;
            }
            turn[object] = due - HURRY * urgency[object];
        }
        return late;
    }
}
