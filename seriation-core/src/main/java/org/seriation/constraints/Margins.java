package org.seriation.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.seriation.constraints.Contradiction.Step;

/**
 * How many places the rules force between each object and one end of the order, and why: longest paths from that end
 * in a graph without cycles, in linear time. The end is the front, or the back if the graph is read backwards.
 */
final class Margins {
    final RuleGraph graph;

    /** The margin that each object's own windows ask for. */
    final long[] own;

    /** The margin that all rules together ask for. */
    final long[] forced;

    /** How many rules prove the forced margin. */
    final int[] proofLength;

    private final int[] window;
    private final int[] lastArc;

    /** Counts each gap in full, or else as a mere precedence. */
    Margins(RuleGraph graph, boolean fullGaps) {
        this.graph = graph;
        int n = graph.nodes;
        own = new long[n];
        proofLength = new int[n];
        window = new int[n];
        lastArc = new int[n];
        readWindows(graph.rules);
        forced = own.clone();
        for (int tail : graph.sorted) {
            for (int k = graph.start[tail]; k < graph.start[tail + 1]; k++) {
                int arc = graph.leaving[k];
                int head = graph.head(arc);
                long margin = forced[tail] + (fullGaps ? graph.length(arc) : graph.step(arc));
                if (margin > forced[head] || (margin == forced[head] && proofLength[tail] + 1 < proofLength[head])) {
                    forced[head] = margin;
                    proofLength[head] = proofLength[tail] + 1;
                    lastArc[head] = arc;
                }
            }
        }
    }

    /** Returns the place nearest to this end that each object can take. No margin may exceed the order. */
    int[] limits() {
        int[] limits = new int[graph.rules.objects()];
        for (int i = 0; i < limits.length; i++) {
            limits[i] = (int) placeAt(forced[i]);
        }
        return limits;
    }

    /** Returns the neighbour on an object's longest path, or -1 if the path starts there. */
    int pushedBy(int object) {
        return forced[object] > own[object] ? graph.tail(lastArc[object]) : -1;
    }

    /** Returns just the rules that give these objects this margin, each after those that it builds on. */
    List<Step> prove(int[] objects, long margin) {
        long[] needed = new long[forced.length];
        for (int object : objects) {
            needed[object] = margin;
        }
        List<Step> steps = new ArrayList<>();
        for (int k = graph.sorted.length - 1; k >= 0; k--) {
            int object = graph.sorted[k];
            if (needed[object] > own[object]) {
                int arc = lastArc[object];
                int tail = graph.tail(arc);
                needed[tail] = Math.max(needed[tail], needed[object] - graph.length(arc));
                if (graph.rule(arc) != RuleGraph.MEMBERSHIP) {
                    steps.add(
                            graph.isObject(object)
                                    ? new Step(graph.rule(arc), object, graph.backwards, placeAt(needed[object]))
                                    : Step.plain(graph.rule(arc)));
                }
            } else if (needed[object] > 0) {
                steps.add(Step.plain(window[object]));
            }
        }
        Collections.reverse(steps);
        return steps;
    }

    private long placeAt(long margin) {
        return graph.backwards ? graph.rules.objects() - 1 - margin : margin;
    }

    private void readWindows(Rules rules) {
        Arrays.fill(window, -1);
        for (int rule = 0; rule < rules.count(); rule++) {
            if (rules.isWindow(rule)) {
                int object = rules.object(rule);
                long margin = graph.backwards ? rules.objects() - 1L - rules.latest(rule) : rules.earliest(rule);
                if (margin > own[object]) {
                    own[object] = margin;
                    window[object] = rule;
                    proofLength[object] = 1;
                }
            }
        }
    }
}
