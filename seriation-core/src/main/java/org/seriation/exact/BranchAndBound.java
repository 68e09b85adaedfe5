package org.seriation.exact;

import java.util.Arrays;
import java.util.Optional;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Matrix;

/**
 * Finds an order of least 2-SUM among those that keep all the rules, by branch and bound from the front.
 *
 * <p>Adding a constant to every similarity adds the same to every order's cost, so the least is first shifted to zero.
 * With k objects placed, an object that goes q places further on pays {@code c + 2q pull + q^2 mass} to them. The bound
 * takes the best arrangement for the pulls, which is a sort, and a tabled bound for the masses and the pairs still to
 * be placed, which depend only on which objects remain. Optimal up to rounding error; exponential in n.
 */
public final class BranchAndBound {
    /** The most objects that it takes. */
    public static final int LIMIT = 11;

    /** Orders that differ by less than this share count as tied, so that ties are not all visited. */
    private static final double TIE = 1e-13;

    private final int n;
    private final double[][] weight;
    private final int[][] gap;
    private final int[] predecessors;
    private final int[] latest;

    /** For each set of objects, each object's similarity to those outside it. */
    private final double[][] mass;

    private final double[] tabledBound;

    /** At each depth, the first place open to each object. */
    private final int[][] earliest;

    /** At each depth, each object's similarity to the placed ones, times their distance from the next place. */
    private final double[][] pull;

    private final double[] sorted;
    private final int[] order;
    private int[] best = {};
    private double bestCost = Double.POSITIVE_INFINITY;

    private BranchAndBound(Matrix matrix, Rules rules) {
        n = matrix.size();
        weight = shifted(matrix);
        gap = new int[n][n];
        predecessors = new int[n];
        latest = new int[n];
        earliest = new int[n + 1][n];
        pull = new double[n + 1][n];
        sorted = new double[n];
        order = new int[n];
        mass = new double[1 << n][];
        tabledBound = new double[1 << n];
        read(rules);
        orderTwins();
        tabulate();
    }

    /** Returns the best order of at most {@link #LIMIT} objects, or nothing if no order keeps all the rules. */
    public static Optional<int[]> solve(Matrix matrix, Rules rules) {
        if (matrix.size() > LIMIT) {
            throw new IllegalArgumentException("an exact search takes at most " + LIMIT + " objects");
        }
        BranchAndBound search = new BranchAndBound(matrix, rules);
        search.extend(0, (1 << search.n) - 1, 0);
        return search.best.length == 0 ? Optional.empty() : Optional.of(search.best);
    }

    /** Scales as well, so that no sum overflows. */
    private static double[][] shifted(Matrix matrix) {
        int n = matrix.size();
        double least = Double.POSITIVE_INFINITY;
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                least = Math.min(least, matrix.get(i, j));
                largest = Math.max(largest, Math.abs(matrix.get(i, j)));
            }
        }
        double[][] weight = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                weight[i][j] = matrix.get(i, j) / largest - least / largest;
                weight[j][i] = weight[i][j];
            }
        }
        return weight;
    }

    private void read(Rules rules) {
        Arrays.fill(latest, n - 1);
        for (int rule = 0; rule < rules.count(); rule++) {
            if (rules.isWindow(rule)) {
                int i = rules.object(rule);
                earliest[0][i] = Math.max(earliest[0][i], rules.earliest(rule));
                latest[i] = Math.min(latest[i], rules.latest(rule));
            } else {
                int i = rules.before(rule);
                int j = rules.after(rule);
                gap[i][j] = Math.max(gap[i][j], Math.min(n, rules.gap(rule)));
                predecessors[j] |= 1 << i;
            }
        }
        for (int round = 0; round < n; round++) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    latest[i] = gap[i][j] > 0 ? Math.min(latest[i], latest[j] - gap[i][j]) : latest[i];
                }
            }
        }
    }

    /** Objects that nothing tells apart may as well come in the order of their numbers. */
    private void orderTwins() {
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                boolean alike =
                        earliest[0][i] == earliest[0][j] && latest[i] == latest[j] && gap[i][j] + gap[j][i] == 0;
                for (int k = 0; k < n && alike; k++) {
                    alike = k == i
                            || k == j
                            || (weight[i][k] == weight[j][k] && gap[i][k] == gap[j][k] && gap[k][i] == gap[k][j]);
                }
                predecessors[j] |= alike ? 1 << i : 0;
            }
        }
    }

    /** The pairs within a set cost at least those of its first object, at their best, plus those of the others. */
    private void tabulate() {
        int all = (1 << n) - 1;
        mass[all] = new double[n];
        for (int set = all - 1; set >= 0; set--) {
            int outsider = Integer.numberOfTrailingZeros(~set);
            mass[set] = mass[set | 1 << outsider].clone();
            for (int i = 0; i < n; i++) {
                mass[set][i] += weight[outsider][i];
            }
        }
        double[] within = new double[all + 1];
        for (int set = 1; set <= all; set++) {
            within[set] = Double.POSITIVE_INFINITY;
            for (int left = set; left != 0; left &= left - 1) {
                int first = Integer.numberOfTrailingZeros(left);
                int others = set & ~(1 << first);
                within[set] = Math.min(within[set], within[others] + leastSquares(weight[first], others, 1));
            }
            tabledBound[set] = within[set] + leastSquares(mass[set], set, 0);
        }
    }

    /** The cost so far counts every remaining object as if it stood at the next place. */
    private void extend(int depth, int remaining, double cost) {
        if (remaining == 0) {
            best = order.clone();
            bestCost = cost * (1 - TIE);
            return;
        }
        for (int left = remaining; left != 0; left &= left - 1) {
            int object = Integer.numberOfTrailingZeros(left);
            int others = remaining & ~(1 << object);
            if ((predecessors[object] & remaining) == 0
                    && earliest[depth][object] <= depth
                    && depth <= latest[object]) {
                double next = cost + place(depth, object, others);
                if (next + tabledBound[others] < bestCost
                        && next + tabledBound[others] + 2 * leastSteps(pull[depth + 1], others) < bestCost) {
                    extend(depth + 1, others, next);
                }
            }
        }
    }

    /** Returns what it costs to move the others one place on, which is infinite if one of them has no place left. */
    private double place(int depth, int object, int others) {
        order[depth] = object;
        double cost = 0;
        for (int left = others; left != 0; left &= left - 1) {
            int i = Integer.numberOfTrailingZeros(left);
            earliest[depth + 1][i] = Math.max(earliest[depth][i], depth + Math.max(1, gap[object][i]));
            if (earliest[depth + 1][i] > latest[i]) {
                return Double.POSITIVE_INFINITY;
            }
            pull[depth + 1][i] = pull[depth][i] + mass[others][i];
            cost += pull[depth][i] + pull[depth + 1][i];
        }
        return cost;
    }

    private double leastSquares(double[] values, int set, int nearest) {
        double sum = 0;
        for (int q = sortFalling(values, set) - 1; q >= 0; q--) {
            sum += sorted[q] * (q + nearest) * (q + nearest);
        }
        return sum;
    }

    private double leastSteps(double[] values, int set) {
        double sum = 0;
        for (int q = sortFalling(values, set) - 1; q > 0; q--) {
            sum += sorted[q] * q;
        }
        return sum;
    }

    private int sortFalling(double[] values, int set) {
        int count = 0;
        for (int left = set; left != 0; left &= left - 1) {
            double value = values[Integer.numberOfTrailingZeros(left)];
            int q = count++;
            for (; q > 0 && sorted[q - 1] < value; q--) {
                sorted[q] = sorted[q - 1];
            }
            sorted[q] = value;
        }
        return count;
    }
}
