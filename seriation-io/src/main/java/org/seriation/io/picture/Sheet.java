package org.seriation.io.picture;

import java.util.List;
import java.util.stream.Stream;
import org.seriation.io.Dataset;

/** A chart as a file of its own: under the input's name, and above its notes. */
public final class Sheet extends Drawing {
    private static final double MARGIN = 28;
    private static final double CHART_TOP = 80;
    private static final double LINE = 17;

    private final Text title;
    private final Text summary;
    private final Chart chart;
    private final List<Text> notes;

    /** Takes remarks that go before the chart's own notes. */
    public Sheet(Dataset dataset, Chart chart, List<String> remarks) {
        title = Text.heading(Gallery.title(dataset), 18);
        summary = Text.plain(Gallery.summary(dataset), 12);
        this.chart = chart;
        notes = Stream.concat(
                        remarks.stream().map(remark -> Text.heading(remark, 11)),
                        chart.notes().stream().map(note -> Text.plain(note, 11)))
                .toList();
    }

    @Override
    double width() {
        return 2 * MARGIN
                + Math.max(
                        chart.width(),
                        Math.ceil(notes.stream().mapToDouble(Text::width).max().orElse(0)));
    }

    @Override
    double height() {
        return CHART_TOP + chart.height() + LINE * notes.size() + MARGIN - 8;
    }

    @Override
    void draw(Canvas canvas, double x, double y) {
        double left = x + MARGIN;
        double room = width() - 2 * MARGIN;
        canvas.fill(new Canvas.Box(x, y, width(), height()), Canvas.PAPER);
        canvas.text(title.fitted(room), left, y + 34, Canvas.Align.START);
        canvas.text(summary.fitted(room), left, y + 58, Canvas.Align.START);
        chart.draw(canvas, left, y + CHART_TOP);
        for (int line = 0; line < notes.size(); line++) {
            canvas.text(notes.get(line), left, y + CHART_TOP + chart.height() + LINE * line + 12, Canvas.Align.START);
        }
    }
}
