package org.seriation.io.picture;

import java.util.List;
import org.seriation.Order;
import org.seriation.io.lists.GroupLayer;

/** What stands to the right of a picture's rows: misfits, the numbers of segments, and groups. */
final class Margin extends Drawing {
    private static final double TRIANGLE = 8;
    private static final double GAP = 4;

    /** Marks closer than this many pixels are drawn once, so that thousands of them cannot hide the picture. */
    private static final double APART = 3;

    private final Marks marks;
    private final List<GroupStrip> strips;
    private final double length;
    private final double row;

    Margin(Marks marks, List<GroupLayer> groups, Order order, double length) {
        this.marks = marks;
        this.length = length;
        row = length / order.size();
        strips = groups.stream()
                .map(layer -> new GroupStrip(layer, order, length))
                .toList();
    }

    @Override
    double width() {
        return misfitsWidth()
                + namesWidth()
                + strips.stream().mapToDouble(GroupStrip::width).sum();
    }

    @Override
    double height() {
        return length;
    }

    @Override
    void draw(Canvas canvas, double x, double y) {
        double last = Double.NEGATIVE_INFINITY;
        for (int position : marks.misfits()) {
            double at = y + row * (position - 0.5);
            if (at - last >= APART) {
                canvas.polygon(Marks.COLOUR, x, at, x + TRIANGLE, at - TRIANGLE / 2, x + TRIANGLE, at + TRIANGLE / 2);
                last = at;
            }
        }
        for (Marks.Stretch stretch : named()) {
            double middle = y + row * (stretch.first() - 1 + stretch.last()) / 2;
            canvas.text(Marks.name(stretch), x + misfitsWidth(), middle, Canvas.Align.START);
        }
        double left = x + misfitsWidth() + namesWidth();
        for (GroupStrip strip : strips) {
            strip.draw(canvas, left, y);
            left += strip.width();
        }
    }

    /** Rules the breaks across the rows, and down the columns too if they are the same objects. */
    void drawBreaks(Canvas canvas, Canvas.Box box, boolean square) {
        double last = Double.NEGATIVE_INFINITY;
        double previous = 0;
        for (Marks.Stretch stretch : marks.stretches()) {
            double at = row * (stretch.first() - 1);
            double end = row * stretch.last();
            // Among many slivers, a break is only a tick at the edge.
            boolean ruled = Math.max(at - previous, end - at) >= 2 * APART;
            if (at > 0 && (ruled || at - last >= APART)) {
                double from = ruled ? 0 : box.width();
                canvas.fill(
                        new Canvas.Box(box.x() + from, box.y() + at - 0.5, box.width() - from + GAP, 1), Marks.COLOUR);
                if (square && ruled) {
                    canvas.fill(new Canvas.Box(box.x() + at - 0.5, box.y(), 1, box.height()), Marks.COLOUR);
                }
                last = at;
            }
            previous = at;
        }
    }

    private List<Marks.Stretch> named() {
        return marks.stretches().stream()
                .filter(stretch -> row * (stretch.last() - stretch.first() + 1)
                        >= Marks.name(stretch).size() - 1)
                .toList();
    }

    private double misfitsWidth() {
        return marks.misfits().isEmpty() ? 0 : TRIANGLE + GAP;
    }

    private double namesWidth() {
        return named().stream()
                .mapToDouble(stretch -> Math.ceil(Marks.name(stretch).width()) + GAP)
                .max()
                .orElse(0);
    }
}
