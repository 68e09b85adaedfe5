package org.seriation.io.picture;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.seriation.io.text.Markup;

/** Draws as SVG. Text stays text; a small grid is shapes, and a large one an embedded image. */
final class SvgCanvas implements Canvas {
    private static final int MOST_SHAPES = 20_000;

    private final StringBuilder svg = new StringBuilder();

    SvgCanvas(double width, double height, String description) {
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\""
                + number(width) + "\" height=\"" + number(height) + "\" viewBox=\"0 0 " + number(width) + " "
                + number(height) + "\" role=\"img\" aria-label=\"" + Markup.escape(description)
                + "\" font-family=\"Helvetica, Arial, sans-serif\">\n");
    }

    @Override
    public void cells(int[][] shades, Box box) {
        if (shades.length * shades[0].length <= MOST_SHAPES) {
            shapes(shades, box);
        } else {
            image(shades, box);
        }
        svg.append("<rect class=\"cells\"" + place(box) + " fill=\"none\" stroke=\"" + colour(RULE) + "\"/>\n");
    }

    @Override
    public void fill(Box box, int rgb) {
        svg.append("<rect" + place(box) + " fill=\"" + colour(rgb) + "\"/>\n");
    }

    @Override
    public void fill(Box box, int rgb, String hint) {
        svg.append("<rect" + place(box) + " fill=\"" + colour(rgb) + "\"><title>" + Markup.escape(hint)
                + "</title></rect>\n");
    }

    @Override
    public void polygon(int rgb, double... corners) {
        String points = Arrays.stream(corners).mapToObj(SvgCanvas::number).collect(Collectors.joining(" "));
        svg.append("<polygon points=\"" + points + "\" fill=\"" + colour(rgb) + "\"/>\n");
    }

    @Override
    public void text(Text text, double x, double y, Align align, double degrees) {
        svg.append("<text x=\"" + number(x) + "\" y=\"" + number(y + 0.35 * text.size()) + "\" font-size=\""
                + number(text.size()) + "\" fill=\"" + colour(text.rgb()) + '"');
        svg.append(text.bold() ? " font-weight=\"bold\"" : "");
        svg.append(
                switch (align) {
                    case START, UPWARDS -> "";
                    case MIDDLE -> " text-anchor=\"middle\"";
                    case END -> " text-anchor=\"end\"";
                });
        if (degrees != 0) {
            svg.append(" transform=\"rotate(" + number(degrees) + " " + number(x) + " " + number(y) + ")\"");
        }
        svg.append('>').append(Markup.escape(text.content())).append("</text>\n");
    }

    String finish() {
        return svg + "</svg>\n";
    }

    /** One path a shade, in which each run of equal cells along a row is one rectangle. */
    private void shapes(int[][] shades, Box box) {
        Map<Integer, StringBuilder> paths = new TreeMap<>();
        int columns = shades[0].length;
        for (int row = 0; row < shades.length; row++) {
            int start = 0;
            for (int end = 1; end <= columns; end++) {
                if (end == columns || shades[row][end] != shades[row][start]) {
                    paths.computeIfAbsent(shades[row][start], shade -> new StringBuilder())
                            .append("M" + start + " " + row + "H" + end + "v1H" + start + "z");
                    start = end;
                }
            }
        }
        svg.append("<g shape-rendering=\"crispEdges\" transform=\"translate(" + number(box.x()) + " " + number(box.y())
                + ") scale(" + box.width() / columns + " " + box.height() / shades.length + ")\">\n");
        paths.forEach((shade, path) ->
                svg.append("<path fill=\"" + colour(Palette.rgb(shade)) + "\" d=\"" + path + "\"/>\n"));
        svg.append("</g>\n");
    }

    @Override
    public void image(int[][] shades, Box box) {
        int[] colours = new int[Palette.BLANK + 1];
        for (int shade = 0; shade < colours.length; shade++) {
            colours[shade] = Palette.rgb(shade);
        }
        IndexColorModel model = new IndexColorModel(8, colours.length, colours, 0, false, -1, 0);
        BufferedImage image =
                new BufferedImage(shades[0].length, shades.length, BufferedImage.TYPE_BYTE_INDEXED, model);
        for (int row = 0; row < shades.length; row++) {
            image.getRaster().setPixels(0, row, shades[row].length, 1, shades[row]);
        }
        svg.append("<image" + place(box) + " preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\""
                + " style=\"image-rendering:pixelated\" xlink:href=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(PngCanvas.encode(image)) + "\"/>\n");
    }

    private static String place(Box box) {
        return " x=\"" + number(box.x()) + "\" y=\"" + number(box.y()) + "\" width=\"" + number(box.width())
                + "\" height=\"" + number(box.height()) + '"';
    }

    private static String number(double value) {
        long tenths = Math.round(10 * value);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
