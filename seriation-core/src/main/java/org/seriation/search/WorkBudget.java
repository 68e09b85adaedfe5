package org.seriation.search;

/** Turns a {@link Preset} and the costs of an input's operations into numbers of steps, sweeps and attempts. */
public final class WorkBudget {
    /** With fewer steps or sweeps than these, multipliers do not settle. */
    private static final int FEWEST_STEPS = 120;

    private static final int FEWEST_SWEEPS = 300;

    /** What the fewest sweeps may cost where moves are so dear to price that not all can be afforded. */
    private static final double DEAR_STAGE = 5e8;

    /** The work that a gain is worth, for each share of the value: a third of a second for a thousandth. */
    private static final double WORK_PER_SHARE = 3e11;

    /** Fewer sweeps than this cool too fast to gain anything. */
    private static final int FEWEST_WORTHWHILE = 20;

    private final Search search;
    private final int objects;
    private final int length;
    private final double stepCost;
    private final double sweepCost;
    private final int sweeps;

    /** What one stage of one attempt may cost. */
    private final double perStage;

    WorkBudget(int objects, int rules, Landscape landscape, Continuation continuation, Search search) {
        this.search = search;
        this.objects = objects;
        length = search.preset().attemptLength();
        stepCost = continuation.stepCost() + 20.0 * rules;
        double unpriced = 50.0 * (objects + rules);
        sweepCost = unpriced + objects * landscape.pricingCost();
        perStage = Math.max(Math.min(5e8, 2e3 * objects * objects), 6e4 * objects);
        sweeps = (int) Math.min(FEWEST_SWEEPS, 1 + Math.max(DEAR_STAGE, 4 * FEWEST_SWEEPS * unpriced) / sweepCost);
    }

    /** Returns the work for a search without rules, made of runs of about a hundred steps that each cost this much. */
    public static double forRuns(int objects, double stepCost, Search search) {
        Preset preset = search.preset();
        double n = objects;
        // Even the smallest input needs a few dozen runs, and the largest needs one.
        double least = Math.max(800 * stepCost, preset.workPerObject() * n * search.share());
        double useful = Math.max(16 * n * n * n, least);
        double searching = Math.min(useful, preset.workPerRoot() * Math.sqrt(stepCost * search.share()));
        return preset.effort() * Math.max(searching, 200 * stepCost);
    }

    /** A continuation from a low level needs about as many steps as the square root of the condition number. */
    int steps(double level) {
        return length * (int) Math.max(FEWEST_STEPS, Math.min(perStage / stepCost, 200 + 20 / Math.sqrt(level)));
    }

    /** Returns the sweeps that follow a continuation. */
    int settlingSweeps() {
        return length * sweeps;
    }

    /** Returns the sweeps that this gain on a value would repay, which may be none. */
    int sweepsWorth(double gain, double value) {
        double repaid = search.preset().effort() * WORK_PER_SHARE * gain / Math.abs(value) / sweepCost;
        return repaid >= FEWEST_WORTHWHILE ? (int) repaid : 0;
    }

    /** Returns the sweeps of an attempt that only anneals. */
    int annealingSweeps() {
        return length * (int) Math.max(sweeps, Math.min(perStage / 2 / sweepCost, 2000));
    }

    /** Returns what the descent that ends an attempt may cost. */
    double descent() {
        return settlingSweeps() * sweepCost;
    }

    /** Returns the most attempts of this mean length that may look for better basins. */
    int explorations(int steps, int sweeps) {
        return (int) (search.share() * search.preset().explorationWork() / cost(steps, sweeps));
    }

    double cost(int steps, int sweeps) {
        return steps * stepCost + 2 * sweeps * sweepCost;
    }

    /** Returns what may be spent on gaps that stay broken. */
    double reserve() {
        return length * length * Math.max(Math.min(6e9, 1e8 * objects), 16 * sweeps * sweepCost);
    }
}
