package org.seriation.io.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.StringJoiner;
import org.seriation.Measure;
import org.seriation.Result;

/** Text and numbers as a terminal should show them. Thousands are not grouped, so that a script can read a score. */
public final class Printable {
    private Printable() {}

    /** Returns a criterion's name as it is written in prose. */
    public static String criterion(String name) {
        return name.equals("two-sum") ? "2-SUM" : name;
    }

    /** Returns the text with an escape for each character that could move the cursor or turn the line around. */
    public static String text(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            int named = "\t\n\r".indexOf(c);
            if (named >= 0) {
                shown.append('\\').append("tnr".charAt(named));
            } else if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)) {
                shown.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    /** Returns a score with all its whole digits, and at least seven significant ones where it has them. */
    public static String number(double value) {
        return Math.abs(value) >= 1e6 && Math.abs(value) < 1e15 ? Long.toString(Math.round(value)) : rounded(value, 7);
    }

    /** Returns a share as a percentage, rounded down so that only the whole reads as 100%. */
    public static String share(double share) {
        return BigDecimal.valueOf(share)
                        .movePointRight(2)
                        .setScale(share > 0.999 ? 3 : 1, RoundingMode.FLOOR)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /** Returns a number to some significant digits, with an exponent only if it is very large or small. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15 ? rounded.toPlainString() : rounded.toString();
    }

    /** Names the similarity that a result is of, given the name of the one that was read. */
    public static String similarity(String read, Result result) {
        StringJoiner transforms = new StringJoiner(", ", " after ", "").setEmptyValue("");
        result.transforms().forEach(transform -> transforms.add(transform.toString()));
        return result.measure().map(Measure::toString).orElse(read)
                + transforms
                + (result.neighbours().isPresent() ? ", " + result.neighbours().getAsInt() + " neighbours" : "");
    }
}
