package org.seriation.io.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seriation.io.text.CellType;

/**
 * A scale on which the words of a table have values.
 *
 * @param scale each code in lower case, with its value, or NaN if it means that the value is not known
 * @param subdivided whether the table parts the cover code 2 into 2m, 2a and 2b
 */
public record Coding(Scheme scheme, Map<String, Double> scale, boolean subdivided) {
    /** The sorts of scale. */
    public enum Scheme {
        /** Braun-Blanquet's cover codes, on van der Maarel's ordinal scale of 1 to 9. */
        COVER,
        /** The least of those codes beside percentages of cover. */
        PERCENT_COVER,
        /** The dose of one parent's allele. */
        GENOTYPE,
        /** Yes and no in a language other than English. */
        PRESENCE
    }

    private static final List<String> YES =
            Headings.words("ja oui si s\u00ed s\u00ec sim tak ano igen kyll\u00e4 evet \u0434\u0430");
    private static final List<String> NO =
            Headings.words("nein nee nej nei non n\u00e3o nie ne nem ei hay\u0131r \u043d\u0435\u0442");

    /** What the numbers 0 to 5 come to among cover codes. A plain 2 spans 2a and 2b. */
    public double ordinal(double number) {
        return number == 1 ? 3 : number == 2 ? subdivided ? 5.5 : 5 : number > 2 ? number + 4 : number;
    }

    /** Returns the scale that a table's words are on, or null. */
    public static @Nullable Coding of(double[][] values, Words words) {
        Map<String, Long> counts = new HashMap<>();
        long numbers = count(values, words, counts);
        Coding genotypes = new Coding(Scheme.GENOTYPE, Genotypes.scale(counts), false);
        // A column or two of letters are treatments. Only a heterozygote rules those out beside many phenotypes.
        int phenotypes = genotypes.scale().containsValue(1.0) ? 2 : 1;
        if (genotypes.fills(counts, numbers, 5L * values.length / 2, phenotypes)) {
            return genotypes;
        }

        Map<String, Double> answers = new HashMap<>();
        for (String word : counts.keySet()) {
            if (YES.contains(word) || NO.contains(word)) {
                answers.put(word, YES.contains(word) ? 1.0 : 0.0);
            }
        }

        Coding presence = new Coding(Scheme.PRESENCE, answers, false);
        // No is a mark in any table, and the partner of the Spanish and Italian yes.
        counts.remove("no");
        if (presence.fills(counts, numbers, 1, 1)) {
            return presence;
        }
        return CoverCodes.of(values, words, counts.keySet());
    }

    /** Counts the words that may be codes, in lower case, and returns how many numbers there are. */
    private static long count(double[][] values, Words words, Map<String, Long> counts) {
        long[] byNumber = new long[words.all().size()];
        long numbers = 0;
        for (double[] row : values) {
            for (double cell : row) {
                int number = words.number(cell);
                if (number >= 0) {
                    byNumber[number]++;
                } else if (!Double.isNaN(cell)) {
                    numbers++;
                }
            }
        }
        for (int number = 0; number < byNumber.length; number++) {
            Words.Word word = words.all().get(number);
            if (byNumber[number] > 0 && word.type() != CellType.BLANK && word.type() != CellType.MISSING) {
                String key = word.text().toLowerCase(Locale.ROOT);
                counts.put(key, counts.getOrDefault(key, 0L) + byNumber[number]);
            }
        }
        return numbers;
    }

    /** Says whether the codes fill more than so many cells, and all else fills less than a multiple of that. */
    private boolean fills(Map<String, Long> counts, long numbers, long fewest, int multiple) {
        long coded = 0;
        long others = numbers;
        for (Map.Entry<String, Long> word : counts.entrySet()) {
            if (scale.containsKey(word.getKey())) {
                coded += word.getValue();
            } else {
                others += word.getValue();
            }
        }
        return coded > fewest && multiple * coded > others;
    }
}
