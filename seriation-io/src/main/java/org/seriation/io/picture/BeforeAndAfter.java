package org.seriation.io.picture;

import java.util.List;
import org.seriation.Order;
import org.seriation.io.Dataset;

/** The input's own order on the left, the new order on the right and a legend below. */
public final class BeforeAndAfter extends Chart {
    private static final double GAP = 28;
    private static final double PANELS_TOP = 28;
    private static final double NARROWEST_PANEL = 200;

    private final Panel before;
    private final Panel after;
    private final Drawing legend;
    private final Marks marks;

    public BeforeAndAfter(Dataset dataset, Order order, Marks marks) {
        Gallery gallery = new Gallery(dataset, List.of(order), Size.FILE);
        before = gallery.before();
        after = gallery.after(0, marks);
        legend = gallery.legend();
        this.marks = marks;
    }

    @Override
    public List<String> notes() {
        return marks.notes();
    }

    @Override
    double width() {
        return Math.max(room(before) + room(after) + GAP, before.indent() + legend.width());
    }

    @Override
    double height() {
        return legendTop() + legend.height();
    }

    @Override
    void draw(Canvas canvas, double x, double y) {
        drawPanel(canvas, "Before", before, x, y);
        drawPanel(canvas, "After", after, x + room(before) + GAP, y);
        legend.draw(canvas, x + before.indent(), y + legendTop());
    }

    private static void drawPanel(Canvas canvas, String heading, Panel panel, double x, double y) {
        canvas.text(Text.heading(heading, 14), x + panel.indent(), y + PANELS_TOP - 16, Canvas.Align.START);
        panel.draw(canvas, x, y + PANELS_TOP);
    }

    private static double room(Panel panel) {
        return Math.max(NARROWEST_PANEL, panel.width());
    }

    private double legendTop() {
        return PANELS_TOP + before.height() + 14;
    }
}
