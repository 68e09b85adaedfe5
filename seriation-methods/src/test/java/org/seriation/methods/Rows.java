package org.seriation.methods;

import java.util.Optional;
import org.seriation.api.EntryConsumer;
import org.seriation.api.Instance;
import org.seriation.api.Shape;

/** A table as an instance, with Euclidean distances. */
final class Rows implements Instance, Instance.Cells {
    private final double[][] values;
    private final Shape shape;

    Rows(double[][] values, Shape shape) {
        this.values = values;
        this.shape = shape;
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public double similarity(int i, int j) {
        return -distance(i, j);
    }

    @Override
    public double distance(int i, int j) {
        double sum = 0;
        for (int c = 0; c < columns(); c++) {
            sum += (values[i][c] - values[j][c]) * (values[i][c] - values[j][c]);
        }
        return Math.sqrt(sum);
    }

    @Override
    public Optional<Cells> table() {
        return Optional.of(this);
    }

    @Override
    public int columns() {
        return values[0].length;
    }

    @Override
    public void forEach(EntryConsumer consumer) {
        for (int i = 0; i < size(); i++) {
            for (int c = 0; c < columns(); c++) {
                if (values[i][c] != 0) {
                    consumer.accept(i, c, values[i][c]);
                }
            }
        }
    }
}
