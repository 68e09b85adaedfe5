package org.seriation.constraints;

/** The places open to each object, once its windows are narrowed along the longest chains of gaps. */
public final class Windows {
    private final int[] earliest;
    private final int[] latest;

    /** Needs rules that {@link Feasibility} has passed. */
    public Windows(Rules rules) {
        earliest = new Margins(new RuleGraph(rules, false), true).limits();
        latest = new Margins(new RuleGraph(rules, true), true).limits();
    }

    public int earliest(int object) {
        return earliest[object];
    }

    public int latest(int object) {
        return latest[object];
    }

    public boolean allow(int object, int place) {
        return earliest[object] <= place && place <= latest[object];
    }
}
