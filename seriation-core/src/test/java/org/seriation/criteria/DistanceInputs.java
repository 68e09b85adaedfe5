package org.seriation.criteria;

import java.util.ArrayList;
import java.util.List;
import org.seriation.Measure;
import org.seriation.api.Shape;
import org.seriation.constraints.Rules;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.Samples;
import org.seriation.matrix.Workers;
import org.seriation.search.Input;
import org.seriation.search.Search;

/** Inputs for the criteria that read distances. */
final class DistanceInputs {
    static final Search SEARCH = search(Workers.SERIAL, false);

    private DistanceInputs() {}

    static Search search(Workers workers, boolean stopped) {
        return new Search(false, 1, workers, () -> stopped, value -> {});
    }

    /** Returns a table's products in each kind of storage, and its rows as points. */
    static List<Input> everyKind(double[][] table, Shape shape) {
        List<Input> inputs = new ArrayList<>(List.of(points(table, shape)));
        Samples.everyKind(table).forEach(matrix -> inputs.add(of(matrix, shape)));
        return inputs;
    }

    static Input of(Matrix matrix, Shape shape) {
        return new Input(Proximity.of(matrix), Rules.builder(matrix.size()).build(), shape, SEARCH);
    }

    /** Returns points whose matrix is too dear to form, and fails if it is asked for. */
    static Input points(double[][] rows, Shape shape) {
        Proximity proximity = Proximity.deferred(rows.length, Double.MAX_VALUE, workers -> {
            throw new AssertionError("the matrix was formed");
        });
        return new Input(
                proximity.withTable(new DenseRows(rows), Measure.EUCLIDEAN),
                Rules.builder(rows.length).build(),
                shape,
                SEARCH);
    }
}
