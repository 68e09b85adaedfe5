package org.seriation.io.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.seriation.Order;
import org.seriation.io.lists.GroupLayer;

/** A band beside a heatmap's rows that shows each row's group by a colour, and names the groups that have room. */
final class GroupStrip extends Drawing {
    /** Paul Tol's muted scheme, whose colours stay apart for colour-blind readers. */
    private static final int[] COLOURS = {
        0xcc6677, 0x332288, 0xddcc77, 0x117733, 0x88ccee, 0x882255, 0x44aa99, 0x999933, 0xaa4499
    };

    private static final double BAND = 10;
    private static final double GAP = 4;
    private static final double LETTERS = 11;
    private static final double LONGEST_NAME = 110;

    /** A run of this many pixels can spare one to set it off from the next. */
    private static final double ROOMY = 4;

    private final GroupLayer layer;
    private final double length;
    private final List<Run> runs = new ArrayList<>();

    /** A stretch of the band that shows one group. It is whole if all the group's members are there. */
    private record Run(int group, double top, double height, boolean whole) {}

    GroupStrip(GroupLayer layer, Order order, double length) {
        this.layer = layer;
        this.length = length;
        int n = order.size();
        // Rows thinner than a pixel are sampled, so that a scattered group cannot swell the file.
        int rows = (int) Math.min(n, length);
        int[] stretches = new int[layer.names().size()];
        for (int position = 1, previous = GroupLayer.NONE; position <= n; position++) {
            int group = layer.groupOf(order.objectAt(position));
            if (group != previous && group != GroupLayer.NONE) {
                stretches[group]++;
            }
            previous = group;
        }
        for (int from = 0, to = 1; from < rows; to++) {
            int group = groupAt(order, from, rows);
            if (to == rows || groupAt(order, to, rows) != group) {
                if (group != GroupLayer.NONE) {
                    runs.add(new Run(group, length * from / rows, length * (to - from) / rows, stretches[group] == 1));
                }
                from = to;
            }
        }
    }

    @Override
    double width() {
        double widest = 0;
        for (int group = 0; group < layer.names().size(); group++) {
            widest = Math.max(widest, name(group).width());
        }
        return BAND + 2 * GAP + Math.ceil(widest);
    }

    @Override
    double height() {
        return length;
    }

    @Override
    void draw(Canvas canvas, double x, double y) {
        for (Run run : runs) {
            double height = run.height() >= ROOMY ? run.height() - 1 : run.height();
            canvas.fill(new Canvas.Box(x, y + run.top(), BAND, height), COLOURS[run.group() % COLOURS.length]);
        }
        boolean[] named = new boolean[layer.names().size()];
        TreeSet<Double> taken = new TreeSet<>();
        for (Run run : runs.stream()
                .sorted(Comparator.comparingDouble(run -> -run.height()))
                .toList()) {
            double middle = run.top() + run.height() / 2;
            boolean plain = run.height() >= (run.whole() ? ROOMY : LETTERS);
            if (plain
                    && !named[run.group()]
                    && taken.subSet(middle - LETTERS, false, middle + LETTERS, false)
                            .isEmpty()) {
                canvas.text(name(run.group()), x + BAND + GAP, y + middle, Canvas.Align.START);
                named[run.group()] = true;
                taken.add(middle);
            }
        }
    }

    private int groupAt(Order order, int row, int rows) {
        return layer.groupOf(order.objectAt(1 + (int) ((row + 0.5) * order.size() / rows)));
    }

    private Text name(int group) {
        return new Text(layer.names().get(group), LETTERS, Canvas.INK, false).fitted(LONGEST_NAME);
    }
}
