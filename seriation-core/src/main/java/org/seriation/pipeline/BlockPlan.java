package org.seriation.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Components;
import org.seriation.search.Input;

/**
 * A sequence of blocks, each a whole component, that agrees with the precedences between components. Where those run
 * in a circle, the components that are still waiting form one block.
 */
final class BlockPlan {
    private BlockPlan() {}

    /** Returns each block's objects. Components that a rule touches go by their mean position, and the rest after. */
    static List<int[]> of(Input input, Components components, Rules rules, double[] point) {
        int count = components.count();
        List<List<Integer>> followers = new ArrayList<>();
        for (int c = 0; c < count; c++) {
            followers.add(new ArrayList<>());
        }
        int[] waitingFor = new int[count];
        boolean[] touched = new boolean[count];
        for (int rule = 0; rule < rules.count(); rule++) {
            int from = components.of(rules.isWindow(rule) ? rules.object(rule) : rules.before(rule));
            int to = rules.isWindow(rule) ? from : components.of(rules.after(rule));
            touched[from] = true;
            touched[to] = true;
            if (from != to) {
                followers.get(from).add(to);
                waitingFor[to]++;
            }
        }
        double[] key = new double[count];
        Arrays.setAll(key, c -> {
            int[] members = components.members(c);
            return touched[c]
                    ? Arrays.stream(members).mapToDouble(i -> point[i]).sum() / members.length
                    : point.length + 1.0 + ComponentStage.lateness(input, members);
        });
        return sequence(components, followers, waitingFor, key, point.length + 0.5);
    }

    private static List<int[]> sequence(
            Components components, List<List<Integer>> followers, int[] waitingFor, double[] key, double untouched) {
        PriorityQueue<Integer> ready = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(c -> key[c]).thenComparing(Comparator.naturalOrder()));
        for (int c = 0; c < key.length; c++) {
            if (waitingFor[c] == 0) {
                ready.add(c);
            }
        }
        List<int[]> blocks = new ArrayList<>();
        int afterTouched = 0;
        while (!ready.isEmpty()) {
            int c = ready.remove();
            blocks.add(components.members(c));
            afterTouched = key[c] < untouched ? blocks.size() : afterTouched;
            for (int follower : followers.get(c)) {
                if (--waitingFor[follower] == 0) {
                    ready.add(follower);
                }
            }
        }
        int[] entangled = IntStream.range(0, key.length)
                .filter(c -> waitingFor[c] > 0)
                .flatMap(c -> Arrays.stream(components.members(c)))
                .toArray();
        if (entangled.length > 0) {
            blocks.add(afterTouched, entangled);
        }
        return blocks;
    }
}
