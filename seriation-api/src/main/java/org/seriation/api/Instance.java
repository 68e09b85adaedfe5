package org.seriation.api;

import java.util.Optional;

/** What is to be ordered. Objects are counted from 0. It does not change, and any thread may read it. */
public interface Instance {
    /** Returns the number of objects. */
    int size();

    /** Returns what they are laid along. */
    Shape shape();

    /** Returns how alike two objects are. It is symmetric, and may be negative. */
    double similarity(int i, int j);

    /** Lists each pair with a similarity other than zero once, with {@code column < row}. Graphs are quick. */
    default void forEachPair(EntryConsumer consumer) {
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < i; j++) {
                double similarity = similarity(i, j);
                if (similarity != 0) {
                    consumer.accept(i, j, similarity);
                }
            }
        }
    }

    /**
     * Returns how far apart two different objects are: the input's own distance if it has one, and otherwise the
     * largest similarity off the diagonal less theirs.
     */
    double distance(int i, int j);

    /** Returns the table that the similarity came from, if there was one. */
    default Optional<Cells> table() {
        return Optional.empty();
    }

    /** Returns the gaps and windows that are asked for, as rows on positions 1 to n. */
    default Rows constraints() {
        return Rows.none(size());
    }

    /** Returns the seed for whatever is drawn at random. */
    default long seed() {
        return 1;
    }

    /** A table with a row for each object. */
    interface Cells {
        /** Returns the number of columns. */
        int columns();

        /** Lists the cells that are not zero, row after row. */
        void forEach(EntryConsumer consumer);
    }
}
