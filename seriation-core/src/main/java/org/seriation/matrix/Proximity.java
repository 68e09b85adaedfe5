package org.seriation.matrix;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seriation.Measure;

/**
 * All that the data say of how close objects are: their similarity, their distance, and the table behind both. A
 * similarity that takes n by n numbers is formed only if something asks for it. Any thread may use it.
 */
public final class Proximity {
    private final int size;
    private Function<Workers, Matrix> former;
    private final double formingCost;
    private @Nullable RowStore table;
    private @Nullable Measure measure;
    private boolean euclidean;
    private @Nullable DoubleUnaryOperator toDistance;
    private BitSet blank = new BitSet();
    private boolean @Nullable [][] missing;
    private volatile @Nullable Matrix matrix;
    private volatile @Nullable Distances distances;

    private Proximity(int size, double formingCost, Function<Workers, Matrix> former) {
        this.size = size;
        this.formingCost = formingCost;
        this.former = former;
    }

    public static Proximity of(Matrix matrix) {
        Proximity proximity = new Proximity(matrix.size(), 0, workers -> matrix);
        proximity.matrix = checked(matrix);
        return proximity;
    }

    public static Proximity deferred(int size, double formingCost, Function<Workers, Matrix> former) {
        return new Proximity(size, formingCost, former);
    }

    /** Returns a copy that knows its table, and the measure that was taken of it. */
    public Proximity withTable(RowStore rows, Measure taken) {
        Proximity copy = copy();
        copy.table = rows;
        copy.measure = taken;
        copy.euclidean = taken == Measure.EUCLIDEAN;
        return copy;
    }

    /** Returns a copy that knows the way back from a similarity to the distance that it was made of. */
    public Proximity withDistances(DoubleUnaryOperator fromSimilarity) {
        Proximity copy = copy();
        copy.toDistance = fromSimilarity;
        copy.euclidean = false;
        return copy;
    }

    /** Returns a copy in which these objects too have no data. */
    public Proximity withBlanks(BitSet objects) {
        Proximity copy = copy();
        copy.blank = (BitSet) blank.clone();
        copy.blank.or(objects);
        if (euclidean && table != null && !objects.isEmpty()) {
            // Distance gives no row a similarity of zero to everything, so these are given that here.
            RowStore rows = table;
            BitSet all = copy.blank;
            copy.matrix = null;
            copy.former = workers -> Measures.euclidean(rows, all, workers);
        }
        return copy;
    }

    /** Returns a copy that knows which of its table's cells were filled in, if any were. */
    public Proximity withMissing(boolean @Nullable [][] cells) {
        Proximity copy = copy();
        copy.missing = cells;
        return copy;
    }

    public int size() {
        return size;
    }

    public Optional<RowStore> table() {
        return Optional.ofNullable(table);
    }

    public Optional<Measure> measure() {
        return Optional.ofNullable(measure);
    }

    public Optional<boolean[][]> missing() {
        return Optional.ofNullable(missing);
    }

    /** Returns whether the similarity was made of a matrix of distances. */
    public boolean hasOwnDistances() {
        return toDistance != null;
    }

    /** Returns the objects that have no data. Callers must not change it. */
    public BitSet blanks() {
        return blank;
    }

    /** Returns whether an object has no data, and so comes last. */
    public boolean isBlank(int object) {
        return blank.get(object);
    }

    /** Returns the cost of the first call to {@link #matrix}, whether or not that has been made. */
    public double formingCost() {
        return formingCost;
    }

    public Matrix matrix(Workers workers) {
        Matrix known = matrix;
        return known == null ? form(workers) : known;
    }

    /** Returns the matrix outside any solve, forming it on every core. */
    public Matrix matrix() {
        Matrix known = matrix;
        if (known != null) {
            return known;
        }
        try (Workers workers = Workers.onAllCores()) {
            return form(workers);
        }
    }

    /** Returns the cost of the first call to {@link #distances}, if the matrix is there where it is needed. */
    public double distancesCost(Workers workers) {
        return euclidean || toDistance != null ? 0 : matrix(workers).pairsCost();
    }

    /** Returns whether distances come straight from the table's rows, with no need of the matrix. */
    public boolean isEuclidean() {
        return euclidean;
    }

    public Distances distances(Workers workers) {
        Distances known = distances;
        if (known == null) {
            if (euclidean && table != null) {
                known = Distances.between(table);
            } else {
                known = toDistance == null
                        ? Distances.belowLargest(matrix(workers))
                        : Distances.from(matrix(workers), toDistance);
            }
            distances = known;
        }
        return known;
    }

    /** Returns the same among some objects, given how to take them from the matrix. None of them counts as blank. */
    public Proximity select(int[] members, UnaryOperator<Matrix> selection) {
        Proximity part = deferred(members.length, formingCost, workers -> selection.apply(matrix(workers)));
        part.table = table == null ? null : table.select(members);
        part.measure = measure;
        part.euclidean = euclidean;
        part.toDistance = toDistance;
        return part;
    }

    private synchronized Matrix form(Workers workers) {
        Matrix known = matrix;
        if (known == null) {
            known = checked(former.apply(workers));
            matrix = known;
        }
        return known;
    }

    private Proximity copy() {
        Proximity copy = deferred(size, formingCost, this::matrix);
        copy.matrix = matrix;
        copy.table = table;
        copy.measure = measure;
        copy.euclidean = euclidean;
        copy.toDistance = toDistance;
        copy.blank = blank;
        copy.missing = missing;
        return copy;
    }

    private static Matrix checked(Matrix matrix) {
        for (double degree : matrix.degrees()) {
            // 2-SUM multiplies by up to n^3, and norms square the result.
            if (!(Math.abs(degree) < 1e120)) {
                throw new IllegalArgumentException("the similarities are too large to add up: scale them below 1e100");
            }
        }
        return matrix;
    }
}
