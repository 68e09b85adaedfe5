package org.seriation.io.layout;

import java.util.Arrays;
import org.seriation.io.grid.Headings;
import org.seriation.io.grid.Options;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Row;
import org.seriation.io.text.Topic;

/** Guesses whether a table's first row names its columns. A row of numbers is judged by its pattern. */
final class HeaderGuess {
    private final Head head;
    private final int origin;
    private final int width;
    private final boolean[] valueColumns;

    private HeaderGuess(Head head) {
        this.head = head;
        origin = head.origin();
        width = Math.max(head.width(), origin + 1);
        valueColumns = head.valueColumns(width);
    }

    static Guess<Boolean> of(Head head, Options options) {
        return options.header != null
                ? Topic.HEADER.stated(options.header, options.header ? head.place(0) : "none")
                : new HeaderGuess(head).guess();
    }

    private Guess<Boolean> guess() {
        if (Preamble.looksLikeHeader(head, 0, valueColumns)) {
            return header("it has words above columns of values");
        }
        if (head.size() == 1) {
            boolean words =
                    head.type(0, width - 1) == CellType.WORD && Profile.ofRow(head, 0, 0, valueColumns).numbers == 0;
            return words ? header("it has only words") : data("there is only one row");
        }
        if (isQuotedAboveNumbers()) {
            return header("its cells are quoted, and the numbers below are not");
        }
        Profile names = Profile.ofRow(head, 0, origin + 1, valueColumns);
        Profile labels = Profile.ofColumn(head, origin, 1);
        if (head.row(0).isEmpty(origin)) {
            return afterBlankCorner(names, labels);
        }
        boolean cornerNamed = Headings.namesLabels(head.text(0, origin));
        if (names.filled == 0) {
            return !valueColumns[Math.max(origin, head.usedWidth(0) - 1)] && (cornerNamed || isAboveCategories())
                    ? header("its words do not recur below")
                    : data("it names no column of values");
        }
        boolean symmetric = head.isSymmetric(0, origin, head.usedWidth(0));
        if (head.type(0, origin) == CellType.NUMBER) {
            return symmetric ? partOfMatrix() : ofNumbers();
        }
        if (symmetric) {
            if (cornerNamed || names.isShuffledCounter()) {
                return header("it numbers the columns");
            }
            return names.standsOut(head) ? unlikeTheRest() : partOfMatrix();
        }
        return head.isSymmetric(0, origin + 1, head.usedWidth(0))
                ? partOfMatrix()
                : afterWord(names, labels, cornerNamed);
    }

    private boolean isQuotedAboveNumbers() {
        int last = head.row(0).used() - 1;
        return head.type(1, last) == CellType.NUMBER
                && head.row(1).form(last) == Row.Form.BARE
                && Preamble.isQuoted(head.row(0));
    }

    private boolean isAboveCategories() {
        boolean repeats = false;
        for (int column = origin; column < head.usedWidth(0); column++) {
            Profile cells = Profile.ofColumn(head, column, 1);
            if (cells.texts.contains(head.text(0, column))) {
                return false;
            }
            repeats |= !cells.isDistinct();
        }
        return repeats;
    }

    private Guess<Boolean> afterBlankCorner(Profile names, Profile labels) {
        Guess<Boolean> cornered = header("its first cell is empty, above the labels");
        if (labels.isWordy()) {
            return 2 * names.texts.size() > names.filled || names.filled == 0 ? cornered : repetitive();
        }
        if (!labels.isMostlyDistinct() || !names.isDistinct() || names.marks > 0 || 2 * names.filled < names.cells) {
            return repetitive();
        }
        // A bare matrix with an empty diagonal starts in the same way.
        boolean hollow = head.size() > 2
                && head.row(1).isEmpty(origin + 1)
                && head.row(2).isEmpty(origin + 2);
        if (hollow && !names.isShuffledCounter()) {
            Guess<Boolean> bare = data("it starts a matrix with an empty diagonal");
            return names.whole ? doubted(names.increasing ? cornered : bare) : bare;
        }
        return names.whole || labels.whole ? cornered : doubted(cornered);
    }

    /** Pandas numbers the columns from 0 when they have no names, and people head them with years. */
    private Guess<Boolean> ofNumbers() {
        Profile names = Profile.ofRow(head, 0, origin, Arrays.copyOf(valueColumns, head.usedWidth(0)));
        if (!names.isCounter()) {
            boolean distinct = names.isDistinct() && names.filled == names.cells && names.whole;
            return distinct && names.standsOut(head) ? unlikeTheRest() : likeTheRest();
        }
        if (head.isSymmetric(1, origin, head.usedWidth(0)) && head.size() > 3) {
            return header("it numbers the columns of a symmetric matrix");
        }
        if (names.filled <= 2) {
            return likeTheRest();
        }
        return doubted(names.filled > 3 || !Profile.isBodyWhole(head) ? header("it counts up in ones") : likeTheRest());
    }

    /** The row is a word and then numbers: years or plots under a corner, or a label and its data. */
    private Guess<Boolean> afterWord(Profile names, Profile labels, boolean cornerNamed) {
        if (!names.isDistinct() || 2 * names.filled < names.cells || names.marks > 0) {
            return repetitive();
        }
        if (head.size() > 3 && head.isSymmetric(1, origin + 1, head.usedWidth(0))) {
            return header("a symmetric matrix is below it");
        }
        if (cornerNamed && (names.whole || names.increasing)) {
            return header("it starts with a heading for labels");
        }
        if (!labels.isWordy()) {
            return labels.isMostlyDistinct() && labels.whole && names.whole
                    ? doubted(header("it starts with a word, above numbers"))
                    : likeTheRest();
        }
        if ((names.isCounter() && names.filled > 3) || (names.increasing && names.numbers > 7)) {
            return doubted(header("its numbers rise from left to right"));
        }
        if (names.filled > 1 && (names.whole || names.increasing) && names.standsOut(head)) {
            return unlikeTheRest();
        }
        boolean doubtful = (names.increasing && names.numbers > 2) || (names.numbers > 3 && isAloneWithoutZeros(names));
        return names.whole && doubtful ? doubted(likeTheRest()) : likeTheRest();
    }

    /** Rows of counts have zeros, and the numbers of graves or plots do not. */
    private boolean isAloneWithoutZeros(Profile names) {
        int others = 0;
        for (int row = 1; row < head.size(); row++) {
            Profile cells = Profile.ofRow(head, row, origin + 1, valueColumns);
            others += cells.least > 0 && cells.filled == cells.cells ? 1 : 0;
        }
        return names.least > 0 && head.size() > 3 && 4 * others < head.size() - 1;
    }

    private Guess<Boolean> partOfMatrix() {
        return data("the first row is part of a symmetric matrix");
    }

    private Guess<Boolean> repetitive() {
        return data("the first row or column has repeats, gaps or marks");
    }

    private Guess<Boolean> likeTheRest() {
        return data("the first row has numbers like the rest");
    }

    private Guess<Boolean> unlikeTheRest() {
        return doubted(header("its numbers are unlike those below"));
    }

    private Guess<Boolean> header(String reason) {
        return Topic.HEADER.guess(true, head.place(0), reason);
    }

    private static Guess<Boolean> data(String reason) {
        return Topic.HEADER.guess(false, "none", reason);
    }

    private Guess<Boolean> doubted(Guess<Boolean> guess) {
        return guess.doubted("the numbers on " + head.place(0) + " were read as "
                + (guess.value()
                        ? "the header; if they are data, pass --no-header"
                        : "data; if they are the header, pass --header"));
    }
}
