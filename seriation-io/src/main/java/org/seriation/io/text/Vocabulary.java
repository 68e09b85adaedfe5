package org.seriation.io.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The words that mean something in any table: marks of presence and absence, and signs for what is not known. */
final class Vocabulary {
    private static final Meaning WORD = new Meaning(CellType.WORD, Double.NaN);
    private static final Map<String, Meaning> MEANINGS = new HashMap<>();

    static {
        define(CellType.MARK, 1, "x + * yes true present \u00d7 \u2022 \u25cf \u25a0 \u2713 \u2714");
        define(CellType.MARK, 0, "no false absent");
        // TRUE and FALSE as spreadsheets save them in other languages. In lower case, the Danish one is a soil.
        define(
                CellType.MARK,
                1,
                "wahr vrai verdadero verdadeiro vero waar sant sann SAND tosi prawda pravda igaz"
                        + " do\u011fru \u0438\u0441\u0442\u0438\u043d\u0430");
        define(
                CellType.MARK,
                0,
                "falsch faux falso onwaar falskt usann falsk ep\u00e4tosi fa\u0142sz nepravda hamis"
                        + " yanli\u015f \u043b\u043e\u0436\u044c");
        define(CellType.LETTER, 1, "y t p");
        define(CellType.LETTER, 0, "n f a");
        define(CellType.TRACE, 0, "bdl b.d.l. <dl <d.l. <lod <loq");
        define(CellType.BLANK, Double.NaN, "- -- . \u00b7 \u2013 \u2014 \u2212");
        define(CellType.MISSING, Double.NaN, "na n/a n.a. n.d. #n/a #nv <na> nan -nan null none missing ?");
        define(CellType.INFINITY, Double.NaN, "inf +inf -inf infinity +infinity -infinity \u221e -\u221e");
        MEANINGS.put("", new Meaning(CellType.BLANK, Double.NaN));
    }

    record Meaning(CellType type, double value) {}

    private Vocabulary() {}

    static Meaning of(String text) {
        return MEANINGS.getOrDefault(text.toLowerCase(Locale.ROOT), MEANINGS.getOrDefault(text, WORD));
    }

    private static void define(CellType type, double value, String words) {
        Meaning meaning = new Meaning(type, value);
        for (String word : words.split(" ", -1)) {
            MEANINGS.put(word, meaning);
        }
    }
}
