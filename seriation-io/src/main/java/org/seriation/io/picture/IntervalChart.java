package org.seriation.io.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seriation.Certainty;
import org.seriation.Recovery;
import org.seriation.Result;
import org.seriation.api.Shape;
import org.seriation.io.Dataset;
import org.seriation.io.text.Figures;

/**
 * Each object's interval as a bar. Labelled rows are drawn against the positions themselves. More rows are drawn against
 * the distance from their own position, since a band along the diagonal would be too thin to read.
 */
public final class IntervalChart extends RowChart {
    private static final double WIDTH = 640;
    private static final double HEADINGS = 40;
    private static final int BAR = 0x6fa3cc;
    private static final int PALE = 0xcfe0ee;

    private final Certainty certainty;
    private final int n;

    /** How many places after its own each interval starts and ends, by position from 0. */
    private final int[] starts;

    private final int[] ends;

    /** The values at the left and right edge. */
    private final double least;

    private final double most;

    /** Takes a result that has a {@link Certainty}. */
    public IntervalChart(Dataset dataset, Result result) {
        super(dataset, result);
        certainty = result.recovery().flatMap(Recovery::certainty).orElseThrow();
        n = axis.size();
        starts = new int[n];
        ends = new int[n];
        int reach = 1;
        for (int p = 0; p < n; p++) {
            Certainty.Interval interval = interval(p + 1);
            int length = Math.floorMod(interval.to() - interval.from(), n);
            starts[p] = interval.from() - (p + 1);
            if (result.shape() == Shape.CIRCLE) {
                starts[p] -= n * (int) Math.round((starts[p] + length / 2.0) / n);
            }
            ends[p] = starts[p] + length;
            reach = Math.max(reach, Math.max(-starts[p], ends[p]));
        }
        least = rows.labelled() ? 0.5 : -reach - 0.5;
        most = rows.labelled() ? n + 0.5 : reach + 0.5;
    }

    /** Returns an interval as it is printed, such as {@code 3–7}. */
    public static String span(Certainty.Interval interval) {
        return Figures.grouped(interval.from())
                + (interval.to() == interval.from() ? "" : "–" + Figures.grouped(interval.to()));
    }

    @Override
    List<String> ownNotes() {
        List<String> notes = new ArrayList<>();
        notes.add("Bars are 90% intervals, from " + Figures.counted(certainty.resamples(), "resample") + " of the "
                + certainty.resampled() + ".");
        if (rows.labelled()) {
            notes.add("A diamond is the position found. Objects whose bars overlap could change places.");
        } else if (axis.binned()) {
            notes.add("Each row is " + axis.binSize() + ": dark for the median of their ends, pale for the furthest.");
        }
        if (certainty.segments().size() > 1) {
            notes.add("They take the sequence and direction of the segments as given.");
        }
        return notes;
    }

    @Override
    String figure(int position) {
        return position == 0 ? "Interval" : span(interval(position));
    }

    @Override
    Canvas.Box body() {
        return new Canvas.Box(
                0, HEADINGS, rows.labelled() ? Math.min(WIDTH, Math.max(120, 40 * n)) : WIDTH, rows.length());
    }

    @Override
    void drawBody(Canvas canvas, Canvas.Box body) {
        drawScale(canvas, body);
        for (int bin = 0; bin < axis.bins(); bin++) {
            if (rows.labelled()) {
                drawObject(canvas, body, bin + 1);
            } else {
                int[] from = sorted(starts, bin);
                int[] to = sorted(ends, bin);
                if (axis.binned()) {
                    canvas.fill(between(body, bin, from[0], to[to.length - 1]), PALE);
                }
                canvas.fill(between(body, bin, from[from.length / 2], to[to.length / 2]), BAR);
            }
        }
        if (!rows.labelled()) {
            canvas.fill(new Canvas.Box(across(body, 0) - 0.5, body.y(), 1, body.height()), Canvas.INK);
        }
    }

    private void drawObject(Canvas canvas, Canvas.Box body, int position) {
        Certainty.Interval interval = interval(position);
        String hint = axis.labelAt(position) + ": position " + position + ", interval " + span(interval);
        boolean wraps = interval.from() > interval.to();
        canvas.fill(between(body, position - 1, interval.from(), wraps ? n : interval.to()), BAR, hint);
        if (wraps) {
            canvas.fill(between(body, position - 1, 1, interval.to()), BAR, hint);
        }
        double x = across(body, position);
        double y = body.y() + rowHeight() * (position - 0.5);
        double size = Math.min(5, 0.35 * rowHeight());
        canvas.polygon(Canvas.INK, x - size, y, x, y - size, x + size, y, x, y + size);
    }

    private void drawScale(Canvas canvas, Canvas.Box body) {
        String title = rows.labelled() ? "Position" : "Places before (-) or after its own position";
        canvas.text(Text.heading(title, 12), body.x() + body.width() / 2, body.y() - 31, Canvas.Align.MIDDLE);
        long step = Math.max(1, Math.round(Ticks.step(most - least, 10)));
        for (long mark = step * (long) Math.ceil(least / step); mark <= most; mark += step) {
            double x = across(body, (double) mark);
            canvas.fill(new Canvas.Box(x - 0.5, body.y() - 4, 1, body.height() + 4), Canvas.FAINT);
            Text label = Text.plain(Figures.grouped(mark), 11);
            boolean overhangs = x + label.width() / 2 > body.x() + body.width() + 6;
            canvas.text(label, x, body.y() - 12, overhangs ? Canvas.Align.END : Canvas.Align.MIDDLE);
        }
    }

    private Certainty.Interval interval(int position) {
        return certainty.interval(axis.order().objectAt(position));
    }

    private int[] sorted(int[] values, int bin) {
        return Arrays.stream(values, axis.start(bin) - 1, axis.start(bin + 1) - 1)
                .sorted()
                .toArray();
    }

    private Canvas.Box between(Canvas.Box body, int bin, int from, int to) {
        double left = across(body, from - 0.5);
        return bar(body, bin, left, across(body, to + 0.5) - left);
    }

    private double across(Canvas.Box body, double value) {
        return body.x() + body.width() * (value - least) / (most - least);
    }
}
