package org.seriation.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Lines up sets that overlap, meaning that they share members and neither holds the other.
 *
 * <p>If sets that are linked by overlaps are each to be consecutive, their members fall into classes whose sequence is
 * fixed, up to its mirror image (Fulkerson and Gross, 1965). The classes are found by partition refinement, a set at a
 * time. Finding the overlaps costs, for each object, the square of the number of sets that hold it.
 */
final class Overlap {
    private final List<int[]> sets;
    private final int[][] setsOf;
    private final boolean[] reached;
    private final int[] shared;
    private final Part[] partOf;

    /** Objects that no set so far tells apart, in a list that runs both ways. */
    private static final class Part {
        Part left = this;
        Part right = this;
        Part inside = this;
        int size;
        int hits;
        int rank;

        Part insertBeside(boolean onTheRight) {
            Part added = new Part();
            added.left = onTheRight ? this : left;
            added.right = onTheRight ? right : this;
            added.left.right = added;
            added.right.left = added;
            return added;
        }
    }

    private Overlap(int objects, List<int[]> sets) {
        this.sets = sets;
        setsOf = Memberships.of(objects, sets);
        reached = new boolean[sets.size()];
        shared = new int[sets.size()];
        partOf = new Part[objects];
    }

    /**
     * Returns the classes in sequence for each family of linked sets, or nothing if the sets cannot all be consecutive.
     * A set that overlaps no other is a family with one class.
     */
    static Optional<List<int[][]>> classes(int objects, List<int[]> sets) {
        Overlap overlap = new Overlap(objects, sets);
        List<int[][]> families = new ArrayList<>();
        for (int set = 0; set < sets.size(); set++) {
            if (!overlap.reached[set]) {
                int[][] classes = overlap.lineUp(overlap.family(set));
                if (classes.length == 0) {
                    return Optional.empty();
                }
                families.add(classes);
            }
        }
        return Optional.of(families);
    }

    /** Returns the sets that are linked to one, each overlapping an earlier one. */
    private List<Integer> family(int first) {
        List<Integer> family = new ArrayList<>(List.of(first));
        reached[first] = true;
        for (int k = 0; k < family.size(); k++) {
            int[] members = sets.get(family.get(k));
            for (int member : members) {
                for (int other : setsOf[member]) {
                    shared[other]++;
                }
            }
            for (int member : members) {
                for (int other : setsOf[member]) {
                    int common = shared[other];
                    if (!reached[other] && common > 0 && common < Math.min(members.length, sets.get(other).length)) {
                        reached[other] = true;
                        family.add(other);
                    }
                    shared[other] = 0;
                }
            }
        }
        return family;
    }

    /** The list is a ring, closed by one part that stands for every object not met yet. */
    private int[][] lineUp(List<Integer> family) {
        Part outside = new Part();
        int[] objects = family.stream()
                .flatMapToInt(set -> Arrays.stream(sets.get(set)))
                .distinct()
                .toArray();
        for (int object : objects) {
            partOf[object] = outside;
        }
        for (int set : family) {
            if (!refine(sets.get(set), outside)) {
                return new int[0][];
            }
        }
        List<int[]> classes = new ArrayList<>();
        for (Part part = outside.right; part != outside; part = part.right) {
            part.rank = classes.size();
            classes.add(new int[part.size]);
        }
        for (int object : objects) {
            classes.get(partOf[object].rank)[partOf[object].hits++] = object;
        }
        return classes.toArray(int[][]::new);
    }

    /** A set must cover a run of parts, all but the two at its ends in full. Those two are split. */
    private boolean refine(int[] set, Part outside) {
        Part from = outside;
        int touched = 0;
        for (int object : set) {
            Part part = partOf[object];
            touched += part.hits++ == 0 && part != outside ? 1 : 0;
            from = part == outside ? from : part;
        }
        Part to = from;
        int run = from == outside ? 0 : 1;
        for (; from.left != outside && from.left.hits > 0; run++) {
            from = from.left;
        }
        for (; to.right != outside && to.right.hits > 0; run++) {
            to = to.right;
        }
        if (outside.hits > 0 && to.right == outside && (to == from || to.hits == to.size)) {
            to = outside;
        } else if (outside.hits > 0 && from.left == outside) {
            from = outside;
        } else if (outside.hits > 0) {
            return false;
        }
        for (Part part = from.right; part != to; part = part.right) {
            if (part.hits < part.size) {
                return false;
            }
        }
        split(from, true, outside);
        split(to, false, outside);
        for (int object : set) {
            Part part = partOf[object];
            part.hits = 0;
            part.size--;
            partOf[object] = part.inside;
            part.inside.size++;
        }
        from.inside = from;
        to.inside = to;
        return run == touched;
    }

    private static void split(Part part, boolean onTheRight, Part outside) {
        if (part.inside == part && (part == outside || part.hits < part.size)) {
            part.inside = part.insertBeside(onTheRight);
        }
    }
}
