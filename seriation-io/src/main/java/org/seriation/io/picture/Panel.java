package org.seriation.io.picture;

import java.util.List;
import org.seriation.io.lists.GroupLayer;

/** A coloured heatmap with its rows and columns marked, and its findings and groups on the right. */
public final class Panel extends Drawing {
    private static final double SMALLEST_LABELLED_CELL = 9;
    private static final double LARGEST_CELL = 48;

    /** Keeps the frame and the last marks inside the drawing. */
    private static final double BLEED = 6;

    private final Heatmap heatmap;
    private final ColourScale scale;
    private final Ruler rows;
    private final Ruler columns;
    private final Margin margin;

    Panel(Heatmap heatmap, ColourScale scale, Size size, List<GroupLayer> groups, Marks marks) {
        this.heatmap = heatmap;
        this.scale = scale;
        int mostLabels = Math.max(labelCount(heatmap.rows(), size), labelCount(heatmap.columns(), size));
        double fitting = Math.floor((double) size.side / Math.max(1, mostLabels));
        double cell = Math.max(SMALLEST_LABELLED_CELL, Math.min(LARGEST_CELL, fitting));
        rows = ruler(heatmap.rows(), cell, size);
        columns = ruler(heatmap.columns(), cell, size);
        margin = new Margin(marks, groups, heatmap.rows().order(), rows.length());
    }

    public Heatmap heatmap() {
        return heatmap;
    }

    @Override
    double width() {
        return rows.width() + columns.length() + BLEED + margin.width();
    }

    @Override
    double height() {
        return columns.height() + rows.length() + BLEED;
    }

    /** Returns how far in from the left the cells start. */
    double indent() {
        return rows.width();
    }

    /** Returns where the cells are when the panel is drawn at a point. */
    Canvas.Box cells(double x, double y) {
        return new Canvas.Box(x + indent(), y + columns.height(), columns.length(), rows.length());
    }

    @Override
    void draw(Canvas canvas, double x, double y) {
        Canvas.Box box = cells(x, y);
        canvas.cells(scale.shades(heatmap), box);
        rows.drawLeftOf(canvas, box);
        columns.drawAbove(canvas, box);
        margin.drawBreaks(canvas, box, heatmap.square());
        margin.draw(canvas, box.x() + box.width() + BLEED, box.y());
    }

    static int labelCount(Axis axis, Size size) {
        return axis.size() * SMALLEST_LABELLED_CELL <= size.longestSide ? axis.size() : 0;
    }

    private static Ruler ruler(Axis axis, double cell, Size size) {
        return labelCount(axis, size) > 0 ? Ruler.ofLabels(axis, cell) : Ruler.ofPositions(axis, size.side);
    }
}
