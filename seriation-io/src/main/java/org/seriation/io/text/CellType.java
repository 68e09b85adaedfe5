package org.seriation.io.text;

/** What a cell holds. */
public enum CellType {
    NUMBER,
    /** Nothing, or a dash or dot that stands for nothing. */
    BLANK,
    /** A word for an unknown value, such as NA. */
    MISSING,
    /** A sign of presence or absence, such as x or FALSE. */
    MARK,
    /** An initial such as Y or N, which is a mark only in a column that holds no number or word. */
    LETTER,
    /** An amount below a limit of detection, such as {@code <0.1}. */
    TRACE,
    /** A word that has a value on a scale which the whole table uses, such as a cover code or a genotype. */
    CODE,
    INFINITY,
    WORD;

    /** Says whether a cell of this type gives a value. */
    public boolean isValue() {
        return this == NUMBER || this == MARK || this == LETTER;
    }
}
