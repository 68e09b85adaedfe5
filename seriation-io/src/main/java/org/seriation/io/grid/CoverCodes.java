package org.seriation.io.grid;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seriation.io.text.CellType;

/** Finds Braun-Blanquet's cover codes. Alone, 2a may be a phase, r a side and + a strand, so it asks for more. */
final class CoverCodes {
    private static final List<String> CODES = List.of("r", "+", "2m", "2a", "2b");
    private static final int RARE = 0;
    private static final int PLUS = 1;

    /** Van der Maarel (1979), Vegetatio 39. */
    private static final double[] ORDINAL = {1, 2, 4, 5, 6};

    private static final double[] PERCENT = {0.1, 0.5, 4, 8.75, 18.75};

    private CoverCodes() {}

    /** What one column holds. */
    private static final class Column {
        final boolean[] codes = new boolean[CODES.size()];
        int values;
        int numbers;
        int words;

        boolean hasLetters() {
            return codes[RARE] || codes[2] || codes[3] || codes[4];
        }
    }

    /** Returns their scale, or null if the table, which has these words, is not one of cover. */
    static @Nullable Coding of(double[][] values, Words words, Set<String> present) {
        if (Collections.disjoint(CODES, present)) {
            return null;
        }
        int[] codeOf = new int[words.all().size()];
        for (int number = 0; number < codeOf.length; number++) {
            codeOf[number] = CODES.indexOf(words.all().get(number).text().toLowerCase(Locale.ROOT));
        }
        int lettered = 0;
        boolean rare = false;
        boolean plus = false;
        for (int j = 0; j < values[0].length; j++) {
            Column column = column(values, j, words, codeOf);
            if (column.words < column.values) {
                lettered += column.hasLetters() ? 1 : 0;
                rare |= column.codes[RARE] && column.numbers > 0;
                plus |= column.codes[PLUS] && column.numbers > 0;
            }
        }
        Survey numbers = new Survey(values);
        boolean ordinal = numbers.whole && numbers.least >= 0 && numbers.most <= 5;
        if (lettered < 2 && !rare && !(plus && (lettered > 0 || (ordinal && numbers.most > 1)))) {
            return null;
        }
        Map<String, Double> scale = new LinkedHashMap<>();
        for (int k = 0; k < CODES.size(); k++) {
            scale.put(CODES.get(k), (ordinal ? ORDINAL : PERCENT)[k]);
        }
        return new Coding(
                ordinal ? Coding.Scheme.COVER : Coding.Scheme.PERCENT_COVER,
                scale,
                !Collections.disjoint(CODES.subList(PLUS + 1, CODES.size()), present));
    }

    private static Column column(double[][] values, int j, Words words, int[] codeOf) {
        Column column = new Column();
        for (double[] row : values) {
            int number = words.number(row[j]);
            if (number >= 0 && codeOf[number] >= 0) {
                column.codes[codeOf[number]] = true;
                column.values++;
            } else if (!Double.isNaN(row[j])) {
                column.numbers++;
                column.values++;
            } else if (words.type(row[j]) == CellType.WORD) {
                column.words++;
            }
        }
        return column;
    }
}
