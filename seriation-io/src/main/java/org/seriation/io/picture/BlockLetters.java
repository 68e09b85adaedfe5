package org.seriation.io.picture;

import java.text.Normalizer;
import java.util.Locale;

/** Capitals and digits three dots wide and five high, which keep a picture legible on a machine with no fonts. */
final class BlockLetters {
    private static final String CHARACTERS = "?0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ .,:-+/()_";

    /** For each character, an octal digit a row from the top, whose bits are its dots. */
    private static final String[] SHAPES = ("61202 75557 26227 71747 71717 55711 74717 74757 71122 75757 75717"
                    + " 25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755"
                    + " 65555 25552 65644 25563 65655 34216 72222 55557 55552 55775 55255 55222 71247"
                    + " 00000 00002 00024 02020 00700 02720 11244 12221 42224 00007")
            .split(" ", -1);

    private BlockLetters() {}

    static void write(Canvas canvas, Text text, double x, double y, Canvas.Align align, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        int[] points = Normalizer.normalize(text.content(), Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .codePoints()
                .filter(point -> Character.getType(point) != Character.NON_SPACING_MARK)
                .toArray();
        // Whole pixels at twice the nominal size keep the dots even.
        double dot = Math.max(1, Math.floor(2 * Math.min(text.size() / 6, text.width() / (4 * points.length)))) / 2;
        for (int k = 0; k < points.length; k++) {
            String shape = SHAPES[Math.max(0, CHARACTERS.indexOf(points[k]))];
            for (int cell = 0; cell < 15; cell++) {
                int row = cell / 3;
                int column = cell % 3;
                if (((shape.charAt(row) - '0') & (4 >> column)) != 0) {
                    double along = dot * (4 * (k - align.share * points.length) + column + 0.5);
                    double across = dot * (row - 2);
                    double left = x + (cos * along - sin * across) - dot / 2;
                    double top = y + (sin * along + cos * across) - dot / 2;
                    canvas.fill(new Canvas.Box(left, top, dot, dot), text.rgb());
                }
            }
        }
    }
}
