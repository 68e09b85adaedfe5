package org.seriation.io.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seriation.Certainty;
import org.seriation.Evidence;
import org.seriation.Positions;
import org.seriation.Result;
import org.seriation.io.picture.IntervalChart;
import org.seriation.io.picture.Marks;
import org.seriation.io.terminal.Printable;
import org.seriation.io.text.Figures;

/** The parts of a report that say how sure a recovered order is. */
record CertaintySections(Page page, Result result, Certainty certainty, List<String> labels) {
    /** Longer tables are cut: nobody reads them, and the command's own output has the rest. */
    private static final int MOST_ROWS = 1000;

    void verdict() {
        page.section("verdict", "Verdict", () -> {
            page.add("<p class=\"sentence {}\">{}</p>\n", certainty.evidence(), certainty.verdict());
            page.note(advice(certainty.evidence()));
            page.add("<dl class=\"scores\">\n");
            page.card(
                    "Typical interval",
                    Figures.counted(medianWidth(), "place"),
                    "The median width of the 90% intervals, among " + Figures.counted(labels.size(), "object") + ".");
            page.card(
                    "Segments",
                    Figures.grouped(certainty.segments().size()),
                    "Stretches between breaks in the sequence.");
            page.card(
                    "Misfits",
                    Figures.grouped(certainty.misfits().size()),
                    "Objects that fit nowhere well, or in two far places.");
            if (!result.constraints().isEmpty()) {
                page.card(
                        "Constraints in doubt",
                        Figures.grouped(certainty.doubts().size()),
                        "Those that the data argue against.");
            }
            page.add("</dl>\n");
        });
    }

    /** Lists the constraints in doubt, the misfits and the segments, where there are any. */
    void exceptions() {
        if (!certainty.doubts().isEmpty()) {
            page.section("doubts", "Constraints in doubt", this::doubts);
        }
        if (!certainty.misfits().isEmpty()) {
            page.section("misfits", "Misfits", this::misfits);
        }
        if (certainty.segments().size() > 1) {
            page.section("segments", "Segments", this::segments);
        }
    }

    private static String advice(Evidence evidence) {
        return switch (evidence) {
            case ORDERED ->
                "The data cannot say whether this order is time, or any other gradient. That takes outside evidence.";
            case GROUPS -> "Rely on which segment an object is in, and not on the sequence of the segments.";
            case NONE ->
                "Do not rely on the order below. Any data can be sorted, and even noise then shows a faint band.";
        };
    }

    private int medianWidth() {
        int n = labels.size();
        return IntStream.range(0, n)
                .mapToObj(certainty::interval)
                .mapToInt(interval -> 1 + Math.floorMod(interval.to() - interval.from(), n))
                .sorted()
                .toArray()[n / 2];
    }

    private void doubts() {
        page.note("The data argue against these. The cost is how much lower the "
                + Printable.criterion(result.criterion().name())
                + " score gets without each. Check the costliest for a slip.");
        page.table(List.of("Constraint", "Cost", "Share of the score", "Source"), () -> {
            for (Certainty.Doubt doubt : certainty.doubts()) {
                page.add(
                        "<tr><td><code>{}</code></td><td>{}</td><td>{}%</td><td>{}</td></tr>\n",
                        doubt.constraint(),
                        Figures.significant(doubt.cost(), 3),
                        Figures.significant(100 * doubt.share(), 2),
                        doubt.constraint().origin().orElse(""));
            }
        });
    }

    private void misfits() {
        Positions positions = result.order().positions();
        page.note("Their positions mean little. They may be mixed, disturbed or wrongly recorded."
                + cut(certainty.misfits().size()));
        page.table(
                List.of("Object", "Position", "Interval", "Reason"),
                () -> certainty.misfits().entrySet().stream()
                        .sorted(Comparator.comparingInt(misfit -> positions.of(misfit.getKey())))
                        .limit(MOST_ROWS)
                        .forEach(misfit -> page.add(
                                "<tr><td><bdi>{}</bdi></td><td>{}</td><td>{}</td><td>{}</td></tr>\n",
                                labels.get(misfit.getKey()),
                                Figures.grouped(positions.of(misfit.getKey())),
                                IntervalChart.span(certainty.interval(misfit.getKey())),
                                misfit.getValue())));
    }

    /** A segment that passes the end of a circle has a row for each of its parts. */
    private void segments() {
        List<Marks.Stretch> stretches = Marks.of(result).stretches();
        page.note("Little or nothing in the data links one to the next." + cut(stretches.size()));
        page.table(List.of("Segment", "Positions", "From", "To"), () -> {
            for (Marks.Stretch stretch : stretches.subList(0, Math.min(MOST_ROWS, stretches.size()))) {
                page.add(
                        "<tr><td>S{}</td><td>{}</td><td><bdi>{}</bdi></td><td><bdi>{}</bdi></td></tr>\n",
                        stretch.segment(),
                        IntervalChart.span(new Certainty.Interval(stretch.first(), stretch.last())),
                        labels.get(result.order().objectAt(stretch.first())),
                        labels.get(result.order().objectAt(stretch.last())));
            }
        });
    }

    private static String cut(int rows) {
        return rows > MOST_ROWS ? " The first " + Figures.grouped(MOST_ROWS) + " are shown." : "";
    }
}
