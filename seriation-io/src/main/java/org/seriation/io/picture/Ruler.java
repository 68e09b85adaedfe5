package org.seriation.io.picture;

import java.util.ArrayList;
import java.util.List;
import org.seriation.io.text.Figures;

/** The marks along one side of a heatmap: every label if they fit, and otherwise round positions. */
final class Ruler {
    private static final double LONGEST_LABEL = 150;
    private static final double GAP = 6;

    private final double length;
    private final boolean labelled;
    private final List<Mark> marks = new ArrayList<>();

    private record Mark(Text text, double offset) {}

    private Ruler(double length, boolean labelled) {
        this.length = length;
        this.labelled = labelled;
    }

    static Ruler ofLabels(Axis axis, double cell) {
        Ruler ruler = new Ruler(cell * axis.size(), true);
        for (int position = 1; position <= axis.size(); position++) {
            Text label = new Text(axis.labelAt(position), Math.min(12, cell - 1), Canvas.INK, false);
            ruler.marks.add(new Mark(label.fitted(LONGEST_LABEL), cell * (position - 0.5)));
        }
        return ruler;
    }

    static Ruler ofPositions(Axis axis, double length) {
        Ruler ruler = new Ruler(length, false);
        int n = axis.size();
        long step = Math.max(1, Math.round(Ticks.step(n, (int) (length / 90))));
        for (long position = 1; position <= n; position = (position / step + 1) * step) {
            ruler.marks.add(new Mark(Text.plain(Figures.grouped(position), 11), length * (position - 0.5) / n));
        }
        return ruler;
    }

    /** Returns the marks beside a chart's rows, which are labelled if a plot's would be. */
    static Ruler ofRows(Axis axis) {
        double cell = Math.max(10, Math.min(22, Math.floor(760.0 / axis.size())));
        return Panel.labelCount(axis, Size.FILE) > 0 ? ofLabels(axis, cell) : ofPositions(axis, Size.FILE.side);
    }

    boolean labelled() {
        return labelled;
    }

    double length() {
        return length;
    }

    /** Returns the room that the marks need beside the rows. */
    double width() {
        double widest = 0;
        for (Mark mark : marks) {
            widest = Math.max(widest, mark.text().width());
        }
        return Math.ceil(widest) + GAP;
    }

    /** Returns the room that the marks need above the columns. */
    double height() {
        return labelled ? width() : 14 + GAP;
    }

    void drawLeftOf(Canvas canvas, Canvas.Box box) {
        for (Mark mark : marks) {
            double y = box.y() + mark.offset();
            canvas.text(mark.text(), box.x() - GAP, y, Canvas.Align.END);
            if (!labelled) {
                canvas.fill(new Canvas.Box(box.x() - 4, y - 0.5, 4, 1), Canvas.RULE);
            }
        }
    }

    void drawAbove(Canvas canvas, Canvas.Box box) {
        for (Mark mark : marks) {
            double x = box.x() + mark.offset();
            if (labelled) {
                canvas.text(mark.text(), x, box.y() - GAP, Canvas.Align.UPWARDS);
            } else {
                boolean overhangs = mark.offset() + mark.text().width() / 2 > length;
                canvas.text(mark.text(), x, box.y() - GAP - 6, overhangs ? Canvas.Align.END : Canvas.Align.MIDDLE);
                canvas.fill(new Canvas.Box(x - 0.5, box.y() - 4, 1, 4), Canvas.RULE);
            }
        }
    }
}
