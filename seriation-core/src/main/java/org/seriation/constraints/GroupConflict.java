package org.seriation.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seriation.constraints.Contradiction.Kind;
import org.seriation.constraints.Contradiction.Step;
import org.seriation.matrix.Permutations;

/**
 * Looks for a proof that groups cannot stand together under the other rules.
 *
 * <p>The test is exact for precedences, and for windows as far as a {@link Packing}'s budget goes. Rules are then left
 * out, in ever shorter runs, for as long as the rest still fail it (delta debugging), so that few are left to cite.
 */
final class GroupConflict {
    /** Objects and rules to go through while shortening the list: about a second's worth. */
    private static final long WORK = 20_000_000;

    /** A test that has to backtrack is costly even on few objects. */
    private static final int MOST_TESTS = 400;

    private GroupConflict() {}

    /** Needs rules that pass {@link Feasibility#checkApart}. */
    static Optional<Contradiction> find(Rules rules) {
        return fault(rules).map(kind -> {
            List<Step> steps =
                    Arrays.stream(culprits(rules, kind)).mapToObj(Step::plain).toList();
            return new Contradiction(kind, rules.objects(), new int[0], 0, 0, steps);
        });
    }

    private static Optional<Kind> fault(Rules rules) {
        Optional<GroupTree> tree = GroupTree.of(rules);
        if (tree.isEmpty()) {
            return Optional.of(Kind.OVERLAP);
        }
        if (!Packing.isOrderable(tree.get())) {
            return Optional.of(Kind.SPLIT);
        }
        return hasWideGap(tree.get()) || cannotBePacked(rules, tree.get())
                ? Optional.of(Kind.NO_ROOM)
                : Optional.empty();
    }

    private static boolean hasWideGap(GroupTree tree) {
        return IntStream.range(tree.root(), tree.nodes()).anyMatch(block -> {
            Rules among = tree.among(block);
            return IntStream.range(0, among.count()).anyMatch(rule -> among.gap(rule) >= tree.size(block))
                    || among.groupRules().stream().anyMatch(rule -> rule.gap() >= tree.size(block));
        });
    }

    private static boolean cannotBePacked(Rules rules, GroupTree tree) {
        if (IntStream.range(0, rules.count()).noneMatch(rules::isWindow)) {
            return false;
        }
        Packing packing = new Packing(rules, tree, Repair.apart(rules, Permutations.identity(rules.objects())));
        return !packing.run() && !packing.gaveUp();
    }

    private static int[] culprits(Rules rules, Kind kind) {
        int[] kept = Permutations.identity(rules.total());
        long tests = Math.min(MOST_TESTS, Math.max(MOST_TESTS / 4, WORK / (rules.objects() + rules.total())));
        for (int run = Integer.highestOneBit(kept.length); run > 0; run /= 2) {
            for (int from = 0; from < kept.length && tests-- > 0; ) {
                int[] fewer = IntStream.concat(
                                Arrays.stream(kept, 0, from),
                                Arrays.stream(kept, Math.min(kept.length, from + run), kept.length))
                        .toArray();
                Rules rest = rules.select(rule -> Arrays.binarySearch(fewer, rule) >= 0)
                        .build();
                if (fault(rest).equals(Optional.of(kind))) {
                    kept = fewer;
                } else {
                    from += run;
                }
            }
        }
        return kept;
    }
}
