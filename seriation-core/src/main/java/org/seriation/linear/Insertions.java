package org.seriation.linear;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.seriation.multilevel.Level;
import org.seriation.search.Links;

/**
 * A {@link HeatBath} on a level of a graph.
 *
 * <p>A vertex's balance is its weight to the right less its weight to the left. Two neighbours' balances price their
 * exchange, so sliding a vertex along prices each place in O(1).
 *
 * <p>On a circle, each sweep cuts at a new place and fixes which way round every edge goes. Prices are exact until an
 * edge grows past half the circle, so this suits levels with few long edges.
 */
final class Insertions extends HeatBath {
    /** What a visit to a vertex costs besides its edges and its slide. */
    private static final int VISIT = 30;

    private final Level level;
    private final int[] start;
    private final int[] neighbours;
    private final double[] weights;
    private final int[] place;
    /** The centres when the circle was last cut. */
    private final double[] centres;
    // By place.
    private final double[] volume;
    private final double[] balance;
    /** The weight to the vertex being slid, and otherwise zero. */
    private final double[] link;

    /** The rules that a vertex must keep when it moves. It does not heed those of the ones it shifts. */
    private @Nullable Links links;

    private double least;
    private int target;

    Insertions(Level level, int[] order, SplittableRandom random, BooleanSupplier stop) {
        super(order, level.circle, random, stop);
        this.level = level;
        start = level.graph.start();
        neighbours = level.graph.neighbours();
        weights = level.graph.weights();
        int n = order.length;
        place = new int[n];
        centres = new double[n];
        volume = new double[n];
        balance = new double[n];
        link = new double[n];
        measure();
    }

    Insertions keeping(Links rules) {
        links = rules;
        return this;
    }

    /** Returns the least that a sweep costs. */
    static double sweepWork(Level level) {
        return (double) VISIT * level.size() + (level.circle ? 3 : 2) * level.graph.work();
    }

    @Override
    boolean sweep(double temperature, double margin, int reach) {
        if (level.circle) {
            cutAnew();
        }
        int last = order.length - 1;
        boolean moved = false;
        for (int vertex = 0; vertex <= last; vertex++) {
            int p = place[vertex];
            int noise = random.nextInt() - p;
            scatter(vertex);
            least = temperature * noise(noise + p);
            target = p;
            slideRight(p, Math.min(last, p + room(vertex, 1, reach)), temperature, margin, noise);
            slideLeft(p, Math.max(0, p - room(vertex, -1, reach)), temperature, margin, noise);
            if (target != p) {
                move(p, target);
                moved = true;
            }
            clear(vertex);
        }
        work += (long) sweepWork(level);
        return moved;
    }

    private int room(int vertex, int way, int reach) {
        return links == null ? reach : Math.min(reach, links.room(vertex, way, place));
    }

    private void scatter(int vertex) {
        if (level.circle) {
            // Passing a neighbour whose edge goes the other way round does not turn that edge.
            for (int k = start[vertex]; k < start[vertex + 1]; k++) {
                int j = neighbours[k];
                link[place[j]] = Math.abs(centres[j] - centres[vertex]) > level.half ? 0 : weights[k];
            }
        } else {
            for (int k = start[vertex]; k < start[vertex + 1]; k++) {
                link[place[neighbours[k]]] = weights[k];
            }
        }
    }

    private void clear(int vertex) {
        for (int k = start[vertex]; k < start[vertex + 1]; k++) {
            link[place[neighbours[k]]] = 0;
        }
    }

    private void slideRight(int p, int end, double temperature, double margin, int noise) {
        double size = volume[p];
        double own = balance[p];
        double best = least;
        double change = 0;
        int q = p + 1;
        for (; q <= end && change <= margin; q++) {
            double w = link[q];
            change += volume[q] * (w - own) + size * (w + balance[q]);
            own -= w + w;
            double noisy = change + temperature * noise(noise + q);
            if (noisy < best) {
                best = noisy;
                target = q;
            }
        }
        least = best;
        work += 2L * (q - p);
    }

    private void slideLeft(int p, int end, double temperature, double margin, int noise) {
        double size = volume[p];
        double own = balance[p];
        double best = least;
        double change = 0;
        int q = p - 1;
        for (; q >= end && change <= margin; q--) {
            double w = link[q];
            change += volume[q] * (w + own) + size * (w - balance[q]);
            own += w + w;
            double noisy = change + temperature * noise(noise + q);
            if (noisy < best) {
                best = noisy;
                target = q;
            }
        }
        least = best;
        work += 2L * (p - q);
    }

    /** The links stay where they were, except that those passed are wiped, so that {@link #clear} finds the rest. */
    private void move(int from, int to) {
        int vertex = order[from];
        double size = volume[from];
        double own = balance[from];
        int step = to > from ? 1 : -1;
        double twice = 2.0 * step;
        for (int p = from; p != to; p += step) {
            int q = p + step;
            double turned = twice * link[q];
            link[q] = 0;
            own -= turned;
            balance[p] = balance[q] + turned;
            volume[p] = volume[q];
            order[p] = order[q];
            place[order[p]] = p;
        }
        order[to] = vertex;
        volume[to] = size;
        balance[to] = own;
        place[vertex] = to;
        work += 2L * Math.abs(to - from);
    }

    private void cutAnew() {
        int n = order.length;
        // Rules are about places, so they fix the cut.
        int turn = links == null ? random.nextInt(n / 4, n - n / 4) : 0;
        for (int vertex = 0; vertex < n; vertex++) {
            int p = place[vertex] + turn;
            order[p < n ? p : p - n] = vertex;
        }
        measure();
    }

    private void measure() {
        level.centres(order, centres);
        for (int p = 0; p < order.length; p++) {
            int vertex = order[p];
            double sum = 0;
            for (int k = start[vertex]; k < start[vertex + 1]; k++) {
                sum += weights[k] * Math.copySign(1, level.way(centres[vertex], centres[neighbours[k]]));
            }
            place[vertex] = p;
            volume[p] = level.volumes[vertex];
            balance[p] = sum;
        }
    }
}
