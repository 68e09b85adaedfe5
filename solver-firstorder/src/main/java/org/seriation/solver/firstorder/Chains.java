package org.seriation.solver.firstorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seriation.api.Rows;
import org.seriation.api.kernels.IsotonicRegression;

/**
 * Long paths of rows {@code x_i + gap <= x_j}, each projected on exactly.
 *
 * <p>Row by row, a push needs many sweeps to cross a chain. Less the gaps, the projection on the whole chain is an
 * isotonic regression, in O(length). The rows' graph is cut into paths, the longest first, in O(rows); rows on or after
 * a cycle are left out.
 */
final class Chains {
    /** Over-relaxed sweeps cross a shorter path within a pass or two. */
    private static final int FEWEST_LINKS = 16;

    private static final int NONE = -1;

    private final List<Chain> chains = new ArrayList<>();
    private final IsotonicRegression regression;
    private final double[] free;
    private final double[] fitted;

    /**
     * Link k is a row that joins column k to column k + 1.
     *
     * @param scale each row's coefficient on its earlier column
     * @param offset the sum of the gaps before each column
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Chain(int[] rows, int[] columns, double[] scale, double[] offset) {}

    /**
     * Finds the chains among some rows.
     *
     * @param tail each row's earlier column, or a negative number if it is not of this form
     * @param head each row's later column
     * @param scale each row's coefficient on its earlier column
     */
    Chains(Rows rows, int[] tail, int[] head, double[] scale) {
        int[] reachedBy = new int[rows.columns()];
        int[] sorted = sort(tail, head, reachedBy);
        int[] path = new int[reachedBy.length];
        int longest = 0;
        for (int k = sorted.length - 1; k >= 0; k--) {
            int first = path.length;
            for (int column = sorted[k]; reachedBy[column] != NONE; column = tail[path[first]]) {
                path[--first] = reachedBy[column];
                reachedBy[column] = NONE;
            }
            if (path.length - first >= FEWEST_LINKS) {
                chains.add(chain(rows, Arrays.copyOfRange(path, first, path.length), tail, head, scale));
                longest = Math.max(longest, path.length - first + 1);
            }
        }
        regression = new IsotonicRegression(longest);
        free = new double[longest];
        fitted = new double[longest];
    }

    /** Gives each chain's rows their best multipliers in {@code pulls}, and changes {@code x} by {@code -A'} times as much. */
    void project(double[] x, double[] pulls) {
        for (int k = 0; k < chains.size(); k++) {
            Chain chain = chains.get(k);
            release(chain, x, pulls);
            regression.fit(fitted, chain.columns.length);
            settle(chain, x, pulls);
        }
    }

    /** Works out where the columns would be without this chain, less their offsets. */
    private void release(Chain chain, double[] x, double[] pulls) {
        double behind = 0;
        for (int k = 0; k < chain.columns.length; k++) {
            double ahead = k < chain.rows.length ? pulls[chain.rows[k]] * chain.scale[k] : 0;
            free[k] = x[chain.columns[k]] + ahead - behind - chain.offset[k];
            fitted[k] = free[k];
            behind = ahead;
        }
    }

    /** A link's force is what the columns before it in its pool were moved back by. */
    private void settle(Chain chain, double[] x, double[] pulls) {
        double behind = 0;
        for (int k = 0; k < chain.columns.length; k++) {
            double ahead = 0;
            if (k < chain.rows.length) {
                ahead = fitted[k] < fitted[k + 1] ? 0 : Math.max(0, behind + free[k] - fitted[k]);
                pulls[chain.rows[k]] = ahead / chain.scale[k];
            }
            x[chain.columns[k]] = fitted[k] + chain.offset[k];
            behind = ahead;
        }
    }

    private static Chain chain(Rows rows, int[] links, int[] tail, int[] head, double[] scale) {
        Chain chain =
                new Chain(links, new int[links.length + 1], new double[links.length], new double[links.length + 1]);
        chain.columns[0] = tail[links[0]];
        for (int k = 0; k < links.length; k++) {
            int row = links[k];
            chain.columns[k + 1] = head[row];
            chain.scale[k] = scale[row];
            chain.offset[k + 1] = chain.offset[k] - (scale[row] > 0 ? rows.upper(row) : rows.lower(row)) / scale[row];
        }
        return chain;
    }

    /**
     * Kahn's topological sort. Its queue lists the columns by the length of their longest paths, and the row that frees
     * a column is the last of such a path.
     */
    private static int[] sort(int[] tail, int[] head, int[] reachedBy) {
        int[] waiting = new int[reachedBy.length];
        int[] firstLeaving = new int[reachedBy.length];
        int[] nextLeaving = new int[tail.length];
        Arrays.fill(firstLeaving, NONE);
        Arrays.fill(reachedBy, NONE);
        for (int row = 0; row < tail.length; row++) {
            if (tail[row] >= 0) {
                waiting[head[row]]++;
                nextLeaving[row] = firstLeaving[tail[row]];
                firstLeaving[tail[row]] = row;
            }
        }
        int[] queue = new int[reachedBy.length];
        int written = 0;
        for (int column = 0; column < queue.length; column++) {
            if (waiting[column] == 0) {
                queue[written++] = column;
            }
        }
        for (int read = 0; read < written; read++) {
            for (int row = firstLeaving[queue[read]]; row != NONE; row = nextLeaving[row]) {
                if (--waiting[head[row]] == 0) {
                    reachedBy[head[row]] = row;
                    queue[written++] = head[row];
                }
            }
        }
        return Arrays.copyOf(queue, written);
    }
}
