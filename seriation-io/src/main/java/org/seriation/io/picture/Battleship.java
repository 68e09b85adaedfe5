package org.seriation.io.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seriation.Result;
import org.seriation.Table;
import org.seriation.io.Dataset;
import org.seriation.io.Kind;
import org.seriation.io.text.Figures;

/**
 * Ford's battleship diagram (Ford, 1962): each type's share of each assemblage as a centred bar, all on one scale. It
 * takes three passes over the table's entries.
 */
public final class Battleship extends RowChart {
    /** More than these cannot be read across a page. */
    private static final int MOST_COLUMNS = 80;

    /** What the columns' widest bars add up to, unless there are so few that 100% would pass {@link #WIDEST}. */
    private static final double BARS = 760;

    private static final double WIDEST = 260;
    private static final double THINNEST = 0.6;
    private static final double NARROWEST_COLUMN = 12;
    private static final double GAP = 6;
    private static final double SCALE_BAR = 26;

    private final Table table;
    private final boolean sorted;
    private final boolean presences;
    private final double[] totals;
    private final int[] shown;

    /** For each column that is shown, its mean share in each bin of rows. */
    private final double[][] shares;

    /** Where each column starts, and last where they end. */
    private final double[] edges;

    /** The width of 100%. */
    private final double scale;

    private final List<Text> headings;

    /** Whether every heading fits across its column, and so need not be turned. */
    private final boolean level;

    /** Takes a dataset that it {@link #suits}. */
    public Battleship(Dataset dataset, Result result) {
        super(dataset, result);
        table = dataset.table().orElseThrow();
        sorted = !dataset.columnsKept();
        presences = dataset.kind() == Kind.INCIDENCE;
        totals = new double[axis.size()];
        table.forEachEntry((row, column, value) -> totals[row] += Math.max(0, value));
        shown = commonest();
        shares = shares();
        double[] widest = Arrays.stream(shares)
                .mapToDouble(column -> Arrays.stream(column).max().orElse(0))
                .toArray();
        scale = Math.min(
                BARS / Math.max(1e-9, Arrays.stream(widest).sum()),
                WIDEST / Math.max(1e-9, Arrays.stream(widest).max().orElse(1)));
        edges = new double[shown.length + 1];
        for (int k = 0; k < shown.length; k++) {
            edges[k + 1] = edges[k] + Math.max(NARROWEST_COLUMN, Math.ceil(scale * widest[k]) + GAP);
        }
        headings = Arrays.stream(shown)
                .mapToObj(column -> new Text(table.columnLabels().get(column), 11, Canvas.INK, false).fitted(190))
                .toList();
        level = IntStream.range(0, shown.length)
                .allMatch(k -> headings.get(k).width() + GAP <= edges[k + 1] - edges[k]);
    }

    /** Returns whether the input is a table of counts or presences. */
    public static boolean suits(Dataset dataset) {
        return dataset.table().isPresent() && (dataset.kind() == Kind.ABUNDANCE || dataset.kind() == Kind.INCIDENCE);
    }

    @Override
    List<String> ownNotes() {
        List<String> notes = new ArrayList<>();
        notes.add("A bar's width is the column's share of the row's " + (presences ? "presences" : "total")
                + ", on one scale for all.");
        if (axis.binned()) {
            notes.add("Each bar is the mean of " + axis.binSize() + ".");
        }
        if (shown.length < table.columnLabels().size()) {
            double held = Arrays.stream(shares).flatMapToDouble(Arrays::stream).sum() / axis.bins();
            notes.add("The " + shown.length + " commonest of "
                    + Figures.counted(table.columnLabels().size(), "column") + " are shown. They hold " + percent(held)
                    + " of the average row.");
        }
        if (sorted) {
            notes.add("Columns are sorted by the mean position of their shares.");
        }
        return notes;
    }

    @Override
    String figure(int position) {
        return position == 0 ? "Total" : Figures.significant(totals[axis.order().objectAt(position)], 3);
    }

    @Override
    Canvas.Box body() {
        double above = level
                ? 0
                : Math.ceil(headings.stream().mapToDouble(Text::width).max().orElse(0));
        return new Canvas.Box(
                0, Math.max(20, above + 8), Math.max(120, edges[shown.length]), rows.length() + SCALE_BAR);
    }

    @Override
    void drawBody(Canvas canvas, Canvas.Box body) {
        for (int k = 0; k < shown.length; k++) {
            double middle = body.x() + (edges[k] + edges[k + 1]) / 2;
            canvas.text(
                    headings.get(k),
                    middle,
                    body.y() - (level ? 12 : 6),
                    level ? Canvas.Align.MIDDLE : Canvas.Align.UPWARDS);
            canvas.fill(new Canvas.Box(middle - 0.25, body.y() - 3, 0.5, body.height() + 3), Canvas.FAINT);
            for (int bin = 0; bin < axis.bins(); bin++) {
                double share = shares[k][bin];
                if (share > 0) {
                    double width = Math.max(THINNEST, scale * share);
                    Canvas.Box bar = bar(body, bin, middle - width / 2, width);
                    if (rows.labelled()) {
                        canvas.fill(
                                bar,
                                Canvas.INK,
                                axis.labelAt(bin + 1) + ", "
                                        + table.columnLabels().get(shown[k]) + ": " + percent(share));
                    } else {
                        canvas.fill(bar, Canvas.INK);
                    }
                }
            }
        }
        double step = Math.min(1, Ticks.step(30 / scale, 1));
        double y = body.y() + body.height() + SCALE_BAR - 10;
        canvas.fill(new Canvas.Box(body.x(), y - 4, scale * step, 8), Canvas.INK);
        canvas.text(Text.plain(percent(step), 11), body.x() + scale * step + 6, y, Canvas.Align.START);
    }

    /** Returns the columns with the largest shares, as they are to stand. Every row counts the same, as in the bars. */
    private int[] commonest() {
        int columns = table.columnLabels().size();
        double[] mass = new double[columns];
        double[] moment = new double[columns];
        int[] bin = axis.binOfEachObject();
        table.forEachEntry((row, column, value) -> {
            if (value > 0) {
                mass[column] += value / totals[row];
                moment[column] += value / totals[row] * bin[row];
            }
        });
        return IntStream.range(0, columns)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -mass[column]))
                .limit(MOST_COLUMNS)
                .sorted(Comparator.comparingDouble(column -> sorted ? moment[column] / mass[column] : column))
                .mapToInt(column -> column)
                .toArray();
    }

    private double[][] shares() {
        double[][] means = new double[shown.length][axis.bins()];
        int[] slot = new int[table.columnLabels().size()];
        Arrays.fill(slot, -1);
        for (int k = 0; k < shown.length; k++) {
            slot[shown[k]] = k;
        }
        int[] bin = axis.binOfEachObject();
        table.forEachEntry((row, column, value) -> {
            if (value > 0 && slot[column] >= 0) {
                means[slot[column]][bin[row]] += value / totals[row] / axis.members(bin[row]);
            }
        });
        return means;
    }

    private static String percent(double share) {
        return Figures.significant(100 * share, 3) + "%";
    }
}
