package org.seriation.solver.firstorder;

import org.seriation.api.EntryConsumer;
import org.seriation.api.Rows;

/**
 * Hildreth's method: moves a point towards its projection on the side rows, one row at a time.
 *
 * <p>A call sweeps the {@link BindingPairs} a few times, projects on each of the {@link Chains}, then sweeps every row once without over-relaxation, which settles an
 * isolated row exactly. It costs O(entries). Each row's first two terms are stored apart, because most have no more.
 */
final class RowSweeper {
    private static final int BINDING_SWEEPS = 6;

    private final SideRows sideRows;
    private final int[] firstColumn;
    private final int[] secondColumn;
    private final double[] first;
    private final double[] second;
    private final int[] restStart;
    private final int[] restColumn;
    private final double[] rest;
    private final double[] squaredNorm;
    private final double[] inverseNorm;
    private final BindingPairs binding;
    private final Chains chains;

    RowSweeper(SideRows sideRows) {
        this.sideRows = sideRows;
        int count = sideRows.count();
        firstColumn = new int[count];
        secondColumn = new int[count];
        first = new double[count];
        second = new double[count];
        restStart = new int[count + 1];
        restColumn = new int[Math.toIntExact(sideRows.rows().entryCount())];
        rest = new double[restColumn.length];
        squaredNorm = new double[count];
        inverseNorm = new double[count];
        binding = new BindingPairs(count);
        sideRows.rows().forEachEntry(new Reader());
        for (int row = 0; row < count; row++) {
            restStart[row + 1] += restStart[row];
            if (squaredNorm[row] == 0) {
                squaredNorm[row] = 1;
            }
            inverseNorm[row] = 1 / Math.sqrt(squaredNorm[row]);
        }
        chains = findChains(sideRows.rows());
    }

    /**
     * Changes {@code pulls}, the rows' multipliers, and {@code x} by {@code -A'} times as much. Returns the length of
     * the changes in the last sweep.
     */
    double improve(double[] x, double[] pulls) {
        binding.sweep(BINDING_SWEEPS, x, pulls);
        binding.clear();
        chains.project(x, pulls);
        return sweepAll(x, pulls);
    }

    private Chains findChains(Rows rows) {
        int[] tail = new int[first.length];
        int[] head = new int[first.length];
        double[] scale = new double[first.length];
        for (int row = 0; row < first.length; row++) {
            boolean capped = Double.isFinite(rows.upper(row));
            boolean oneSided = capped != Double.isFinite(rows.lower(row));
            boolean difference = first[row] != 0 && first[row] == -second[row] && restStart[row] == restStart[row + 1];
            boolean forwards = capped == (first[row] > 0);
            tail[row] = !(oneSided && difference) ? -1 : forwards ? firstColumn[row] : secondColumn[row];
            head[row] = forwards ? secondColumn[row] : firstColumn[row];
            scale[row] = forwards ? first[row] : second[row];
        }
        return new Chains(rows, tail, head, scale);
    }

    private double sweepAll(double[] x, double[] pulls) {
        double squares = 0;
        for (int row = 0; row < pulls.length; row++) {
            squares += relax(row, x, pulls);
        }
        return Math.sqrt(squares);
    }

    /** Gives one row its best multiplier, and returns the square of the distance that x moves. */
    private double relax(int row, double[] x, double[] pulls) {
        int i = firstColumn[row];
        int j = secondColumn[row];
        boolean pair = restStart[row] == restStart[row + 1];
        double value = first[row] * x[i] + second[row] * x[j] + (pair ? 0 : restValue(row, x));
        double pushed = value + pulls[row] * squaredNorm[row];
        double bound = sideRows.clamp(row, pushed);
        if (pushed == bound && pulls[row] == 0) {
            return 0;
        }
        double pull = (pushed - bound) / squaredNorm[row];
        double change = pull - pulls[row];
        pulls[row] = pull;
        x[i] -= change * first[row];
        x[j] -= change * second[row];
        if (!pair) {
            moveRest(row, change, x);
        } else if (pushed != bound) {
            binding.add(
                    row, i, first[row], j, second[row], bound, pushed > bound ? inverseNorm[row] : -inverseNorm[row]);
        }
        return change * change * squaredNorm[row];
    }

    private double restValue(int row, double[] x) {
        double value = 0;
        for (int k = restStart[row]; k < restStart[row + 1]; k++) {
            value += rest[k] * x[restColumn[k]];
        }
        return value;
    }

    private void moveRest(int row, double change, double[] x) {
        for (int k = restStart[row]; k < restStart[row + 1]; k++) {
            x[restColumn[k]] -= change * rest[k];
        }
    }

    private final class Reader implements EntryConsumer {
        private int stored;

        @Override
        public void accept(int row, int column, double value) {
            squaredNorm[row] += value * value;
            if (first[row] == 0) {
                firstColumn[row] = column;
                secondColumn[row] = column;
                first[row] = value;
            } else if (second[row] == 0) {
                secondColumn[row] = column;
                second[row] = value;
            } else {
                restColumn[stored] = column;
                rest[stored++] = value;
                restStart[row + 1]++;
            }
        }
    }
}
