package org.seriation.io.sheets;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's number format says about its number.
 *
 * @param digits how many digits zeros pad a whole number to, as in 007, or 0
 */
record NumberFormat(boolean date, boolean time, int digits) {
    static final NumberFormat GENERAL = new NumberFormat(false, false, 0);

    /** Returns one of Excel's formats by its number, or by its code if the workbook gives one. */
    static NumberFormat of(int id, @Nullable String code) {
        if (code != null) {
            return of(code);
        }
        // From 27 on they are East Asian dates.
        boolean time = (id >= 18 && id <= 21) || id == 45 || id == 47;
        boolean date = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        return new NumberFormat(date, time, 0);
    }

    /** Only letters outside quotes, brackets and escapes are codes. An elapsed time such as [h]:mm stays a number. */
    private static NumberFormat of(String code) {
        String lower = code.toLowerCase(Locale.ROOT);
        String bare = lower.replaceAll("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|general|standard|am/pm|a/p", "");
        boolean clock = bare.contains("h") || bare.contains("s");
        boolean counted = bare.contains("#")
                || bare.contains("?")
                || lower.contains("[h")
                || lower.contains("[m]")
                || lower.contains("[mm]")
                || lower.contains("[s");
        boolean date = !counted
                && (bare.contains("d") || bare.contains("y") || (bare.contains("m") && !clock && !bare.contains("0")));
        return new NumberFormat(
                date, !counted && !date && clock, code.replace("0", "").isEmpty() ? code.length() : 0);
    }
}
