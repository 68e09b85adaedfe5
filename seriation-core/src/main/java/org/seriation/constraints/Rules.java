package org.seriation.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Immutable constraints on object numbers, with places counted from 0. Rule k is either a <em>gap</em>, {@code
 * place[before] + gap <= place[after]} with a gap of at least 1, or a <em>window</em>, {@code earliest <=
 * place[object] <= latest}. Rules are numbered as the user gave them, and may repeat or contradict each other: a window
 * may reach past the last place, and a gap may join an object to itself.
 *
 * <p>{@link GroupRule}s are in a list of their own, and are numbered after the {@link #count} gaps and windows. Code
 * that walks only the gaps and windows sees a relaxation, so its bounds and contradictions stay true.
 */
public final class Rules {
    private static final int FIELDS = 4;
    private static final int WINDOW = -1;

    private final int objects;
    private final int[] table;
    private final List<int[]> groups;
    private final List<GroupRule> groupRules;

    private Rules(int objects, int[] table, List<int[]> groups, List<GroupRule> groupRules) {
        this.objects = objects;
        this.table = table;
        this.groups = groups;
        this.groupRules = groupRules;
    }

    public static Rules none(int objects) {
        return builder(objects).build();
    }

    public static Builder builder(int objects) {
        return new Builder(objects);
    }

    public int objects() {
        return objects;
    }

    /** Returns the number of gaps and windows. */
    public int count() {
        return table.length / FIELDS;
    }

    public boolean isWindow(int rule) {
        return after(rule) == WINDOW;
    }

    public int before(int gapRule) {
        return table[FIELDS * gapRule];
    }

    public int after(int gapRule) {
        return table[FIELDS * gapRule + 1];
    }

    public int gap(int gapRule) {
        return table[FIELDS * gapRule + 2];
    }

    public int object(int windowRule) {
        return table[FIELDS * windowRule];
    }

    public int earliest(int windowRule) {
        return table[FIELDS * windowRule + 2];
    }

    public int latest(int windowRule) {
        return table[FIELDS * windowRule + 3];
    }

    public boolean holds(int rule, int[] place) {
        if (isWindow(rule)) {
            return earliest(rule) <= place[object(rule)] && place[object(rule)] <= latest(rule);
        }
        return place[after(rule)] - place[before(rule)] >= gap(rule);
    }

    /** Returns how many groups the group rules have to choose from. */
    public int groups() {
        return groups.size();
    }

    /** Returns a group's distinct objects, of which there is at least one. Callers must not write to the array. */
    public int[] members(int group) {
        return groups.get(group);
    }

    /** Returns the rules on groups. The k-th has the number {@code count() + k}. */
    public List<GroupRule> groupRules() {
        return groupRules;
    }

    public boolean hasGroupRules() {
        return !groupRules.isEmpty();
    }

    /** Returns whether some group must stand together. */
    public boolean hasTogether() {
        return groupRules.stream().anyMatch(GroupRule::isTogether);
    }

    /** Returns the number of rules of all kinds. */
    public int total() {
        return count() + groupRules.size();
    }

    /** Returns whether every order is allowed, for want of rules of any kind. */
    public boolean isEmpty() {
        return total() == 0;
    }

    /** Returns the numbers of the broken rules of all kinds. */
    public int[] broken(int[] place) {
        Extents extents = new Extents(this, place);
        return IntStream.range(0, total())
                .filter(rule ->
                        rule < count() ? !holds(rule, place) : extents.shortfall(groupRules.get(rule - count())) > 0)
                .toArray();
    }

    /** Counts the broken rules of all kinds. */
    public int countBroken(int[] place) {
        int broken = 0;
        for (int rule = 0; rule < count(); rule++) {
            broken += holds(rule, place) ? 0 : 1;
        }
        if (hasGroupRules()) {
            Extents extents = new Extents(this, place);
            for (GroupRule rule : groupRules) {
                broken += extents.shortfall(rule) > 0 ? 1 : 0;
            }
        }
        return broken;
    }

    /** Returns the gaps and windows alone, under the same numbers. */
    public Rules withoutGroups() {
        return new Rules(objects, table, List.of(), List.of());
    }

    /** Returns a builder that starts with the rules whose numbers pass a test, and with all the groups. */
    public Builder select(IntPredicate kept) {
        Builder builder = new Builder(objects);
        builder.groups.addAll(groups);
        for (int rule : IntStream.range(0, total()).filter(kept).toArray()) {
            if (rule < count()) {
                builder.copy(this, rule);
            } else {
                builder.groupRules.add(groupRules.get(rule - count()));
            }
        }
        return builder;
    }

    /** Collects rules in the order of their numbers. */
    public static final class Builder {
        private final int objects;
        private final List<int[]> groups = new ArrayList<>();
        private final List<GroupRule> groupRules = new ArrayList<>();
        private int[] table = new int[4 * FIELDS];
        private int length;

        private Builder(int objects) {
            this.objects = objects;
        }

        public Builder gap(int before, int after, int gap) {
            return add(before, Objects.checkIndex(after, objects), gap, 0);
        }

        public Builder window(int object, int earliest, int latest) {
            return add(object, WINDOW, earliest, latest);
        }

        public Builder copy(Rules from, int rule) {
            return from.isWindow(rule)
                    ? window(from.object(rule), from.earliest(rule), from.latest(rule))
                    : gap(from.before(rule), from.after(rule), from.gap(rule));
        }

        /** Returns the number of a new group of distinct objects. The array is kept. */
        public int group(int... members) {
            groups.add(members);
            return groups.size() - 1;
        }

        public Builder together(int group) {
            groupRules.add(GroupRule.together(group));
            return this;
        }

        public Builder groupGap(int before, int after, int gap) {
            groupRules.add(new GroupRule(before, after, gap));
            return this;
        }

        public Rules build() {
            return new Rules(objects, Arrays.copyOf(table, length), List.copyOf(groups), List.copyOf(groupRules));
        }

        private Builder add(int object, int other, int least, int most) {
            if (length == table.length) {
                table = Arrays.copyOf(table, 2 * length);
            }
            table[length++] = Objects.checkIndex(object, objects);
            table[length++] = other;
            table[length++] = least;
            table[length++] = most;
            return this;
        }
    }
}
