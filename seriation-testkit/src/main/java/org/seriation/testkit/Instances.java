package org.seriation.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seriation.api.EntryConsumer;
import org.seriation.api.Instance;
import org.seriation.api.Problem;
import org.seriation.api.Shape;

/** Small instances of every sign, density and shape, which know nothing of core. */
final class Instances {
    private static final int COLUMNS = 6;

    private Instances() {}

    /** Returns instances of these sizes on one shape: counts with their table, sparse graphs, and signed matrices. */
    static List<Instance> of(Shape shape, int... sizes) {
        Random random = new Random(1);
        List<Instance> instances = new ArrayList<>();
        for (int n : sizes) {
            instances.add(counts(n, shape, random));
            instances.add(new Stored(symmetric(n, 0.25, 1, random), null, shape));
            instances.add(new Stored(symmetric(n, 0.7, -4, random), null, shape));
        }
        return instances;
    }

    /** Returns a formulation's problem as a criterion sees it. */
    static Instance of(Problem problem) {
        double[][] values = new double[problem.size()][problem.size()];
        problem.laplacian().forEachLowerEntry((i, j, entry) -> {
            values[i][j] = i == j ? 0 : -entry;
            values[j][i] = values[i][j];
        });
        return new Stored(values, null, Shape.LINE);
    }

    /** Returns the same among some of the objects. */
    static Instance among(Instance whole, int[] members) {
        double[][] values = new double[members.length][members.length];
        for (int i = 0; i < members.length; i++) {
            for (int j = 0; j < members.length; j++) {
                values[i][j] = whole.similarity(members[i], members[j]);
            }
        }
        return new Stored(values, null, whole.shape());
    }

    static int[] shuffled(int n, Random random) {
        List<Integer> objects = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(objects, random);
        return objects.stream().mapToInt(i -> i).toArray();
    }

    private static Instance counts(int n, Shape shape, Random random) {
        double[][] table = new double[n][COLUMNS];
        double[][] values = new double[n][n];
        for (int i = 0; i < n; i++) {
            Arrays.setAll(table[i], k -> k == 0 ? 1 + random.nextInt(3) : Math.max(0, random.nextInt(8) - 3));
            for (int j = 0; j <= i; j++) {
                for (int k = 0; k < COLUMNS; k++) {
                    values[i][j] += table[i][k] * table[j][k];
                }
                values[j][i] = values[i][j];
            }
        }
        return new Stored(values, table, shape);
    }

    private static double[][] symmetric(int n, double density, int least, Random random) {
        double[][] values = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                values[i][j] = random.nextDouble() < density ? random.nextInt(least, 6) : 0;
                values[j][i] = values[i][j];
            }
        }
        return values;
    }

    private static final class Stored implements Instance {
        private final double[][] values;
        private final double @Nullable [][] table;
        private final Shape shape;
        private double largest = Double.NEGATIVE_INFINITY;

        Stored(double[][] values, double @Nullable [][] table, Shape shape) {
            this.values = values;
            this.table = table;
            this.shape = shape;
            for (int i = 0; i < values.length; i++) {
                for (int j = 0; j < i; j++) {
                    largest = Math.max(largest, values[i][j]);
                }
            }
        }

        @Override
        public int size() {
            return values.length;
        }

        @Override
        public Shape shape() {
            return shape;
        }

        @Override
        public double similarity(int i, int j) {
            return values[i][j];
        }

        @Override
        public double distance(int i, int j) {
            return largest - values[i][j];
        }

        @Override
        public Optional<Cells> table() {
            return Optional.ofNullable(table).map(rows -> new Cells() {
                @Override
                public int columns() {
                    return COLUMNS;
                }

                @Override
                public void forEach(EntryConsumer consumer) {
                    for (int cell = 0; cell < rows.length * COLUMNS; cell++) {
                        if (rows[cell / COLUMNS][cell % COLUMNS] != 0) {
                            consumer.accept(cell / COLUMNS, cell % COLUMNS, rows[cell / COLUMNS][cell % COLUMNS]);
                        }
                    }
                }
            });
        }

        @Override
        public String toString() {
            return "a " + shape + " of " + Arrays.deepToString(values);
        }
    }
}
