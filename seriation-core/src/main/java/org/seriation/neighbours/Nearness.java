package org.seriation.neighbours;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.seriation.matrix.Measures;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.Workers;

/** The one thing that ranking neighbours needs of the data: which of two pairs is the nearer. */
interface Nearness extends PairDistance {
    /** In {@link #originals}, an object with no data. */
    int BLANK = -1;

    /** The distance between objects that have nothing in common, and are not neighbours however few those are. */
    double UNRELATED = Double.MAX_VALUE;

    static Nearness of(Proximity data, Workers workers) {
        return data.table()
                .flatMap(table -> Measures.points(data.measure().orElseThrow(), table))
                .<Nearness>map(points -> new RowNearness(points, data.missing().orElse(null), data::isBlank))
                .orElseGet(() -> new MatrixNearness(data.matrix(workers)));
    }

    /** Returns for each object the first that has the same data, which may be itself, or {@link #BLANK}. */
    int[] originals();

    Nearness select(int[] members);

    /** Returns the distance between two rows, or else minus the similarity, with no mark for unrelated objects. */
    double unlikeness(int i, int j);

    /** Returns lists whose distances rise with {@link #between}. They may end in unrelated objects. */
    Neighbours nearest(int k, Workers workers, BooleanSupplier stop);

    /** Returns for each row the first that equals it. */
    static int[] firstEqual(RowStore rows) {
        Duplicates duplicates = Duplicates.of(rows);
        int[] firsts = duplicates.firsts();
        int[] originals = new int[rows.rows()];
        Arrays.setAll(originals, row -> firsts[duplicates.groupOf(row)]);
        return originals;
    }

    /** Returns the objects that are their own originals. */
    static int[] distinct(int[] originals) {
        return IntStream.range(0, originals.length)
                .filter(i -> originals[i] == i)
                .toArray();
    }
}
