package org.seriation.constraints;

/**
 * Adds gaps that the rules imply, each spanning a stretch of a long chain. A local search passes a push along a chain one
 * link at a time; with these it crosses in logarithmically many. The same orders keep the rules as before.
 *
 * <p>Needs rules that {@link Feasibility} has passed. The stretches are the skew-binary jumps along each object's longest
 * path from either end, so time is linear and at most two gaps an object are added.
 */
public final class Shortcuts {
    private static final int FEWEST_LINKS = 7;

    private Shortcuts() {}

    public static Rules addedTo(Rules rules) {
        Rules.Builder all = rules.select(rule -> true);
        add(new RuleGraph(rules.withoutGroups(), false), all);
        add(new RuleGraph(rules.withoutGroups(), true), all);
        return all.build();
    }

    private static void add(RuleGraph graph, Rules.Builder all) {
        Margins margins = new Margins(graph, true);
        int[] depth = new int[graph.sorted.length];
        int[] jump = new int[depth.length];
        for (int object : graph.sorted) {
            int parent = margins.pushedBy(object);
            if (parent < 0) {
                jump[object] = object;
                continue;
            }
            int above = jump[parent];
            int far = depth[parent] - depth[above] == depth[above] - depth[jump[above]] ? jump[above] : parent;
            depth[object] = depth[parent] + 1;
            jump[object] = far;
            if (depth[object] - depth[far] >= FEWEST_LINKS) {
                int gap = (int) (margins.forced[object] - margins.forced[far]);
                all.gap(graph.backwards ? object : far, graph.backwards ? far : object, gap);
            }
        }
    }
}
