package org.seriation.matrix;

import org.seriation.api.EntryConsumer;

/** A table with every entry stored. */
public final class DenseRows implements RowStore {
    /** How many rows are fetched together. */
    private static final int BATCH = 32;

    /** The entries in a line of cache. */
    private static final int LINE = 8;

    /** Further along a row than this, the processor fetches ahead by itself. */
    private static final int MOST_FETCHED = 16 * LINE;

    private final double[][] values;

    /** Keeps the compiler from dropping loads whose values are not needed. */
    @SuppressWarnings("UnusedVariable")
    private double fetched;

    /** Keeps at least one row, all of one length, without copying. */
    public DenseRows(double[][] values) {
        this.values = values;
    }

    /** Returns the table itself, which must not be written to. */
    public double[][] values() {
        return values;
    }

    @Override
    public int rows() {
        return values.length;
    }

    @Override
    public int columns() {
        return values[0].length;
    }

    @Override
    public long entryCount() {
        return (long) rows() * columns();
    }

    @Override
    public double get(int row, int column) {
        return values[row][column];
    }

    @Override
    public double dot(int row, double[] vector) {
        return Vectors.dot(values[row], vector);
    }

    @Override
    public double dot(int row, int other) {
        return Vectors.dot(values[row], values[other]);
    }

    @Override
    public double squaredDistance(int row, int other) {
        return Vectors.squaredDistance(values[row], values[other]);
    }

    @Override
    public void addTo(int row, double scale, double[] vector) {
        Vectors.add(scale, values[row], vector);
    }

    @Override
    public void addRows(int from, int to, double[] x, double[] vector) {
        Vectors.addRows(values, from, to, columns(), x, vector);
    }

    @Override
    public int fetch(int[] order, int p) {
        if (p % BATCH == 0) {
            // Half of these are in cache already, whichever way the pass runs.
            int to = Math.min(order.length, p + BATCH);
            double sum = 0;
            for (int column = 0; column < Math.min(columns(), MOST_FETCHED); column += LINE) {
                for (int q = Math.max(0, p - BATCH); q < to; q++) {
                    sum += values[order[q]][column];
                }
            }
            fetched = sum;
        }
        return order[p];
    }

    @Override
    public void forEachInRow(int row, EntryConsumer consumer) {
        for (int column = 0; column < values[row].length; column++) {
            if (values[row][column] != 0) {
                consumer.accept(row, column, values[row][column]);
            }
        }
    }

    @Override
    public DenseRows scaled(double[] scale) {
        double[][] scaled = new double[rows()][columns()];
        for (int row = 0; row < scaled.length; row++) {
            addTo(row, scale[row], scaled[row]);
        }
        return new DenseRows(scaled);
    }

    /** Copies the rows, so that they lie in memory as listed. */
    @Override
    public DenseRows select(int[] members) {
        double[][] part = new double[members.length][];
        for (int i = 0; i < members.length; i++) {
            part[i] = values[members[i]].clone();
        }
        return new DenseRows(part);
    }
}
