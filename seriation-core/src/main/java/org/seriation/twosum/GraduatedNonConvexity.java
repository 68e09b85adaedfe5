package org.seriation.twosum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seriation.api.Permutahedron;
import org.seriation.api.Polytope.Projector;
import org.seriation.api.SymmetricOperator;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Workers;
import org.seriation.search.AugmentedLagrangian;
import org.seriation.search.Continuation;
import org.seriation.search.Search;
import org.seriation.search.Variation;

/**
 * Graduated non-convexity (Blake and Zisserman, 1987) under the rules. It follows a minimiser of {@code x'(L - mu P)x}
 * plus an {@link AugmentedLagrangian} over the permutahedron while mu rises from near lambda2 to the largest eigenvalue,
 * which drives the point out to a vertex. It is a heuristic, with no guarantee. Each step of accelerated projected
 * gradient takes one product and a sort of nearly sorted places.
 */
public final class GraduatedNonConvexity implements Continuation {
    /** Friction, as a multiple of the square root of the level. With less, the point overshoots and crumples. */
    private static final double DAMPING = 3;

    /**
     * The share of a shortfall that joins its multiplier in a step is this times friction over momentum. At twice that,
     * slow swings of the point would never die down.
     */
    private static final double MULTIPLIER_SHARE = 0.5;

    /** Without momentum it is the quickest swings that limit the share, and they grow from 3 on. */
    private static final double MOST_SHARE = 2.5;

    private static final double LOWEST_LEVEL = 1e-10;

    /** The pull of many neighbours changes slowly, so one product serves a step for every so many, up to a limit. */
    private static final double NEIGHBOURS_PER_STEP = 800;

    private static final int MOST_LAG = 6;

    private final Matrix matrix;
    private final double lambda2;
    private final double range;
    private final double weight;
    private final Search search;
    private final int n;
    private final int lag;

    /** Takes an order of at least two objects, near which it measures the scale of the 2-SUM. */
    public GraduatedNonConvexity(Matrix matrix, double lambda2, double lambdaMax, int[] near, Search search) {
        this.matrix = matrix;
        this.lambda2 = lambda2;
        this.search = search;
        range = Math.max(0, lambdaMax - lambda2);
        weight = new TwoSumLandscape(matrix, search.workers()).scale(near).weight();
        n = matrix.size();
        double neighbours = matrix.sparse() ? (double) matrix.work() / n : n;
        lag = (int) Math.max(1, Math.min(MOST_LAG, neighbours / NEIGHBOURS_PER_STEP));
    }

    /** Returns the continuation that bends an order as a chain, for data whose similarity is too dear to form. */
    public static GraduatedNonConvexity along(int[] order, Search search) {
        Triplets chain = new Triplets();
        for (int p = 1; p < order.length; p++) {
            chain.set(Math.max(order[p - 1], order[p]), Math.min(order[p - 1], order[p]), 1);
        }
        double lambda2 = 2 - 2 * StrictMath.cos(Math.PI / order.length);
        return new GraduatedNonConvexity(chain.toGraph(new double[order.length]), lambda2, 4, order, search);
    }

    /** Returns where the order's Rayleigh quotient lies, from 0 at lambda2 to 1 at the top. */
    @Override
    public double level(int[] order) {
        double twoSum = new TwoSumLandscape(matrix, search.workers()).roughValue(order);
        double level = (twoSum / (2 * Permutations.spread(n)) - lambda2) / range;
        return level > LOWEST_LEVEL ? Math.min(1, level) : LOWEST_LEVEL;
    }

    @Override
    public double stepCost() {
        return matrix.productCost() + 60.0 * n;
    }

    @Override
    public Variation.Diffusion diffusion() {
        return Level.finest(matrix, lambda2, search.workers());
    }

    @Override
    public int[] run(double[] origin, double level, int steps, double care, AugmentedLagrangian penalty) {
        double pull = 4 * care * weight;
        // However little the 2-SUM weighs, mu must end high enough to push against the penalty.
        double top = Math.max(pull * range, 1);
        double stepSize = 1 / (top + AugmentedLagrangian.CURVATURE);
        double growth = StrictMath.pow(level, -1.0 / steps);
        double excess = level * top;
        Point point = new Point(origin, penalty);
        for (int step = 0; step < steps && !search.stopped(); step++) {
            double friction = Math.min(1, DAMPING * Math.sqrt(excess * stepSize));
            point.coast(1 - friction);
            point.findGradient(step % lag == 0);
            double share = Math.min(MOST_SHARE, MULTIPLIER_SHARE * friction / (1 - friction));
            point.descend(stepSize, pull, pull * lambda2 + excess, share);
            point.project();
            excess *= growth;
        }
        return Permutations.sortedBy(point.x);
    }

    /** Places from 0 to n - 1, with their momentum. */
    private final class Point {
        private final SymmetricOperator laplacian = matrix.laplacian(search.workers());
        private final AugmentedLagrangian penalty;
        private final double[] x = new double[n];
        private final double[] previous;
        private final double[] ahead = new double[n];
        private final double[] product = new double[n];
        private final double[] followed = new double[lag > 1 ? n : 0];
        private final double[] stepped = new double[n];
        private final Projector permutahedron =
                Permutahedron.projectorOn(IntStream.range(0, n).asDoubleStream().toArray());

        Point(double[] positions, AugmentedLagrangian penalty) {
            this.penalty = penalty;
            Arrays.setAll(x, i -> positions[i] - 1);
            previous = x.clone();
        }

        void coast(double momentum) {
            for (int i = 0; i < n; i++) {
                ahead[i] = x[i] + momentum * (x[i] - previous[i]);
                previous[i] = x[i];
            }
        }

        /** Between products, only the diagonal of L follows the point. */
        void findGradient(boolean afresh) {
            if (afresh) {
                laplacian.multiply(ahead, product);
            } else {
                double[] degrees = matrix.degrees();
                for (int i = 0; i < n; i++) {
                    product[i] += degrees[i] * (ahead[i] - followed[i]);
                }
            }
            System.arraycopy(ahead, 0, followed, 0, followed.length);
        }

        void descend(double stepSize, double pull, double mu, double share) {
            penalty.place(ahead);
            double middle = (n - 1) / 2.0;
            int bands = Workers.tasksFor(10L * n);
            search.workers().run(bands, band -> {
                int from = Workers.split(n, bands, band);
                int to = Workers.split(n, bands, band + 1);
                Arrays.fill(stepped, from, to, 0);
                penalty.press(from, to, share, stepped);
                for (int i = from; i < to; i++) {
                    stepped[i] = ahead[i] - stepSize * (pull * product[i] - mu * (ahead[i] - middle) + stepped[i]);
                }
            });
        }

        void project() {
            permutahedron.project(stepped, x);
        }
    }
}
