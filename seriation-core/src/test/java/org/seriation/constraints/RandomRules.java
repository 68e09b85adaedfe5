package org.seriation.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.seriation.matrix.Permutations;

/** Random rules, and the brute force to judge them by. */
public final class RandomRules {
    private RandomRules() {}

    /** Returns rules that often contradict each other. */
    public static Rules any(int n, int largestGap, SplittableRandom random) {
        Rules.Builder rules = Rules.builder(n);
        int[] hidden = Permutations.shuffled(n, random);
        for (int count = random.nextInt(2 * n); count > 0; count--) {
            int p = random.nextInt(n);
            int q = random.nextInt(n);
            if (random.nextInt(3) == 0) {
                int earliest = random.nextInt(40) == 0 ? n : q;
                rules.window(hidden[p], earliest, earliest + random.nextInt(n));
            } else if (p < q || random.nextInt(10) == 0) {
                rules.gap(hidden[p], hidden[q], 1 + random.nextInt(largestGap));
            }
        }
        return rules.build();
    }

    /** Returns precedences, tight gaps, fixed places and windows that an order keeps. */
    public static Rules keptBy(int[] order, int count, SplittableRandom random) {
        Rules.Builder rules = Rules.builder(order.length);
        for (int rule = 0; rule < count; rule++) {
            int p = random.nextInt(order.length);
            int q = random.nextInt(order.length);
            if (p < q) {
                rules.gap(order[p], order[q], random.nextBoolean() ? 1 : q - p);
            } else {
                int slack = random.nextInt(4);
                rules.window(order[p], Math.max(0, p - slack), p + slack);
            }
        }
        return rules.build();
    }

    /** Adds a few rules on groups, which often nest, overlap or contradict the others. */
    public static Rules withGroups(Rules rules, int largestGap, SplittableRandom random) {
        int n = rules.objects();
        Rules.Builder all = rules.select(rule -> random.nextInt(3) == 0);
        int[] hidden = Permutations.shuffled(n, random);
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            int[] line = random.nextInt(4) == 0 ? Permutations.shuffled(n, random) : hidden;
            int from = random.nextInt(n);
            int to = from + 1 + random.nextInt(Math.min(4, n - from));
            int group = all.group(Arrays.copyOfRange(line, from, to));
            if (to == n || random.nextInt(3) > 0) {
                all.together(group);
            } else {
                int later = all.group(Arrays.copyOfRange(line, to, to + 1 + random.nextInt(n - to)));
                all.groupGap(group, later, 1 + random.nextInt(largestGap));
            }
        }
        return all.build();
    }

    /** Returns the places of every order that keeps the rules. */
    public static List<int[]> solutions(Rules rules) {
        List<int[]> found = new ArrayList<>();
        permute(Permutations.identity(rules.objects()), 0, rules, found);
        return found;
    }

    /** Counts the broken windows and precedences. */
    public static int hardFaults(Rules rules, int[] order) {
        int[] place = Permutations.inverse(order);
        int faults = 0;
        for (int rule = 0; rule < rules.count(); rule++) {
            boolean holds = rules.isWindow(rule)
                    ? rules.holds(rule, place)
                    : place[rules.before(rule)] < place[rules.after(rule)];
            faults += holds ? 0 : 1;
        }
        return faults;
    }

    private static void permute(int[] place, int fixed, Rules rules, List<int[]> found) {
        if (fixed == place.length && rules.countBroken(place) == 0) {
            found.add(place);
        }
        for (int k = fixed; k < place.length; k++) {
            int[] next = place.clone();
            next[fixed] = place[k];
            next[k] = place[fixed];
            permute(next, fixed + 1, rules, found);
        }
    }
}
