package org.seriation.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seriation.constraints.Contradiction.Kind;
import org.seriation.constraints.Contradiction.Step;

/**
 * Looks for a proof that rules cannot all hold.
 *
 * <p>Each object's window is narrowed along the longest paths of gaps, and the objects are then fitted into their
 * windows. For precedences and windows this is scheduling jobs of unit length on one machine, and the test is exact.
 * With gaps above 1 the question is NP-complete: a contradiction is always real, but one may go unnoticed. Time is
 * nearly linear in objects and rules. Groups that must stand together are left to {@link GroupConflict}.
 */
public final class Feasibility {
    private final int n;
    private final Margins front;
    private final Margins back;

    private Feasibility(RuleGraph graph) {
        n = graph.rules.objects();
        front = new Margins(graph, true);
        back = new Margins(new RuleGraph(graph.rules, true), true);
    }

    public static Optional<Contradiction> check(Rules rules) {
        Optional<Contradiction> found = checkApart(rules);
        return found.isPresent() || !rules.hasTogether() ? found : GroupConflict.find(rules);
    }

    /** Checks everything but that groups stand together. */
    static Optional<Contradiction> checkApart(Rules rules) {
        int n = rules.objects();
        for (int rule = 0; rule < rules.count(); rule++) {
            if (rules.isWindow(rule) && rules.earliest(rule) >= n) {
                int[] object = {rules.object(rule)};
                return Optional.of(new Contradiction(
                        Kind.PAST_THE_END, n, object, rules.earliest(rule), n - 1, List.of(Step.plain(rule))));
            }
        }
        RuleGraph graph = new RuleGraph(rules, false);
        if (graph.hasCycle()) {
            return Optional.of(cycle(graph));
        }
        Feasibility feasibility = new Feasibility(graph);
        Optional<Contradiction> chain = feasibility.longChain();
        return chain.isPresent() ? chain : feasibility.crowd();
    }

    /** Tells the cycle from the rule that the user wrote first. */
    private static Contradiction cycle(RuleGraph graph) {
        int[] cycle = graph.cycle();
        int first = 0;
        for (int k = 0; k < cycle.length; k++) {
            // Read without its sign, a membership's number comes after every rule's.
            first = Integer.compareUnsigned(graph.rule(cycle[k]), graph.rule(cycle[first])) < 0 ? k : first;
        }
        int from = first;
        int[] arcs = IntStream.range(0, cycle.length)
                .map(k -> cycle[(from + k) % cycle.length])
                .toArray();
        int[] objects =
                Arrays.stream(arcs).map(graph::tail).filter(graph::isObject).toArray();
        List<Step> steps = Arrays.stream(arcs)
                .map(graph::rule)
                .filter(rule -> rule != RuleGraph.MEMBERSHIP)
                .mapToObj(Step::plain)
                .toList();
        return new Contradiction(Kind.CYCLE, graph.rules.objects(), objects, 0, 0, steps);
    }

    /** Finds the object that the fewest rules push past its own window or the last place. */
    private Optional<Contradiction> longChain() {
        int found = -1;
        for (int i = 0; i < n; i++) {
            if (front.forced[i] + back.own[i] >= n && (found < 0 || front.proofLength[i] < front.proofLength[found])) {
                found = i;
            }
        }
        if (found < 0) {
            return Optional.empty();
        }
        long latest = front.forced[found] >= n ? n - 1 : n - 1 - back.own[found];
        return Optional.of(confined(Kind.NO_PLACE, new int[] {found}, front.forced[found], latest));
    }

    /** Gives each object, by rising deadline, the first free place of its window. This fails only if any way would. */
    private Optional<Contradiction> crowd() {
        int[] earliest = front.limits();
        int[] latest = back.limits();
        int[] nextFree = new int[n + 1];
        for (int p = 0; p <= n; p++) {
            nextFree[p] = p;
        }
        for (int object : Repair.sortedBy(latest)) {
            int place = earliest[object];
            while (nextFree[place] != place) {
                nextFree[place] = nextFree[nextFree[place]];
                place = nextFree[place];
            }
            if (place > latest[object]) {
                return Optional.of(crowdEndingAt(latest[object], earliest, latest));
            }
            nextFree[place] = place + 1;
        }
        return Optional.empty();
    }

    /** Takes the shortest overfull stretch, and one object more than it holds, choosing the simplest to explain. */
    private Contradiction crowdEndingAt(int to, int[] earliest, int[] latest) {
        int[] starting = new int[n];
        for (int i = 0; i < n; i++) {
            starting[earliest[i]] += latest[i] <= to ? 1 : 0;
        }
        int p = to;
        for (int inside = starting[p]; inside <= to - p + 1; inside += starting[p]) {
            p--;
        }
        int from = p;
        int[] objects = IntStream.range(0, n)
                .filter(i -> earliest[i] >= from && latest[i] <= to)
                .boxed()
                .sorted(Comparator.comparingInt(i -> front.proofLength[i] + back.proofLength[i]))
                .limit(to - from + 2L)
                .mapToInt(i -> i)
                .toArray();
        Arrays.sort(objects);
        return confined(Kind.CROWD, objects, from, to);
    }

    private Contradiction confined(Kind kind, int[] objects, long from, long to) {
        List<Step> steps = new ArrayList<>(front.prove(objects, from));
        steps.addAll(back.prove(objects, n - 1 - to));
        return new Contradiction(kind, n, objects, from, to, steps);
    }
}
