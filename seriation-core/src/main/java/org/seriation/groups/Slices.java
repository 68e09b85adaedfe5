package org.seriation.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seriation.constraints.GroupRule;
import org.seriation.constraints.GroupTree;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Workers;

/**
 * An order cut into slices of about equal length, none of which crosses the end of a group. As the objects of a coarser
 * problem they make moves of whole groups cheap, and still know each group's size and direction.
 */
final class Slices {
    /** The slices as they come in the order. */
    final int[][] parts;

    private final int[] sliceOf;

    Slices(GroupTree tree, int[] order, int length) {
        List<int[]> slices = new ArrayList<>();
        sliceOf = new int[order.length];
        for (int from = 0, to = 1; from < order.length; to++) {
            if (to == order.length || tree.parent(order[to]) != tree.parent(order[from])) {
                int count = Math.max(1, (to - from + length / 2) / length);
                for (int k = 0; k < count; k++) {
                    int[] slice = Arrays.copyOfRange(
                            order,
                            from + Workers.split(to - from, count, k),
                            from + Workers.split(to - from, count, k + 1));
                    Arrays.stream(slice).forEach(member -> sliceOf[member] = slices.size());
                    slices.add(slice);
                }
                from = to;
            }
        }
        parts = slices.toArray(int[][]::new);
    }

    /** Returns the rules on groups and the precedences, as far as they can be said of slices. */
    Rules rules(Rules fine) {
        Rules.Builder coarse = Rules.builder(parts.length);
        for (int rule = 0; rule < fine.count(); rule++) {
            if (!fine.isWindow(rule) && sliceOf[fine.before(rule)] < sliceOf[fine.after(rule)]) {
                coarse.gap(sliceOf[fine.before(rule)], sliceOf[fine.after(rule)], 1);
            }
        }
        int[][] groups = new int[fine.groups()][];
        for (int group = 0; group < groups.length; group++) {
            groups[group] = Arrays.stream(fine.members(group))
                    .map(member -> sliceOf[member])
                    .distinct()
                    .sorted()
                    .toArray();
            coarse.group(groups[group]);
        }
        for (GroupRule rule : fine.groupRules()) {
            int[] members = groups[rule.group()];
            if (rule.isTogether()) {
                coarse.together(rule.group());
            } else if (members[members.length - 1] < groups[rule.later()][0]) {
                coarse.groupGap(rule.group(), rule.later(), 1);
            }
        }
        return coarse.build();
    }

    /** Returns the objects for an order of the slices. A slice is turned round if its neighbours have been. */
    int[] expand(int[] sequence, GroupTree tree) {
        int[] order = new int[sliceOf.length];
        for (int p = 0, filled = 0; p < sequence.length; p++) {
            int[] slice = parts[sequence[p]];
            int trend = trend(sequence, p, p - 1, tree) + trend(sequence, p, p + 1, tree);
            for (int k = 0; k < slice.length; k++) {
                order[filled++] = slice[trend < 0 ? slice.length - 1 - k : k];
            }
        }
        return order;
    }

    private int trend(int[] sequence, int p, int q, GroupTree tree) {
        boolean siblings = q >= 0
                && q < sequence.length
                && tree.parent(parts[sequence[p]][0]) == tree.parent(parts[sequence[q]][0]);
        return siblings ? Integer.signum(sequence[q] - sequence[p]) * (q - p) : 0;
    }
}
