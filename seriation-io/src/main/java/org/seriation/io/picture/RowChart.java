package org.seriation.io.picture;

import java.util.ArrayList;
import java.util.List;
import org.seriation.Result;
import org.seriation.io.Dataset;
import org.seriation.io.lists.GroupLayer;

/** A chart with the order down its side: labels on the left, and a figure for each row and the margin on the right. */
abstract class RowChart extends Chart {
    /** The most rows that are drawn one by one, at two pixels each. */
    private static final int DETAIL = 300;

    private static final double GAP = 8;
    private static final double LETTERS = 10;

    final Axis axis;
    final Ruler rows;
    private final Marks marks;
    private final Margin margin;

    RowChart(Dataset dataset, Result result) {
        List<String> labels = dataset.similarity().labels();
        axis = Axis.of(labels, result.order(), DETAIL);
        rows = Ruler.ofRows(axis);
        marks = Marks.of(result);
        margin = new Margin(marks, GroupLayer.of(dataset.constraints(), labels), result.order(), rows.length());
    }

    /** Returns the room for the bars, from the top left of the chart's own area: the headings lie above it. */
    abstract Canvas.Box body();

    abstract void drawBody(Canvas canvas, Canvas.Box body);

    abstract List<String> ownNotes();

    /** Returns the figure beside a labelled row, or for position 0 their heading. */
    abstract String figure(int position);

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(ownNotes());
        notes.addAll(marks.notes());
        return notes;
    }

    @Override
    double width() {
        return rows.width() + body().width() + figuresWidth() + GAP + margin.width() + GAP;
    }

    @Override
    double height() {
        return body().y() + body().height() + GAP;
    }

    @Override
    void draw(Canvas canvas, double x, double y) {
        Canvas.Box box = new Canvas.Box(x + rows.width(), y + body().y(), body().width(), rows.length());
        double right = box.x() + box.width() + figuresWidth();
        for (int position = 0; rows.labelled() && position <= axis.size(); position++) {
            double top = box.y() + rowHeight() * (position - 1);
            if (position % 2 == 1) {
                canvas.fill(new Canvas.Box(box.x(), top, right - box.x() + 2, rowHeight()), Canvas.STRIPE);
            }
            double middle = position == 0 ? box.y() - 12 : top + rowHeight() / 2;
            canvas.text(Text.plain(figure(position), LETTERS), right, middle, Canvas.Align.END);
        }
        drawBody(canvas, box);
        rows.drawLeftOf(canvas, box);
        margin.drawBreaks(canvas, new Canvas.Box(box.x(), box.y(), right - box.x(), box.height()), false);
        margin.draw(canvas, right + GAP, box.y());
    }

    double rowHeight() {
        return rows.length() / axis.bins();
    }

    /** Returns a bar in a row. Bars too thin to have labels touch, and make an outline. */
    Canvas.Box bar(Canvas.Box body, int bin, double left, double width) {
        double inset = rows.labelled() ? Math.round(rowHeight() / 5) / 2.0 : 0;
        // Whole pixels leave no seams between them.
        double top = Math.rint(bin * rowHeight()) + inset;
        return new Canvas.Box(left, body.y() + top, width, Math.rint((bin + 1) * rowHeight()) - inset - top);
    }

    private double figuresWidth() {
        double widest = 0;
        for (int position = 0; rows.labelled() && position <= axis.size(); position++) {
            widest = Math.max(
                    widest,
                    GAP + Math.ceil(Text.plain(figure(position), LETTERS).width()));
        }
        return widest;
    }
}
