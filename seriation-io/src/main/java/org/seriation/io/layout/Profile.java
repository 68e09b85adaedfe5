package org.seriation.io.layout;

import java.util.HashSet;
import java.util.Set;
import org.seriation.io.text.CellType;

/** What the filled cells of one row or column of a {@link Head} are like. */
final class Profile {
    final Set<String> texts = new HashSet<>();
    int cells;
    int filled;
    int numbers;
    int words;
    int letters;
    int marks;
    double first = Double.NaN;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    boolean whole = true;
    boolean increasing = true;
    private double last;

    static Profile ofColumn(Head head, int column, int fromRow) {
        Profile profile = new Profile();
        for (int row = fromRow; row < head.size(); row++) {
            profile.add(head, row, column);
        }
        return profile;
    }

    /** Describes a row's cells in the chosen columns. */
    static Profile ofRow(Head head, int row, int fromColumn, boolean[] chosen) {
        Profile profile = new Profile();
        for (int column = fromColumn; column < chosen.length; column++) {
            if (chosen[column]) {
                profile.add(head, row, column);
            }
        }
        return profile;
    }

    private void add(Head head, int row, int column) {
        cells++;
        if (head.row(row).isEmpty(column)) {
            return;
        }
        filled++;
        texts.add(head.text(row, column));
        CellType type = head.type(row, column);
        words += type == CellType.WORD ? 1 : 0;
        letters += type == CellType.LETTER ? 1 : 0;
        marks += type == CellType.MARK ? 1 : 0;
        if (type == CellType.NUMBER) {
            double value = head.value(row, column);
            first = numbers == 0 ? value : first;
            increasing &= numbers++ == 0 || value > last;
            whole &= value == Math.rint(value);
            least = Math.min(least, value);
            most = Math.max(most, value);
            last = value;
        }
    }

    boolean isDistinct() {
        return texts.size() == filled;
    }

    /** Says whether nearly every cell is filled and different, as labels are. */
    boolean isMostlyDistinct() {
        return 5 * texts.size() >= 4 * cells && cells > 0;
    }

    boolean isWholeNumbers() {
        return numbers > 0 && numbers == filled && whole;
    }

    /** Says whether the cells count up in ones. */
    boolean isConsecutive() {
        return isWholeNumbers() && filled == cells && increasing && most - least == numbers - 1;
    }

    /** Says whether the cells count up in ones from 0 or 1. */
    boolean isCounter() {
        return isConsecutive() && (first == 0 || first == 1);
    }

    /** Says whether the cells count from 0 or 1, in any order. */
    boolean isShuffledCounter() {
        return isWholeNumbers() && isDistinct() && (least == 0 || least == 1) && most - least == numbers - 1;
    }

    /** Says whether these numbers, of a first row or column, are of another sort than those in the body. */
    boolean standsOut(Head head) {
        double body = Double.NEGATIVE_INFINITY;
        int left = head.origin() + 1;
        int width = head.width();
        for (int row = 1; row < head.size(); row++) {
            for (int column = left; column < width; column++) {
                body = head.value(row, column) > body ? head.value(row, column) : body;
            }
        }
        return head.size() > 2 && ((least > body && filled > 2) || (whole && filled > 3 && !isBodyWhole(head)));
    }

    static boolean isBodyWhole(Head head) {
        boolean[] valueColumns = head.valueColumns(head.width());
        return ofRow(head, 1, head.origin() + 1, valueColumns).whole
                && ofRow(head, head.size() - 1, head.origin() + 1, valueColumns).whole;
    }

    /** Says whether the cells are names. Marks and initials count when there is a real word, or no repeat. */
    boolean isWordy() {
        int names = words + (words > 0 || (isDistinct() && numbers == 0 && letters + marks > 1) ? letters + marks : 0);
        return names > numbers && 2 * names >= filled;
    }
}
