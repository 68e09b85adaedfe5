package org.seriation.io.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import org.seriation.io.picture.Axis;
import org.seriation.io.picture.Drawing;
import org.seriation.io.picture.Gallery;
import org.seriation.io.picture.Heatmap;
import org.seriation.io.picture.Panel;
import org.seriation.io.text.Figures;

/** Puts a heatmap on a page, with the labels and values that {@code hover.js} shows under the pointer. */
final class HoverFigure {
    /** Means are shown to three digits, so the low bits of their floats can go, and the rest compress. */
    private static final int MEAN_BITS = -1 << 10;

    private HoverFigure() {}

    static void add(Page page, String caption, Panel panel) {
        add(page, caption, panel.heatmap(), panel);
    }

    /** Adds a drawing in which the heatmap is the only one. */
    static void add(Page page, String caption, Heatmap heatmap, Drawing drawing) {
        double unit = unit(heatmap);
        page.add(
                "<figure class=\"heatmap\" data-mean=\"{}\" data-unit=\"{}\" data-values=\"{}\">"
                        + "<figcaption>{}</figcaption>\n",
                heatmap.binned(),
                unit,
                values(heatmap, unit),
                caption);
        page.add(drawing.toSvg(caption));
        addAxis(page, "rows", heatmap.rows());
        addAxis(page, "columns", heatmap.columns());
        page.add("</figure>\n");
    }

    static void addLegend(Page page, Gallery gallery) {
        page.add("<div class=\"legend\">")
                .add(gallery.legend().toSvg("Colour scale"))
                .add("</div>\n");
    }

    private static void addAxis(Page page, String side, Axis axis) {
        page.add("<ol hidden class=\"{}\">", side);
        for (int bin = 0; bin < axis.bins(); bin++) {
            int first = axis.start(bin);
            int last = axis.start(bin + 1) - 1;
            page.add(
                    "<li data-at=\"{}\">{}</li>",
                    Figures.grouped(first) + (last > first ? "–" + Figures.grouped(last) : ""),
                    axis.labelAt(first) + (last > first ? " … " + axis.labelAt(last) : ""));
        }
        page.add("</ol>\n");
    }

    /** Returns a power of two that brings the values within the range of a float. */
    private static double unit(Heatmap heatmap) {
        double largest = Double.MIN_NORMAL;
        for (int row = 0; row < heatmap.rows().bins(); row++) {
            for (int column = 0; column < heatmap.columns().bins(); column++) {
                largest = Math.max(largest, Math.abs(heatmap.value(row, column)));
            }
        }
        return Math.scalb(1.0, Math.getExponent(largest));
    }

    /** Returns big-endian floats, row after row, deflated and in base 64. */
    private static String values(Heatmap heatmap, double unit) {
        ByteBuffer floats = ByteBuffer.allocate(
                4 * heatmap.rows().bins() * heatmap.columns().bins());
        int kept = heatmap.binned() ? MEAN_BITS : -1;
        for (int row = 0; row < heatmap.rows().bins(); row++) {
            for (int column = 0; column < heatmap.columns().bins(); column++) {
                floats.putInt((Float.floatToIntBits((float) (heatmap.value(row, column) / unit)) - kept / 2) & kept);
            }
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(floats.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }
}
