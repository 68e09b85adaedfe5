package org.seriation.path;

import java.util.SplittableRandom;

/**
 * The double bridge of Martin, Otto and Felten (1991), a move of four edges that a Lin-Kernighan chain cannot simply
 * undo. Most kicks find their edges by short random walks over the candidates, as Applegate, Cook and Rohe (2003) do,
 * so that the repair stays local. Some take long edges instead, and so rearrange whole clusters.
 */
final class Kicks {
    /** Steps in a walk. Shorter walks give kicks that are soon undone, and longer ones dearer repairs. */
    private static final int WALK = 25;

    /** One kick in this many starts at a long edge. */
    private static final int COARSE = 8;

    private final Tour tour;
    private final Costs costs;
    private final Candidates candidates;
    private final LinKernighan search;
    private final SplittableRandom random;
    private final int[] from = new int[4];

    Kicks(Tour tour, Costs costs, Candidates candidates, LinKernighan search, SplittableRandom random) {
        this.tour = tour;
        this.costs = costs;
        this.candidates = candidates;
        this.search = search;
        this.random = random;
    }

    /** Kicks the tour near an object, wakes what it touched, and returns by how much the tour is longer. */
    double kick(int centre) {
        boolean coarse = random.nextInt(COARSE) == 0;
        int[] longest = candidates.longest();
        // Every scale is as likely as any other.
        int among = (int) Math.min(longest.length, 8 * Math.pow(longest.length / 4.0, random.nextDouble()));
        for (int k = 0; k < from.length; k++) {
            int i = coarse ? longEdgeAt(longest[random.nextInt(among)]) : k == 0 ? centre : walk(centre);
            while (chosen(i, k) || search.isFixed(i, tour.next(i, 0))) {
                i = tour.next(i, 0);
            }
            int at = k;
            for (; at > 0 && tour.key(from[at - 1]) > tour.key(i); at--) {
                from[at] = from[at - 1];
            }
            from[at] = i;
        }
        return bridge(from[0], from[1], from[2], from[3]);
    }

    /** Cuts the tour after each of four objects, and turns the pieces A B C D into A D C B. */
    private double bridge(int a, int b, int c, int d) {
        int a2 = tour.next(a, 0);
        int b2 = tour.next(b, 0);
        int c2 = tour.next(c, 0);
        int d2 = tour.next(d, 0);
        search.exchange(a, a2, d, d2);
        search.exchange(a, d, c2, c);
        search.exchange(d, c, b2, b);
        search.exchange(c, b, a2, d2);
        return swap(a, a2, c2) + swap(b, b2, d2) + swap(c, c2, a2) + swap(d, d2, b2);
    }

    private double swap(int i, int lost, int won) {
        search.wake(i);
        search.wake(lost);
        return costs.of(i, won) - costs.of(i, lost);
    }

    private int longEdgeAt(int i) {
        int before = tour.next(i, 1);
        return costs.of(i, before) > costs.of(i, tour.next(i, 0)) ? before : i;
    }

    private int walk(int start) {
        int i = start;
        for (int step = 0; step < WALK; step++) {
            i = candidates.other[Candidates.WIDTH * i + random.nextInt(candidates.count[i])];
        }
        return i;
    }

    private boolean chosen(int i, int count) {
        for (int k = 0; k < count; k++) {
            if (from[k] == i) {
                return true;
            }
        }
        return false;
    }
}
