package org.seriation.io.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seriation.Order;
import org.seriation.Positions;
import org.seriation.Result;
import org.seriation.Table;
import org.seriation.api.Shape;
import org.seriation.io.Dataset;
import org.seriation.io.Kind;
import org.seriation.io.text.Figures;

/**
 * The heatmap bent into a ring, with the objects clockwise from the top. A table's columns are rings within rings. A
 * matrix is folded along its diagonal, which becomes the rim, as contact maps of circular chromosomes are drawn.
 */
public final class Ring extends Chart {
    private static final int RADIUS = 270;
    private static final double HOLE = 0.3;

    /** Rings that are thinner than two pixels would shimmer. */
    private static final int MOST_RINGS = 90;

    private static final int MOST_NAMED_RINGS = 40;

    /** Objects beyond this many have no room on the rim, so only some are labelled. */
    private static final int MOST_LABELS = 160;

    private static final int SOME_LABELS = 40;

    /** Between the rim and the labels, for the marks. */
    private static final double GAP = 13;

    private final Heatmap heatmap;
    private final ColourScale scale;
    private final Legend legend;
    private final Marks marks;
    private final boolean closed;
    private final boolean sorted;
    private final int n;
    private final int[] labelled;
    private final double reach;

    public Ring(Dataset dataset, Result result) {
        Order order = result.order();
        n = order.size();
        marks = Marks.of(result);
        closed = result.shape() == Shape.CIRCLE;
        sorted = !dataset.columnsKept();
        Heatmap means = dataset.table()
                .map(table -> Heatmap.of(
                        table,
                        order,
                        sorted ? byPhase(table, order) : dataset.columnOrder(order),
                        Size.FILE.detail,
                        MOST_RINGS))
                .orElseGet(() -> Heatmap.of(dataset.similarity(), order, Size.FILE.detail));
        // Features differ more from each other than round the circle, so as they are they would be plain rings.
        boolean features = dataset.kind() == Kind.FEATURES && !means.square();
        heatmap = features ? means.standardised() : means;
        scale = ColourScale.of(List.of(heatmap));
        legend = new Legend(
                scale, features ? "Standard deviations from the ring's mean" : Gallery.quantity(dataset), ringNames());
        int step = n <= MOST_LABELS ? 1 : (int) Ticks.step(n, SOME_LABELS);
        labelled = IntStream.iterate(1, position -> position <= n - step / 2, position -> position + step)
                .toArray();
        reach = RADIUS
                + GAP
                + 2
                + Math.ceil(Arrays.stream(labelled)
                        .mapToDouble(position -> label(position).width())
                        .max()
                        .orElse(0));
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(
                "The order runs clockwise from the top" + (closed ? "." : ", where a black line parts its two ends."));
        if (heatmap.square()) {
            notes.add("Each pair is drawn midway between its objects: neighbours at the rim, opposites at the hole.");
            notes.add("Near pairs are given more room. A good circle has a dark rim all the way round.");
        } else {
            notes.add("Each ring is a column"
                    + (sorted
                            ? ", sorted inwards by where it peaks. A good circle shows a spiral."
                            : ", the first at the rim."));
        }
        if (heatmap.binned()) {
            notes.add("Cells are means of blocks.");
        }
        if (labelled.length < n) {
            notes.add("One object in " + Figures.grouped(labelled[1] - 1) + " is labelled.");
        }
        notes.addAll(marks.notes());
        return notes;
    }

    @Override
    double width() {
        return 2 * reach;
    }

    @Override
    double height() {
        return 2 * reach + legend.height() + 6;
    }

    @Override
    void draw(Canvas canvas, double x, double y) {
        Dial dial = new Dial(canvas, x + reach, y + reach, n);
        canvas.image(shades(), new Canvas.Box(dial.x() - RADIUS, dial.y() - RADIUS, 2 * RADIUS, 2 * RADIUS));
        for (int position : labelled) {
            dial.spoke(position - 0.5, RADIUS, RADIUS + 4, Canvas.RULE);
            dial.write(label(position), position - 0.5, RADIUS + GAP);
        }
        dial.circle(RADIUS);
        dial.circle(HOLE * RADIUS);
        drawMarks(dial);
        if (!closed) {
            dial.spoke(0, HOLE * RADIUS, RADIUS + GAP, Canvas.INK);
        }
        legend.draw(canvas, x + Math.floor(reach - legend.width() / 2), y + 2 * reach);
    }

    private void drawMarks(Dial dial) {
        // The number of places in a pixel of the rim. Marks that would run together are drawn once.
        double pixel = n / (2 * Math.PI * RADIUS);
        List<Marks.Stretch> stretches = marks.stretches();
        double last = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < stretches.size(); k++) {
            Marks.Stretch stretch = stretches.get(k);
            Marks.Stretch previous = stretches.get(Math.floorMod(k - 1, stretches.size()));
            int length = stretch.last() - stretch.first() + 1;
            boolean ruled = Math.max(length, previous.last() - previous.first() + 1) >= 20 * pixel;
            if (previous.segment() != stretch.segment() && (ruled || stretch.first() - last >= 3 * pixel)) {
                dial.spoke(stretch.first() - 1, ruled ? HOLE * RADIUS : RADIUS, RADIUS + GAP, Marks.COLOUR);
                last = stretch.first();
            }
            if (length >= 70 * pixel) {
                Text name = Marks.name(stretch);
                dial.write(name, stretch.first() - 1 + length / 2.0, HOLE * RADIUS - 4 - name.width());
            }
        }
        last = Double.NEGATIVE_INFINITY;
        for (int position : marks.misfits()) {
            if (position - last >= 3 * pixel) {
                dial.wedge(position - 0.5, RADIUS + 1, 0, RADIUS + 10, 4.5, Marks.COLOUR);
                last = position;
            }
        }
    }

    /** Returns the ring at two dots to a pixel, as a PNG file has. */
    private int[][] shades() {
        int[][] cells = scale.shades(heatmap);
        int bins = cells.length;
        int radius = 2 * RADIUS;
        int[][] dots = new int[2 * radius][2 * radius];
        for (int row = 0; row < dots.length; row++) {
            for (int column = 0; column < dots.length; column++) {
                double right = column + 0.5 - radius;
                double up = radius - row - 0.5;
                double depth = (1 - Math.sqrt(right * right + up * up) / radius) / (1 - HOLE);
                if (depth < 0 || depth >= 1) {
                    dots[row][column] = Palette.BLANK;
                    continue;
                }
                double along = bins * (1 + Math.atan2(right, up) / (2 * Math.PI));
                // The first half bin would be the diagonal, which has no bearing on the order.
                double half = heatmap.square() ? 0.5 + depth * depth * (bins / 4.0 - 0.5) : 0;
                int other = heatmap.square() ? (int) (along + half) % bins : (int) (depth * cells[0].length);
                dots[row][column] = cells[(int) (along - half) % bins][other];
            }
        }
        return dots;
    }

    /** Names a table's rings in a few lines, if there are few enough to count along. */
    private List<String> ringNames() {
        Axis rings = heatmap.columns();
        List<String> lines = new ArrayList<>();
        String line = "Rings, from the rim:";
        for (int k = 1; !heatmap.square() && rings.size() <= MOST_NAMED_RINGS && k <= rings.size(); k++) {
            String name = Text.plain(rings.labelAt(k), 11).fitted(150).content();
            if (Text.plain(line + name, 11).width() > 2 * RADIUS - 20) {
                lines.add(line);
                line = "";
            }
            line = (line + " " + name).strip() + (k < rings.size() ? "," : ".");
            if (k == rings.size()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private Text label(int position) {
        return new Text(heatmap.rows().labelAt(position), n <= 100 ? 12 : 10, Canvas.INK, false).fitted(130);
    }

    /** Sorts columns by the phase of their first harmonic. A mean position has no sense on a circle. */
    private static Order byPhase(Table table, Order order) {
        Positions positions = order.positions();
        int n = order.size();
        double[] cosines = new double[n];
        double[] sines = new double[n];
        for (int row = 0; row < n; row++) {
            cosines[row] = Math.cos(2 * Math.PI * (positions.of(row) - 0.5) / n);
            sines[row] = Math.sin(2 * Math.PI * (positions.of(row) - 0.5) / n);
        }
        double[] real = new double[table.columnLabels().size()];
        double[] imaginary = new double[real.length];
        table.forEachEntry((row, column, value) -> {
            real[column] += value * cosines[row];
            imaginary[column] += value * sines[row];
        });
        return Order.of(IntStream.range(0, real.length)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> Math.atan2(-imaginary[column], -real[column])))
                .mapToInt(column -> column)
                .toArray());
    }

    /** Draws round a centre, at places from 0 to n clockwise from the top. */
    private record Dial(Canvas canvas, double x, double y, int n) {
        /** A polygon of so many sides looks round. */
        private static final int SIDES = 120;

        void circle(double radius) {
            for (int side = 0; side < SIDES; side++) {
                wedge(
                        (double) n * side / SIDES,
                        radius - 0.5,
                        Math.PI * radius / SIDES + 0.1,
                        radius + 0.5,
                        Math.PI * radius / SIDES + 0.1,
                        Canvas.RULE);
            }
        }

        void spoke(double place, double from, double to, int rgb) {
            wedge(place, from, 0.6, to, 0.6, rgb);
        }

        /** Fills between two radii, so far to either side at each. */
        void wedge(double place, double from, double inner, double to, double outer, int rgb) {
            double sin = Math.sin(2 * Math.PI * place / n);
            double cos = Math.cos(2 * Math.PI * place / n);
            double[] corners = {from, -inner, from, inner, to, outer, to, -outer};
            for (int k = 0; k < corners.length; k += 2) {
                double radius = corners[k];
                corners[k] = x + radius * sin + corners[k + 1] * cos;
                corners[k + 1] = y - radius * cos + corners[k + 1] * sin;
            }
            canvas.polygon(rgb, corners);
        }

        /** Writes outwards from a radius, and never upside down. */
        void write(Text text, double place, double radius) {
            double angle = 2 * Math.PI * place / n;
            boolean left = angle > Math.PI;
            canvas.text(
                    text,
                    x + radius * Math.sin(angle),
                    y - radius * Math.cos(angle),
                    left ? Canvas.Align.END : Canvas.Align.START,
                    Math.toDegrees(angle) - (left ? 270 : 90));
        }
    }
}
