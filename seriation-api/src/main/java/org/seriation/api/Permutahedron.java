package org.seriation.api;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The convex hull of the permutations of a vector v, whose entries may repeat.
 *
 * <p>Its sparse view is Goemans' (1) to (3), exact by Theorem 2.3. The network's outputs are written as the constants
 * that (3) makes them, so m comparators take 2m variables in all, and 3m rows. The oracles never ask for the network.
 * With no cuts, the projection is exact and the linear minimiser gives a permutation; each costs one sort. With cuts
 * there is no projection, and a minimiser only for the tie-break {@code x_i + 1 <= x_j} on values that rise by one.
 */
public final class Permutahedron implements Polytope {
    private static final int CONSTANT = -1;

    private final double[] values;
    private final Network network;
    private @Nullable Comparators comparators;

    private Permutahedron(double[] increasing, Network network) {
        this.values = increasing;
        this.network = network;
    }

    /**
     * Returns the permutahedron of some finite values, given in any order.
     *
     * @param network what the sparse view is built from, if it is asked for
     */
    public static Permutahedron of(double[] values, Network network) {
        return new Permutahedron(increasing(values), network);
    }

    /** Returns the permutahedron of the positions 1 to n. */
    public static Permutahedron ofPositions(int n, Network network) {
        double[] positions = new double[Math.max(0, n)];
        for (int i = 0; i < n; i++) {
            positions[i] = i + 1;
        }
        return of(positions, network);
    }

    /** Returns an exact projection on the permutahedron of some finite values, for work that needs no network. */
    public static Projector projectorOn(double[] values) {
        return new IsotonicProjector(increasing(values));
    }

    /**
     * Returns this set with {@code count} more coordinates after its own, each free between two finite limits, for side
     * rows to tie to the first ones. It has a linear minimiser but no projection, so general backends solve its programs.
     */
    public Polytope withExtraCoordinates(int count, double lower, double upper) {
        if (count < 0 || !Double.isFinite(upper - lower) || (count > 0 && lower > upper)) {
            throw new IllegalArgumentException("cannot add " + count + " coordinates from " + lower + " to " + upper);
        }
        return new BoxProduct(this, count, lower, upper);
    }

    @Override
    public int dimension() {
        return values.length;
    }

    @Override
    public void describe(SparseProgram.Builder program) {
        describe(program, 0, 0, 0);
    }

    /** Puts some free variables between the coordinates and the wires. */
    void describe(SparseProgram.Builder program, int extra, double lower, double upper) {
        Comparators gates = comparators();
        int[] last = lastComparators(gates);
        int[] carried = new int[values.length];
        for (int wire = 0; wire < values.length; wire++) {
            carried[wire] = last[wire] < 0 ? program.variable(values[wire], values[wire]) : variable(program);
        }
        for (int k = 0; k < extra; k++) {
            program.variable(lower, upper);
        }
        for (int k = 0; k < gates.size(); k++) {
            int low = gates.low(k);
            int high = gates.high(k);
            int first = carried[low];
            int second = carried[high];
            carried[low] = last[low] == k ? CONSTANT : variable(program);
            carried[high] = last[high] == k ? CONSTANT : variable(program);
            double least = carried[low] == CONSTANT ? values[low] : 0;
            double sum = least + (carried[high] == CONSTANT ? values[high] : 0);
            Rows.Builder rows = program.rows();
            subtract(rows.row(sum, sum).term(first, 1).term(second, 1), carried[low]);
            subtract(rows, carried[high]);
            subtract(rows.row(least, Double.POSITIVE_INFINITY).term(first, 1), carried[low]);
            subtract(rows.row(least, Double.POSITIVE_INFINITY).term(second, 1), carried[low]);
        }
    }

    @Override
    public ProgramSize describedSize() {
        long gates = comparators().size();
        long untouched = Arrays.stream(lastComparators(comparators()))
                .filter(last -> last < 0)
                .count();
        return new ProgramSize(2 * gates + untouched, 3 * gates, 8 * gates, 0);
    }

    @Override
    public Optional<Projector> projector(Rows cuts, int iterations) {
        return cuts.count() == 0 ? Optional.of(new IsotonicProjector(values)) : Optional.empty();
    }

    @Override
    public Optional<LinearMinimiser> linearMinimiser(Rows cuts) {
        return cuts.count() == 0 ? Optional.of(new SortingMinimiser(values)) : TieBreakMinimiser.of(values, cuts);
    }

    private static double[] increasing(double[] values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("a permutahedron needs at least one value");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new IllegalArgumentException("the value at index " + i + " is " + values[i]);
            }
        }
        double[] increasing = values.clone();
        Arrays.sort(increasing);
        return increasing;
    }

    private synchronized Comparators comparators() {
        if (comparators == null) {
            comparators = network.comparators(values.length);
        }
        return comparators;
    }

    private int variable(SparseProgram.Builder program) {
        return program.variable(values[0], values[values.length - 1]);
    }

    private static void subtract(Rows.Builder row, int variable) {
        if (variable != CONSTANT) {
            row.term(variable, -1);
        }
    }

    /** Returns the last comparator on each wire, or -1. */
    private static int[] lastComparators(Comparators gates) {
        int[] last = new int[gates.wires()];
        Arrays.fill(last, -1);
        for (int k = 0; k < gates.size(); k++) {
            last[gates.low(k)] = k;
            last[gates.high(k)] = k;
        }
        return last;
    }
}
