package org.seriation.io.layout;

import java.util.Locale;
import org.seriation.io.Kind;
import org.seriation.io.grid.Coding;
import org.seriation.io.grid.Options;
import org.seriation.io.grid.Words;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Numbers;

/** Lets the rules for layout see a table of codes, such as genotypes, as the table of numbers that it stands for. */
final class CodedHead {
    private CodedHead() {}

    static Head of(Head head, Options options) {
        int origin = head.origin();
        int width = head.width();
        // Titles and headers cannot be among the later rows.
        int top = head.size() / 2;
        if (width - origin < 3 || top == 0 || options.kind == Kind.GRAPH || !hasWords(head, top, origin + 1, width)) {
            return head;
        }
        Words words = new Words();
        Numbers probe = Numbers.probe(head.delimiter());
        double[][] values = new double[head.size() - top][width - origin - 1];
        for (int row = top; row < head.size(); row++) {
            for (int column = origin + 1; column < width; column++) {
                CellType type = head.type(row, column);
                values[row - top][column - origin - 1] = type == CellType.NUMBER || type == CellType.BLANK
                        ? head.value(row, column)
                        : words.hold(head.row(row), column, probe);
            }
        }
        Coding coding = Coding.of(values, words);
        if (coding == null) {
            return head;
        }
        Profile first = Profile.ofColumn(head, origin, top);
        boolean unlabelled = first.marks + first.letters + first.words > 0
                && !Profile.ofColumn(head, origin, 1).isDistinct();
        for (int row = top; row < head.size(); row++) {
            unlabelled &= head.type(row, origin) != CellType.WORD
                    || coding.scale().containsKey(head.text(row, origin).toLowerCase(Locale.ROOT));
        }
        return head.decoded(coding.scale(), unlabelled ? origin : origin + 1);
    }

    private static boolean hasWords(Head head, int top, int left, int width) {
        for (int row = top; row < head.size(); row++) {
            for (int column = left; column < width; column++) {
                if (head.type(row, column) == CellType.WORD) {
                    return true;
                }
            }
        }
        return false;
    }
}
