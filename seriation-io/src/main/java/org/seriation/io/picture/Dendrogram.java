package org.seriation.io.picture;

import java.util.Arrays;
import java.util.List;
import org.seriation.Positions;
import org.seriation.api.Ordering.Merge;
import org.seriation.io.text.Figures;

/** A heatmap with the tree of a clustering to its right, each leaf level with its row. */
public final class Dendrogram extends Drawing {
    private static final double DEPTH = 150;
    private static final double LINE = 1;

    /** A cluster thinner than this is drawn as one branch, since its lines would run together. */
    private static final double THINNEST = 3;

    /** Room for the scale's last number. */
    private static final double MARGIN = 22;

    private final Panel panel;
    private final List<Merge> merges;
    private final int leaves;
    private final double lowest;
    private final double highest;

    /** Each cluster's place along the rows, as a share of their length, and its number of objects. */
    private final double[] along;

    private final int[] size;

    /** Takes merges whose clusters are each side by side in the panel's rows. */
    public Dendrogram(Panel panel, List<Merge> merges) {
        this.panel = panel;
        this.merges = merges;
        leaves = merges.size() + 1;
        lowest = Math.min(0, merges.stream().mapToDouble(Merge::height).min().orElse(0));
        highest = merges.stream().mapToDouble(Merge::height).max().orElse(0);
        along = new double[2 * leaves - 1];
        size = new int[along.length];
        Arrays.fill(size, 1);
        Positions positions = panel.heatmap().rows().order().positions();
        for (int i = 0; i < leaves; i++) {
            along[i] = (positions.of(i) - 0.5) / leaves;
        }
        for (int cluster = leaves; cluster < along.length; cluster++) {
            Merge merge = merges.get(cluster - leaves);
            along[cluster] = (along[merge.one()] + along[merge.other()]) / 2;
            size[cluster] = size[merge.one()] + size[merge.other()];
        }
    }

    @Override
    double width() {
        return panel.width() + DEPTH + MARGIN;
    }

    @Override
    double height() {
        return panel.height();
    }

    @Override
    void draw(Canvas canvas, double x, double y) {
        panel.draw(canvas, x, y);
        Canvas.Box cells = panel.cells(x, y);
        Canvas.Box box = new Canvas.Box(x + panel.width(), cells.y(), DEPTH, cells.height());
        for (int cluster = leaves; cluster < along.length; cluster++) {
            if (isOpened(cluster, box)) {
                Merge merge = merges.get(cluster - leaves);
                double at = across(merge.height(), box);
                double one = branch(canvas, box, merge.one(), at);
                double other = branch(canvas, box, merge.other(), at);
                canvas.fill(new Canvas.Box(at, Math.min(one, other), LINE, Math.abs(one - other) + LINE), Canvas.INK);
            }
        }
        if (highest > lowest) {
            drawScale(canvas, box);
        }
    }

    /** Draws the line from a cluster to its parent, and returns how far down it is. */
    private double branch(Canvas canvas, Canvas.Box box, int cluster, double to) {
        double from =
                isOpened(cluster, box) ? across(merges.get(cluster - leaves).height(), box) : box.x();
        double y = box.y() + along[cluster] * box.height() - LINE / 2;
        canvas.fill(new Canvas.Box(Math.min(from, to), y, Math.abs(to - from), LINE), Canvas.INK);
        return y;
    }

    private void drawScale(Canvas canvas, Canvas.Box box) {
        double step = Ticks.step(highest - lowest, 3);
        for (double mark = Math.ceil(lowest / step); mark * step <= highest; mark++) {
            double at = across(mark * step, box);
            canvas.fill(new Canvas.Box(at, box.y() - 5, LINE, 4), Canvas.RULE);
            canvas.text(
                    Text.plain(Figures.significant(mark * step + 0.0, 3), 10), at, box.y() - 12, Canvas.Align.MIDDLE);
        }
    }

    private boolean isOpened(int cluster, Canvas.Box box) {
        return cluster >= leaves && size[cluster] * box.height() >= THINNEST * leaves;
    }

    private double across(double height, Canvas.Box box) {
        return box.x() + (highest > lowest ? (height - lowest) / (highest - lowest) * box.width() : 0);
    }
}
