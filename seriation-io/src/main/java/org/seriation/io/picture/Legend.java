package org.seriation.io.picture;

import java.util.ArrayList;
import java.util.List;
import org.seriation.io.text.Figures;

/** A colour bar with marked values, under a title and above notes on how to read the picture. */
final class Legend extends Drawing {
    private static final int BAR = 380;
    private static final int SWATCH = 14;
    private static final int LINE = 17;
    private static final int NOTES_TOP = 70;

    private final ColourScale scale;
    private final Text title;
    private final List<Text> notes = new ArrayList<>();

    Legend(ColourScale scale, String title, List<String> notes) {
        this.scale = scale;
        this.title = Text.heading(title + (scale.logarithmic() ? " (log scale)" : ""), 12);
        for (String note : notes) {
            this.notes.add(Text.plain(note, 11));
        }
    }

    @Override
    double width() {
        double width = Math.max(BAR, title.width());
        for (Text note : notes) {
            width = Math.max(width, note.width());
        }
        return Math.ceil(width) + 2;
    }

    @Override
    double height() {
        return notesTop() - 8 + LINE * notes.size();
    }

    @Override
    void draw(Canvas canvas, double x, double y) {
        canvas.text(title, x, y + 9, Canvas.Align.START);
        if (discrete()) {
            drawSwatch(canvas, scale.least(), x + 1, y + 24);
            if (scale.twoValued()) {
                drawSwatch(canvas, scale.most(), x + 61, y + 24);
            }
        } else {
            drawBar(canvas, new Canvas.Box(x + 1, y + 24, BAR, SWATCH));
        }
        for (int line = 0; line < notes.size(); line++) {
            canvas.text(notes.get(line), x, y + notesTop() + LINE * line, Canvas.Align.START);
        }
    }

    private boolean discrete() {
        return scale.twoValued() || scale.least() == scale.most();
    }

    private int notesTop() {
        return discrete() ? NOTES_TOP - 16 : NOTES_TOP;
    }

    private void drawSwatch(Canvas canvas, double value, double x, double y) {
        canvas.cells(new int[][] {{Palette.shade(scale.strength(value))}}, new Canvas.Box(x, y, SWATCH, SWATCH));
        canvas.text(label(value), x + SWATCH + 6, y + SWATCH / 2.0, Canvas.Align.START);
    }

    private void drawBar(Canvas canvas, Canvas.Box bar) {
        double from = scale.strength(scale.least());
        double span = scale.strength(scale.most()) - from;
        int[] shades = new int[BAR];
        for (int k = 0; k < BAR; k++) {
            double strength = from + span * k / (BAR - 1);
            shades[k] = Palette.shade(scale.unused(strength) ? 0 : strength);
        }
        canvas.cells(new int[][] {shades}, bar);
        List<Canvas.Box> taken = new ArrayList<>();
        for (double value : scale.marks()) {
            Text label = label(value);
            double offset = BAR * (scale.strength(value) - from) / span;
            double width = label.width();
            double left = Math.max(0, Math.min(BAR - width, offset - width / 2));
            if (taken.stream()
                    .allMatch(other -> left > other.x() + other.width() + 8 || left + width + 8 < other.x())) {
                taken.add(new Canvas.Box(left, 0, width, 0));
                canvas.fill(new Canvas.Box(bar.x() + offset - 0.5, bar.y() + SWATCH, 1, 4), Canvas.RULE);
                canvas.text(label, bar.x() + left + width / 2, bar.y() + SWATCH + 12, Canvas.Align.MIDDLE);
            }
        }
    }

    /** Shows enough digits to tell the ends apart, even when they are close for their size. */
    private Text label(double value) {
        double range = scale.most() - scale.least();
        double extra = range > 0 && value != 0 ? Math.floor(Math.log10(Math.abs(value) / range)) : 0;
        return Text.plain(Figures.significant(value, 3 + (int) Math.max(0, extra)), 11);
    }
}
