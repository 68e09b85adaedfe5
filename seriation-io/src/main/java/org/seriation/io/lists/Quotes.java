package org.seriation.io.lists;

/** Quotation marks in typed lines, straight or as word processors curl them. A doubled one stands for itself. */
final class Quotes {
    private static final String OPENING = "\"'\u201c\u2018\u201e";
    private static final String CLOSING = "\"'\u201d\u2019\u201c";

    private Quotes() {}

    static String removed(String text) {
        boolean quoted = text.length() > 1 && closing(text, 0) == text.length() - 1;
        String quote = quoted ? text.substring(text.length() - 1) : "";
        return quoted ? text.substring(1, text.length() - 1).replace(quote + quote, quote) : text;
    }

    /** Returns the line with each quotation blotted out. One opens only after a space or one of these marks. */
    static String blotted(String line, String marks) {
        char[] outside = line.toCharArray();
        for (int at = 0; at < outside.length; at++) {
            boolean startsWord = at == 0 || outside[at - 1] <= ' ' || marks.indexOf(outside[at - 1]) >= 0;
            int close = startsWord ? closing(line, at) : -1;
            for (int inside = at; inside <= close; inside++) {
                outside[inside] = '_';
            }
            at = Math.max(at, close);
        }
        return new String(outside);
    }

    /** Returns where a quotation that opens here closes, or -1. */
    private static int closing(String text, int open) {
        int kind = OPENING.indexOf(text.charAt(open));
        for (int at = open + 1; kind >= 0 && at < text.length(); at++) {
            if (text.charAt(at) == CLOSING.charAt(kind)) {
                char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
                if (next == text.charAt(at)) {
                    at++;
                } else if (!Character.isLetterOrDigit(next)) {
                    return at;
                }
            }
        }
        return -1;
    }
}
