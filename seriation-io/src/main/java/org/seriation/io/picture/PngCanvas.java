package org.seriation.io.picture;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Draws into pixels. Only text goes through Java 2D, so the picture does not depend on fonts or a display. */
final class PngCanvas implements Canvas {
    private static final int ZOOM = 2;

    private final BufferedImage image;
    private final int[] pixels;
    private final @Nullable Graphics2D typesetter;

    PngCanvas(double width, double height) {
        image = new BufferedImage(pixel(width), pixel(height), BufferedImage.TYPE_INT_RGB);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        typesetter = typesetter(image);
    }

    @Override
    public void cells(int[][] shades, Box box) {
        fill(new Box(box.x() - 0.5, box.y() - 0.5, box.width() + 1, box.height() + 1), RULE);
        image(shades, box);
    }

    @Override
    public void image(int[][] shades, Box box) {
        int width = pixel(box.width());
        int height = pixel(box.height());
        for (int y = 0; y < height; y++) {
            int[] row = shades[y * shades.length / height];
            int start = (pixel(box.y()) + y) * image.getWidth() + pixel(box.x());
            for (int x = 0; x < width; x++) {
                pixels[start + x] = Palette.rgb(row[x * row.length / width]);
            }
        }
    }

    @Override
    public void fill(Box box, int rgb) {
        int left = Math.max(0, Math.min(image.getWidth(), pixel(box.x())));
        int right = Math.max(left, Math.min(image.getWidth(), pixel(box.x() + box.width())));
        int bottom = Math.min(image.getHeight(), pixel(box.y() + box.height()));
        for (int y = Math.max(0, pixel(box.y())); y < bottom; y++) {
            Arrays.fill(pixels, y * image.getWidth() + left, y * image.getWidth() + right, rgb);
        }
    }

    @Override
    public void polygon(int rgb, double... corners) {
        double top = Double.POSITIVE_INFINITY;
        double bottom = 0;
        for (int k = 1; k < corners.length; k += 2) {
            top = Math.min(top, corners[k]);
            bottom = Math.max(bottom, corners[k]);
        }
        for (int row = pixel(top); row < pixel(bottom); row++) {
            double y = (row + 0.5) / ZOOM;
            double left = image.getWidth();
            double right = 0;
            for (int k = 0, last = corners.length - 2; k < corners.length; last = k, k += 2) {
                if ((corners[k + 1] < y) != (corners[last + 1] < y)) {
                    double share = (y - corners[k + 1]) / (corners[last + 1] - corners[k + 1]);
                    double x = corners[k] + share * (corners[last] - corners[k]);
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                }
            }
            fill(new Box(left, (double) row / ZOOM, right - left, 1.0 / ZOOM), rgb);
        }
    }

    @Override
    public void text(Text text, double x, double y, Align align, double degrees) {
        if (typesetter == null) {
            BlockLetters.write(this, text, x, y, align, degrees);
            return;
        }
        Graphics2D pen = (Graphics2D) typesetter.create();
        pen.setFont(new Font(Font.SANS_SERIF, text.bold() ? Font.BOLD : Font.PLAIN, pixel(text.size())));
        pen.setColor(new Color(text.rgb()));
        pen.translate(pixel(x), pixel(y));
        pen.rotate(Math.toRadians(degrees));
        double width = pen.getFontMetrics().stringWidth(text.content());
        // The layout left room for the estimated width only.
        pen.scale(Math.min(1, ZOOM * text.width() / Math.max(1, width)), 1);
        pen.drawString(text.content(), (float) (-align.share * width), (float) (0.36 * ZOOM * text.size()));
        pen.dispose();
    }

    byte[] finish() {
        return encode(image);
    }

    static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Without fonts, their native libraries or the named display, Java 2D throws one of many kinds of error. */
    private static @Nullable Graphics2D typesetter(BufferedImage image) {
        try {
            Graphics2D graphics = image.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            return graphics.getFontMetrics().stringWidth("0") > 0 ? graphics : null;
        } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
            return null;
        }
    }

    private static int pixel(double length) {
        return (int) Math.round(ZOOM * length);
    }
}
