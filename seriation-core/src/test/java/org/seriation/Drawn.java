package org.seriation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.seriation.constraints.RandomRules;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.Samples;

/** A table of small whole numbers in several components, its product, and constraints that a hidden order keeps. */
final class Drawn {
    final int n;
    final double[][] table;
    final double[][] values;
    final int[] hidden;
    final List<Constraint> constraints = new ArrayList<>();

    Drawn(int n, long seed) {
        this.n = n;
        SplittableRandom random = new SplittableRandom(seed);
        int components = new int[] {1, 1, 2, 4}[random.nextInt(4)];
        int width = random.nextBoolean() ? 3 : 2 + n / 2;
        int least = random.nextBoolean() ? 1 : -3;
        boolean loners = components > 1 && random.nextBoolean();
        table = new double[n][components * width + 3];
        for (int i = 0; i < n; i++) {
            int first = random.nextInt(components) * width;
            for (int k = 0; k < 2 && !(loners && i < 3); k++) {
                int value = random.nextInt(least, 4);
                table[i][first + random.nextInt(width)] = value == 0 ? 4 : value;
            }
            if (loners && i < 3) {
                table[i][components * width + i] = 1;
            }
        }
        values = Samples.product(table);
        hidden = Permutations.shuffled(n, random);
        for (int count = new int[] {0, 0, 2, n / 4}[random.nextInt(4)]; count > 0; count--) {
            int p = random.nextInt(n);
            int q = random.nextInt(n);
            constraints.add(
                    p < q
                            ? Constraint.gap(label(p), label(q), random.nextInt(4) == 0 ? 1 + (q - p) / 2 : 1)
                            : Constraint.within(label(p), q + 1, Math.min(n, p + 1 + random.nextInt(n))));
        }
    }

    /** Returns the product as dense, as sparse, and as factored twice. */
    List<Seriation> inEveryStorage() {
        return Samples.everyKind(table).stream()
                .map(matrix -> Seriation.of(new Similarity(Proximity.of(matrix), new Labels(n)))
                        .require(constraints))
                .toList();
    }

    /** Returns the least 2-SUM of the orders that keep the constraints, by trying them all. */
    double optimum() {
        return RandomRules.solutions(new Rulebook(constraints, new Labels(n)).rules()).stream()
                .mapToDouble(place -> Samples.twoSum(values, Permutations.inverse(place)))
                .min()
                .orElseThrow();
    }

    private String label(int place) {
        return "" + (hidden[place] + 1);
    }
}
