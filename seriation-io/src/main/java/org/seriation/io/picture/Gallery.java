package org.seriation.io.picture;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.seriation.Order;
import org.seriation.Table;
import org.seriation.io.Dataset;
import org.seriation.io.Kind;
import org.seriation.io.lists.GroupLayer;
import org.seriation.io.text.Figures;

/** A dataset as it was read and in some other orders, all on one colour scale. */
public final class Gallery {
    private final Dataset dataset;
    private final List<Heatmap> heatmaps = new ArrayList<>();
    private final ColourScale scale;
    private final Size size;
    private final List<GroupLayer> groups;

    public Gallery(Dataset dataset, List<Order> orders, Size size) {
        this.dataset = dataset;
        this.size = size;
        groups = GroupLayer.of(dataset.constraints(), dataset.similarity().labels());
        Order given = Order.identity(dataset.similarity().size());
        Table table = dataset.table().orElse(null);
        heatmaps.add(
                table == null
                        ? Heatmap.of(dataset.similarity(), given, size.detail)
                        : Heatmap.of(
                                table,
                                given,
                                Order.identity(table.columnLabels().size()),
                                size.detail));
        for (Order order : orders) {
            heatmaps.add(
                    table == null
                            ? Heatmap.of(dataset.similarity(), order, size.detail)
                            : Heatmap.of(table, order, dataset.columnOrder(order), size.detail));
        }
        scale = ColourScale.of(heatmaps);
    }

    public Panel before() {
        return new Panel(heatmaps.get(0), scale, size, groups, Marks.NONE);
    }

    /** Returns the picture of one of the orders, counted from 0. */
    public Panel after(int order) {
        return after(order, Marks.NONE);
    }

    /** Returns it with its segments and misfits marked. */
    public Panel after(int order, Marks marks) {
        return new Panel(heatmaps.get(1 + order), scale, size, groups, marks);
    }

    public Drawing legend() {
        return new Legend(scale, quantity(dataset), notes());
    }

    /** Returns the input's name without its folders. */
    public String title() {
        return title(dataset);
    }

    static String title(Dataset dataset) {
        return dataset.name().substring(dataset.name().lastIndexOf(File.separatorChar) + 1);
    }

    /** Returns what was read, such as {@code 59 objects by 70 columns, read as incidence}. */
    public String summary() {
        return summary(dataset);
    }

    static String summary(Dataset dataset) {
        String columns = dataset.table()
                .map(table -> " by " + Figures.counted(table.columnLabels().size(), "column"))
                .orElse("");
        return Figures.counted(dataset.similarity().size(), "object") + columns + ", read as " + dataset.kind();
    }

    static String quantity(Dataset dataset) {
        if (dataset.table().isPresent()) {
            boolean presences = dataset.kind() == Kind.INCIDENCE;
            return presences ? "Presence" : dataset.kind() == Kind.ABUNDANCE ? "Abundance" : "Value";
        }
        if (dataset.kind() == Kind.DISTANCE) {
            return "Similarity from distance d: "
                    + (dataset.similarityName().equals("inverse") ? "1 / (1 + d)" : "max(d) - d");
        }
        if (dataset.kind() == Kind.GRAPH) {
            return "Edge weight";
        }
        return dataset.similarityName().equals("absolute") ? "Absolute similarity" : "Similarity";
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        Heatmap shown = heatmaps.get(0);
        if (shown.binned()) {
            notes.add("Each cell is the mean of a block of about " + blockSide(shown.rows()) + " by "
                    + blockSide(shown.columns()) + (dataset.table().isPresent() ? "." : ", without the diagonal."));
        }
        if (beyondScale(false)) {
            notes.add("A few values lie beyond the scale, and take the colour of its end.");
        } else if (beyondScale(true)) {
            notes.add("The diagonal lies beyond the scale. It has no bearing on the order.");
        }
        if (dataset.table().isPresent() && !dataset.columnsKept()) {
            notes.add("Once the rows are ordered, columns are sorted by their mean position.");
        }
        return notes;
    }

    private static String blockSide(Axis axis) {
        return Figures.grouped(axis.size() / axis.bins());
    }

    private boolean beyondScale(boolean diagonal) {
        for (Heatmap heatmap : heatmaps) {
            for (int row = 0; row < heatmap.rows().bins(); row++) {
                for (int column = 0; column < heatmap.columns().bins(); column++) {
                    double value = heatmap.value(row, column);
                    if (heatmap.selfSimilarity(row, column) == diagonal
                            && (value < scale.least() || value > scale.most())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
