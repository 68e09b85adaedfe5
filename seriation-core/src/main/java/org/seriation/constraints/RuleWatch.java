package org.seriation.constraints;

import java.util.List;
import java.util.stream.IntStream;
import org.seriation.matrix.Permutations;

/**
 * Follows an order through a search, and knows by how much it misses the rules of all kinds, and where each block of a
 * {@link GroupTree} lies. An update costs the stretch that changed and the rules on its objects, and allocates nothing.
 */
public final class RuleWatch {
    private final Rules rules;
    private final int root;
    private final int firstBlock;
    private final int[] place;
    private final Extents extents;
    private final int[][] groupsOf;
    private final int[][] rulesOfObject;
    private final int[][] rulesOfGroup;
    private final long[] missed;
    private final int[] touched;
    private final boolean[] isTouched;
    private long total;

    public RuleWatch(Rules given, GroupTree tree, int[] order) {
        Rules.Builder builder = given.select(rule -> true);
        for (int block = tree.root() + 1; block < tree.nodes(); block++) {
            builder.group(tree.members(block));
        }
        rules = builder.build();
        root = tree.root();
        firstBlock = given.groups();
        place = Permutations.inverse(order);
        extents = new Extents(rules, place);
        groupsOf = Memberships.of(
                root,
                IntStream.range(0, rules.groups()).mapToObj(rules::members).toList());
        rulesOfObject = Memberships.of(
                root,
                IntStream.range(0, rules.count()).mapToObj(this::objectsOf).toList());
        List<int[]> sides = rules.groupRules().stream()
                .map(rule -> new int[] {rule.group(), rule.later()})
                .toList();
        rulesOfGroup = Memberships.of(rules.groups(), sides);
        missed = new long[rules.total()];
        touched = new int[rules.groups()];
        isTouched = new boolean[rules.groups()];
        update(order, 0, order.length - 1);
    }

    /** Returns the places by which rules are missed, with a large charge for each that is not merely a short gap. */
    public long missed() {
        return total;
    }

    /** Returns the first place of a node. That of an object is known only as of the last update that covered it. */
    public int first(int node) {
        return node < root ? place[node] : node == root ? 0 : extents.first[firstBlock + node - root - 1];
    }

    public int last(int node) {
        return node < root ? place[node] : node == root ? root - 1 : extents.last[firstBlock + node - root - 1];
    }

    /** Takes note that the objects from one place to another, with both ends, have been rearranged. */
    public void update(int[] order, int from, int to) {
        int count = 0;
        for (int p = from; p <= to; p++) {
            place[order[p]] = p;
            for (int group : groupsOf[order[p]]) {
                if (!isTouched[group]) {
                    isTouched[group] = true;
                    touched[count++] = group;
                    extents.first[group] = extents.first[group] >= from ? p : extents.first[group];
                }
                extents.last[group] = extents.last[group] <= to ? p : extents.last[group];
            }
        }
        for (int p = from; p <= to && rules.count() > 0; p++) {
            for (int rule : rulesOfObject[order[p]]) {
                check(rule);
            }
        }
        for (int k = 0; k < count; k++) {
            isTouched[touched[k]] = false;
            for (int number : rulesOfGroup[touched[k]]) {
                GroupRule rule = rules.groupRules().get(number);
                record(rules.count() + number, extents.shortfall(rule), rule.gap());
            }
        }
    }

    private void check(int rule) {
        if (rules.isWindow(rule)) {
            int at = place[rules.object(rule)];
            record(rule, Math.max(rules.earliest(rule) - at, at - rules.latest(rule)), 0);
        } else {
            record(
                    rule,
                    (long) place[rules.before(rule)] + rules.gap(rule) - place[rules.after(rule)],
                    rules.gap(rule));
        }
    }

    /** A gap that is short by its whole length has lost its precedence too. */
    private void record(int rule, long shortfall, int gap) {
        long charge = shortfall <= 0 ? 0 : shortfall < gap ? shortfall : shortfall + (long) root * root;
        total += charge - missed[rule];
        missed[rule] = charge;
    }

    private int[] objectsOf(int rule) {
        return rules.isWindow(rule)
                ? new int[] {rules.object(rule)}
                : new int[] {rules.before(rule), rules.after(rule)};
    }
}
