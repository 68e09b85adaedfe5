package org.seriation.io.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.grid.Headings;
import org.seriation.io.grid.Options;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;
import org.seriation.io.text.Topic;

/**
 * What stands above a table's data, other than its header: titles, and rows of groups or units.
 *
 * @param head the first rows without those, starting at a header that has its corner, or else at the data
 */
record Preamble(Head head, List<Guess<?>> guesses) {
    private static final int SEARCHED_ROWS = 10;

    static Preamble of(Head whole, @Nullable Row comment, Options options) {
        Head head = whole;
        while (head.size() > 1 && isTitle(head, options)) {
            head = head.from(1);
        }
        int titles = whole.size() - head.size();
        List<Guess<?>> guesses = new ArrayList<>();
        if (!Boolean.FALSE.equals(options.header)) {
            boolean[] valueColumns = head.valueColumns(head.width());
            boolean pivot = isPivot(head, valueColumns);
            int groups = pivot ? 1 : bestHeader(head, valueColumns);
            for (int row = 0; row < groups; row++) {
                guesses.add(skipped(head, row, "a row with more names is below it"));
            }
            head = withHeaderFromComment(head.from(groups), comment, options, valueColumns);
            head = pivot ? head.from(1).under(withoutCorner(head.row(0))) : head;
            Guess<Boolean> cornerless = lacksCorner(head, options);
            if (cornerless != null) {
                guesses.add(cornerless);
                head = head.from(1).under(head.row(0).copy(1));
            }
            if (isUnits(head, valueColumns) || isIndexName(head, valueColumns, groups > 0)) {
                guesses.add(skipped(head, 1, "it has no number").doubted(warning(head, 1, "part of the header")));
                head = head.without(1);
            }
        }
        for (int row = 0; row < titles; row++) {
            Guess<?> title = skipped(whole, row, "it is a title");
            // Above a header a title is plain to see; above data it might be a row that lost its numbers.
            boolean doubtful = row == titles - 1 && !looksLikeHeader(head, 0, head.valueColumns(head.width()));
            guesses.add(row, doubtful ? title.doubted(warning(whole, row, "a title")) : title);
        }
        return new Preamble(head, List.copyOf(guesses));
    }

    static Guess<Integer> skipped(Head head, int row, String reason) {
        return Topic.SKIPPED.guess(head.row(row).line(), head.place(row), reason);
    }

    static String warning(Head head, int row, String what) {
        return head.row(row).wholeLine().startsWith("sep=") ? "" : Notes.skipped(head.place(row), head.row(row), what);
    }

    private static boolean isTitle(Head head, Options options) {
        Row row = head.row(0);
        if (row.filled() == 1 && head.usedWidth(1) > 1) {
            return isLoneTitle(head, options);
        }
        int words = 0;
        for (int cell = 0; cell < row.size(); cell++) {
            words += head.type(0, cell) == CellType.WORD ? 1 : 0;
        }
        if (head.omitsEmptyEnds() || words == 0) {
            return false;
        }
        if (head.delimiter() == ' ') {
            return isSentence(head, words);
        }
        boolean onlyWords = words == row.filled();
        return row.size() < head.width() - 1 && (row.filled() <= 2 || onlyWords) && hasHeaderBelow(head, onlyWords);
    }

    /** One filled cell is a title or a count, unless it heads the only column or starts a row. */
    private static boolean isLoneTitle(Head head, Options options) {
        Row row = head.row(0);
        int cell = row.used() - 1;
        if (head.type(0, cell) != CellType.WORD) {
            return row.size() == 1 && !head.omitsEmptyEnds() && head.row(1).size() == head.width();
        }
        boolean onlyHeading = cell > 0 && cell == head.usedWidth(1) - 1 && head.origin() == cell - 1;
        return !onlyHeading && !startsTriangle(head) && !isEmptyRow(head, options);
    }

    /** Between spaces a title has as many cells as words, which is seldom what a header or an edge has. */
    private static boolean isSentence(Head head, int words) {
        int size = head.row(0).size();
        int width = head.width();
        boolean cornerless = size == width - 1
                && (words == 1
                        || isQuoted(head.row(0))
                        || (head.type(1, width - 1).isValue() && looksLikeHeader(head, 0, head.valueColumns(width))));
        return size != width && !cornerless && 2 * words >= size && head.row(0).byteAt(2, 0) != '{';
    }

    /** Says whether every cell has quotes that no decimal comma calls for, as R gives to names. */
    static boolean isQuoted(Row row) {
        boolean quoted = true;
        for (int cell = 0; quoted && cell < row.used(); cell++) {
            quoted = row.form(cell) == Row.Form.QUOTED && row.text(cell).indexOf(',') < 0;
        }
        return quoted;
    }

    /** A short row is a title if a header follows, or if it could not be a header that is itself cut short. */
    private static boolean hasHeaderBelow(Head head, boolean onlyWords) {
        boolean[] valueColumns = head.valueColumns(head.width());
        for (int row = 1; row < Math.min(head.size() - 1, SEARCHED_ROWS); row++) {
            if (head.row(row).size() >= head.width() - 1) {
                return looksLikeHeader(head, row, valueColumns) || head.row(row).isEmpty(0);
            }
        }
        return onlyWords && head.size() > SEARCHED_ROWS;
    }

    /** A lower triangle without its diagonal starts with a bare label. */
    private static boolean startsTriangle(Head head) {
        if (head.size() < 3) {
            return false;
        }
        boolean diagonal = true;
        for (int row = 1; row < head.size(); row++) {
            if (head.row(row).filled() != row + 1 || head.row(row).used() != row + 1) {
                return false;
            }
            diagonal &= head.value(row, row) == head.value(1, 1);
        }
        return !diagonal;
    }

    private static boolean isEmptyRow(Head head, Options options) {
        return Boolean.FALSE.equals(options.header)
                && head.row(0).size() == head.width()
                && head.row(0).line() + 1 == head.row(1).line();
    }

    static boolean looksLikeHeader(Head head, int row, boolean[] valueColumns) {
        return names(head, row, valueColumns) > 0;
    }

    /** Returns how many names a row gives to columns of values, or 0 if it is no row of names. */
    private static int names(Head head, int row, boolean[] valueColumns) {
        boolean anyWord = false;
        for (int column = 0; column < valueColumns.length && !anyWord; column++) {
            CellType type = head.type(row, column);
            anyWord =
                    valueColumns[column] && (type == CellType.WORD || type == CellType.LETTER || type == CellType.MARK);
        }
        if (!anyWord) {
            return 0;
        }
        Profile cells = Profile.ofRow(head, row, 0, valueColumns);
        int last = head.row(row).used() - 1;
        boolean totalled = last > 1
                && last < valueColumns.length
                && valueColumns[last]
                && Headings.namesTotal(head.text(row, last));
        return cells.isWordy() || totalled ? cells.texts.size() : 0;
    }

    /** Of the rows above the data, the header has the most names: not a row of groups, of units or of details. */
    private static int bestHeader(Head head, boolean[] valueColumns) {
        int best = 0;
        int most = 0;
        int fullest = 0;
        for (int row = 0; row < Math.min(head.size() - 1, SEARCHED_ROWS); row++) {
            int names = names(head, row, valueColumns);
            int filled = head.row(row).filled();
            boolean better = names > most || (names == most && head.delimiter() == ' ');
            if (names > 1 && 2 * fullest <= filled && better) {
                best = row;
                most = names;
            } else if (names == 0 && most > 0) {
                break;
            } else if (names == 0 && hasValue(head, row)) {
                fullest = Math.max(fullest, filled);
            }
        }
        return best;
    }

    /** A row of dashes or of words has none. */
    private static boolean hasValue(Head head, int row) {
        boolean found = false;
        for (int cell = 0; !found && cell < head.row(row).size(); cell++) {
            found = head.type(row, cell).isValue();
        }
        return found;
    }

    /** NumPy and QIIME write the header as a comment. */
    private static Head withHeaderFromComment(
            Head head, @Nullable Row comment, Options options, boolean[] valueColumns) {
        if (comment == null || comment.line() > head.row(0).line() || looksLikeHeader(head, 0, valueColumns)) {
            return head;
        }
        boolean spaced = head.delimiter() == ' ';
        Row header = new Row(new Notes(""));
        header.start(comment.line());
        for (int cell = 0; cell < comment.size(); cell++) {
            String name = comment.text(cell).substring(cell == 0 && !comment.isEmpty(0) ? 1 : 0);
            if (name.strip().contains(" ") && !Comments.mayBeLabel(comment) && options.header == null) {
                return head;
            }
            if (!spaced || !name.isEmpty()) {
                header.add(name, Row.Form.TEXT);
            }
        }
        boolean wanted = !spaced || Boolean.TRUE.equals(options.header);
        boolean fits = header.size() == head.width()
                && header.size() > 1
                && !head.row(0).isEmpty(0);
        return wanted && fits ? head.under(header) : head;
    }

    /** R leaves out the header's corner cell. Returns null if this header has not. */
    private static @Nullable Guess<Boolean> lacksCorner(Head head, Options options) {
        if (head.size() < 2 || head.row(0).isEmpty(0) || Boolean.FALSE.equals(options.rowLabels)) {
            return null;
        }

        Row first = head.row(0);
        boolean sameStart = first.text(0).equals(head.text(1, 0));
        int width =
                Math.max(head.usedWidth(1), head.omitsEmptyEnds() ? 0 : head.width() - (first.size() - first.used()));
        boolean shorter = first.size() == head.width() - 1 && !head.omitsEmptyEnds() && first.used() == width - 1;
        if (!shorter && !(sameStart && first.used() == head.usedWidth(1) - 1)) {
            return null;
        }
        boolean[] all = new boolean[first.used()];
        Arrays.fill(all, true);
        Profile names = Profile.ofRow(head, 0, 0, all);
        Profile labels = Profile.ofColumn(head, 0, 1);
        boolean stated = Boolean.TRUE.equals(options.header) || first.form(first.used() - 1) == Row.Form.QUOTED;
        boolean named = (names.isWordy() && names.numbers < names.filled - 1)
                || (names.words == names.filled)
                || (names.isCounter() && names.filled > 2 && (labels.isWordy() || labels.isCounter()))
                || (sameStart && names.isDistinct() && labels.texts.containsAll(names.texts) && names.filled > 2);
        boolean numbered = labels.isWordy() && names.isWholeNumbers() && names.isDistinct();
        Guess<Boolean> guess = Topic.HEADER.guess(true, "no corner", head.place(0) + " is one cell short");
        if (stated || named) {
            return guess;
        }
        return numbered ? guess.doubted(guess.reason() + ", and was read as a header of numbers with no corner") : null;
    }

    /** A row under the header with no label or no number gives units. */
    private static boolean isUnits(Head head, boolean[] valueColumns) {
        if (head.size() <= 2 || !looksLikeHeader(head, 0, valueColumns)) {
            return false;
        }
        Profile cells = Profile.ofRow(head, 1, 0, valueColumns);
        boolean unlabelled = head.type(1, head.origin()) == CellType.BLANK;
        return cells.numbers + cells.marks == 0
                && (unlabelled ? cells.letters == 0 : cells.words > 1 && cells.words == cells.filled);
    }

    /** Pandas heads a pivot table with what was counted, then the columns' values, which may be numbers, then a label. */
    private static boolean isPivot(Head head, boolean[] valueColumns) {
        if (head.size() <= 4 || !head.row(0).isEmpty(0) || head.origin() > 0) {
            return false;
        }
        Profile counted = Profile.ofRow(head, 0, 1, valueColumns);
        return counted.texts.size() == 1
                && counted.numbers == 0
                && counted.filled == counted.cells
                && isIndexName(head.from(1), valueColumns, true);
    }

    private static Row withoutCorner(Row row) {
        Row header = new Row(new Notes(""));
        header.start(row.line());
        for (int cell = 0; cell < row.size(); cell++) {
            header.add(cell == 0 ? "" : row.text(cell), Row.Form.TEXT);
        }
        return header;
    }

    /** Under a header of several rows, pandas gives the heading of the labels a row of its own. */
    private static boolean isIndexName(Head head, boolean[] valueColumns, boolean severalRows) {
        if (head.size() <= 3
                || head.type(1, head.origin()) != CellType.WORD
                || head.row(1).used() == head.width()) {
            return false;
        }
        Profile cells = Profile.ofRow(head, 1, head.origin() + 1, valueColumns);
        Profile names = Profile.ofRow(head, 0, head.origin() + 1, valueColumns);
        String label = head.text(1, head.origin());
        return cells.cells > 1
                && cells.filled == 0
                && names.filled == names.cells
                && !names.texts.contains(label)
                && (severalRows || Headings.namesLabels(label))
                && !Headings.areSeries(label, head.text(2, head.origin()));
    }
}
