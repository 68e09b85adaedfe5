package org.seriation.constraints;

/** The first and last place of each group, which is all that decides a {@link GroupRule}. */
final class Extents {
    final int[] first;
    final int[] last;
    private final Rules rules;

    Extents(Rules rules, int[] place) {
        this.rules = rules;
        first = new int[rules.groups()];
        last = new int[rules.groups()];
        for (int group = 0; group < first.length; group++) {
            first[group] = place.length;
            for (int member : rules.members(group)) {
                first[group] = Math.min(first[group], place[member]);
                last[group] = Math.max(last[group], place[member]);
            }
        }
    }

    /** Returns by how many places a rule is missed, or 0 if it holds. */
    long shortfall(GroupRule rule) {
        int group = rule.group();
        return rule.isTogether()
                ? last[group] - first[group] + 1 - rules.members(group).length
                : Math.max(0, (long) last[group] + rule.gap() - first[rule.later()]);
    }
}
