package org.seriation.bound;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.seriation.api.Shape;
import org.seriation.bound.proof.Bracket;
import org.seriation.bound.proof.OrderingCost;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;

/**
 * A problem small enough to solve by trying every order. By its seed it has whole or real numbers, signs, components,
 * twins, and rules of every kind, all of which a hidden order keeps.
 */
final class Puzzle {
    enum Kind {
        TWO_SUM,
        LINEAR,
        ROBINSON,
        PATH
    }

    final SplittableRandom random;
    final int n;
    final double[][] data;
    final Rules rules;
    final Kind kind;
    final Shape shape;

    private final int[] hidden;
    private final boolean whole;

    Puzzle(long seed, Kind kind, Shape shape) {
        this.kind = kind;
        this.shape = shape;
        random = new SplittableRandom(seed);
        n = random.nextInt(3, 8);
        whole = random.nextBoolean();
        data = data();
        hidden = Permutations.shuffled(n, random);
        rules = rules();
    }

    /** Returns one of the kinds that the ordering relaxation takes. */
    static Puzzle quadratic(long seed) {
        return new Puzzle(
                seed, List.of(Kind.TWO_SUM, Kind.LINEAR, Kind.ROBINSON).get(Math.floorMod(seed, 3)), Shape.LINE);
    }

    double value(int[] order) {
        double sum = 0;
        for (int q = 0; q < n; q++) {
            for (int p = 0; p < q; p++) {
                double entry = data[order[p]][order[q]];
                int apart = shape.apart(p, q, n);
                sum += switch (kind) {
                    case TWO_SUM -> 2 * entry * apart * apart;
                    case LINEAR -> entry * apart;
                    case PATH -> apart == 1 ? entry : 0;
                    case ROBINSON -> events(order, p, q);
                };
            }
        }
        return sum;
    }

    /** Returns the least value of an order that keeps the rules. */
    double optimum() {
        return least(order -> rules.countBroken(Permutations.inverse(order)) == 0 ? value(order) : Double.MAX_VALUE);
    }

    double least(ToDoubleFunction<int[]> score) {
        return least(Permutations.identity(n), 0, score);
    }

    OrderingCost cost() {
        return kind == Kind.TWO_SUM
                ? OrderingCost.twoSum(data)
                : kind == Kind.LINEAR ? OrderingCost.linear(data) : OrderingCost.robinson(data);
    }

    /** Returns a bracket around the hidden order, which is seldom a good one. */
    Bracket bracket() {
        double grain = kind == Kind.ROBINSON ? 1 : !whole ? 0 : kind == Kind.TWO_SUM ? 2 : 1;
        double mean = value(Permutations.shuffled(n, random));
        Bracket.Goal goal = new Bracket.Goal(this::value, rules, grain, mean);
        return new Bracket(goal, hidden, Workers.SERIAL, () -> false, bracket -> {});
    }

    double[] noise(int length, double size) {
        return random.doubles(length, -size, size).toArray();
    }

    private int events(int[] order, int p, int q) {
        int events = 0;
        for (int k = p + 1; k < q; k++) {
            events += data[order[p]][order[k]] > data[order[p]][order[q]] ? 1 : 0;
            events += data[order[k]][order[q]] > data[order[p]][order[q]] ? 1 : 0;
        }
        return events;
    }

    private double least(int[] order, int from, ToDoubleFunction<int[]> score) {
        double least = from == n ? score.applyAsDouble(order) : Double.MAX_VALUE;
        for (int p = from; p < n; p++) {
            int[] next = order.clone();
            next[from] = order[p];
            next[p] = order[from];
            least = Math.min(least, least(next, from + 1, score));
        }
        return least;
    }

    private double[][] data() {
        double lowest = random.nextBoolean() ? 0 : -5;
        int components = random.nextInt(4) == 0 ? 2 : 1;
        double[][] values = new double[n][n];
        boolean twins = random.nextInt(3) == 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double value = (i - j) % components == 0 ? random.nextDouble(lowest, 9) : 0;
                values[i][j] = twins && i == n - 1 && j > 0 ? values[j][0] : whole ? Math.rint(value) : value;
                values[j][i] = values[i][j];
            }
        }
        return values;
    }

    private Rules rules() {
        Rules.Builder rules = Rules.builder(n);
        for (int count = random.nextInt(4); count > 0; count--) {
            int p = random.nextInt(n - 1);
            int q = random.nextInt(p + 1, n);
            switch (random.nextInt(7)) {
                case 0 -> rules.gap(hidden[p], hidden[q], 1);
                case 1 -> rules.gap(hidden[p], hidden[q], q - p);
                case 2 -> rules.window(hidden[p], random.nextInt(p + 1), q);
                case 3 -> rules.window(hidden[q], q, q);
                case 4 -> rules.window(hidden[0], 0, 0);
                case 5 -> rules.together(rules.group(hidden[p], hidden[p + 1]));
                default -> rules.groupGap(rules.group(Arrays.copyOf(hidden, p + 1)), rules.group(hidden[q]), q - p);
            }
        }
        return rules.build();
    }
}
