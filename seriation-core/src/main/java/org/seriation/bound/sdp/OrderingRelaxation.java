package org.seriation.bound.sdp;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.seriation.bound.proof.Bracket;
import org.seriation.bound.proof.OrderingCertificate;
import org.seriation.bound.proof.OrderingCertificate.Multipliers;
import org.seriation.bound.proof.OrderingCost;
import org.seriation.bound.proof.Pairs;
import org.seriation.bound.proof.Precedences;
import org.seriation.bound.proof.Span;
import org.seriation.bound.proof.Triangles;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;

/**
 * Looks for good multipliers of the ordering SDP (Anjos and Vannelli, 2008; Hungerlaender and Rendl, 2013). Each
 * variable is a short unit vector, as Burer and Monteiro propose, and an augmented Lagrangian holds the 3-cycles, the
 * spans and a changing set of triangle inequalities. The constant variable, and every pair that is known, lies along the
 * first axis. Nothing here is trusted: only a certificate gives a bound.
 */
final class OrderingRelaxation {
    /** The vectors' length. With half as many, the certificate's matrix keeps large negative eigenvalues. */
    private static final int RANK = 24;
    /** The start's noise is a few times its signal. With less, the first sweep misses directions that lower the cost. */
    private static final double NOISE = 4;

    private final int n;
    private final OrderingCost cost;
    private final Bracket bracket;
    private final List<Span> spans;
    private final Products layout;
    private final Separation separation;
    private final PlaceTerms places;
    private final Lbfgs descent;
    /** The cost is divided by this, so that one penalty suits every input. */
    private final double unit;

    private final double[] prices;
    private final double[] products;
    private final double[] weights;
    private final double[] point;
    private final double[] vectors;
    private final double[] inverseLengths;
    private final double[] squares;
    /** The value of each variable that is known, and otherwise zero. The constant variable itself has zero. */
    private final int[] fixed;
    /** The margin, with the sign that each variable has in the order that it is measured from. */
    private final double[] push;

    private final Penalties cycles;
    private Penalties cuts;
    private Precedences known;
    private double offset;

    /** A point and multipliers to go on from. */
    @SuppressWarnings("ArrayRecordComponent")
    record State(double[] point, double[] cycles, long[] triangles, double[] cuts, double[] spans) {}

    OrderingRelaxation(OrderingCost cost, boolean whole, Bracket bracket) {
        this.cost = cost;
        this.bracket = bracket;
        n = cost.size();
        int m = Pairs.count(n);
        unit = bracket.range() / m;
        known = Precedences.of(bracket.rules());
        spans = Span.of(bracket.rules());
        layout = new Products(n, whole, RANK, bracket.workers());
        places = new PlaceTerms(cost, unit, spans, RANK);
        descent = new Lbfgs(m * RANK);
        prices = new double[layout.entries()];
        products = new double[prices.length];
        weights = new double[prices.length];
        point = new double[m * RANK];
        vectors = new double[point.length];
        inverseLengths = new double[m];
        squares = new double[m];
        fixed = new int[m];
        push = new double[m];
        separation = new Separation(n, layout, products, fixed);
        long[] triples = Triangles.cycles(n);
        cycles = new Penalties(layout, triples, new double[triples.length], true);
        cuts = new Penalties(layout, new long[0], new double[0], false);
        price();
        scatterAround(bracket.order());
    }

    State save() {
        return new State(
                point.clone(),
                cycles.multipliers.clone(),
                cuts.triangles,
                cuts.multipliers.clone(),
                places.multipliers.clone());
    }

    /**
     * Goes on from a state, under these precedences.
     *
     * <p>Multipliers approach those that prove a bound from outside. So the cost is lowered by a margin for each pair
     * that differs from the nearest order. The true cost's matrix is then more positive by that margin in every
     * direction but the order's own, and near enough is good enough.
     */
    void restore(State state, Precedences precedences, double margin) {
        System.arraycopy(state.point(), 0, point, 0, point.length);
        System.arraycopy(state.cycles(), 0, cycles.multipliers, 0, state.cycles().length);
        System.arraycopy(state.spans(), 0, places.multipliers, 0, spans.size());
        cuts = new Penalties(layout, state.triangles(), state.cuts().clone(), false);
        known = precedences;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                int pair = Pairs.of(i, j);
                fixed[pair] = known.sign(i, j);
                push[pair] = fixed[pair] == 0 ? Math.copySign(margin, point[pair * RANK]) : 0;
                if (fixed[pair] != 0) {
                    Arrays.fill(point, pair * RANK, (pair + 1) * RANK, 0);
                    point[pair * RANK] = fixed[pair];
                }
            }
        }
    }

    /** Minimises for a while, moves the multipliers, and returns what they would prove had the minimum been found. */
    double round(double penalty, int iterations) {
        double firstScale = 1 / (10 + penalty * n);
        descent.minimise(
                (x, slope) -> evaluate(x, penalty, false, slope), point, firstScale, iterations, bracket::done);
        evaluate(point, penalty, true, new double[point.length]);
        System.arraycopy(vectors, 0, point, 0, point.length);
        double hope = offset + Vectors.sum(squares) - Vectors.sum(cycles.multipliers) - Vectors.sum(cuts.multipliers);
        for (int s = 0; s < spans.size(); s++) {
            hope += places.multipliers[s] * spans.get(s).least() * spans.get(s).most();
        }
        return unit * hope;
    }

    /** Returns how much the margin took off the last round's hope. */
    double marginCost() {
        double taken = 0;
        for (int a = 1; a < push.length; a++) {
            taken += 2 * (Math.abs(push[a]) - push[a] * point[a * RANK]);
        }
        return unit * taken;
    }

    /** Drops the cuts that are idle, and adds the most broken. Follows a round. */
    void separate() {
        // More at once overshoot, and fewer leave the first sweeps weak. The whole offers several times as many.
        int most = layout.whole() ? 2 * cycles.triangles.length : cycles.triangles.length / 2 + n;
        cuts = separation.renew(cuts, most, bracket.workers());
    }

    /** Returns the certificate of the last round's multipliers. */
    OrderingCertificate certificate() {
        Multipliers multipliers = new Multipliers(
                scaled(squares),
                scaled(cycles.multipliers),
                cuts.triangles,
                scaled(cuts.multipliers),
                scaled(places.multipliers));
        return new OrderingCertificate(cost, known, spans, multipliers);
    }

    /** Returns the objects by their relaxed places. */
    int[] rounded() {
        double[] place = new double[n];
        places.place(point, 0, place);
        return Permutations.sortedBy(place);
    }

    /**
     * Returns two objects to branch on, or none if every pair is known. Doubt about objects that stand far apart is about
     * the order's whole layout, and counts for more. Where nothing is in doubt, near pairs come first.
     */
    int[] mostInDoubt() {
        int[] pair = {};
        double most = -1;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                double apart = apart(i, j);
                double doubt = (1 - Math.abs(point[Pairs.of(i, j) * RANK])) * Math.sqrt(apart) + 1e-4 / apart;
                if (known.sign(i, j) == 0 && !(doubt <= most)) {
                    most = doubt;
                    pair = new int[] {i, j};
                }
            }
        }
        return pair;
    }

    private double apart(int i, int j) {
        double apart = 1;
        for (int k = 0; k < n; k++) {
            if (k != i && k != j) {
                double product = products[layout.entry(Pairs.of(k, i), Pairs.of(k, j))];
                apart += (1 - Pairs.sign(k, i) * Pairs.sign(k, j) * product) / 2;
            }
        }
        return apart;
    }

    private void price() {
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                offset += cost.constant(i, j) / unit;
                for (int k = 0; k < n; k++) {
                    if (k != i && k != j) {
                        double half = cost.between(i, k, j) / (2 * unit);
                        offset += half;
                        prices[layout.entry(Pairs.of(k, i), Pairs.of(k, j))] =
                                -half * Pairs.sign(k, i) * Pairs.sign(k, j);
                    }
                }
            }
        }
    }

    /** An order's own vectors are a stationary point, so the start is a noisy copy of them. */
    private void scatterAround(int[] order) {
        SplittableRandom random = new SplittableRandom(n);
        int[] place = Permutations.inverse(order);
        for (int at = RANK; at < point.length; at++) {
            point[at] = NOISE * random.nextDouble(-1, 1) / Math.sqrt(RANK);
        }
        point[Pairs.ONE] = 1;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                point[Pairs.of(i, j) * RANK] += Pairs.sign(place[i], place[j]);
            }
        }
    }

    /** The augmented Lagrangian of the directions of x's vectors. It also finds the multipliers of their lengths. */
    private double evaluate(double[] x, double penalty, boolean update, double[] slope) {
        for (int a = 0; a < squares.length; a++) {
            double inverse = 1 / Math.sqrt(Vectors.dot(x, x, a * RANK, (a + 1) * RANK));
            inverseLengths[a] = inverse;
            for (int at = a * RANK; at < (a + 1) * RANK; at++) {
                vectors[at] = inverse * x[at];
            }
        }
        layout.multiply(vectors, products);
        System.arraycopy(prices, 0, weights, 0, prices.length);
        Arrays.fill(slope, 0);
        double value = offset
                + (cost.hasSquares() ? 0 : Vectors.dot(prices, products))
                + cycles.add(products, penalty, update, weights)
                + cuts.add(products, penalty, update, weights);
        if (cost.hasSquares() || !spans.isEmpty()) {
            value += places.add(vectors, penalty, update, slope);
        }
        layout.addGradient(weights, slope);
        // The margin's term is minus |v - s v0|^2 for each vector v, with s the sign of its push.
        for (int a = 1; a < squares.length; a++) {
            double agreement = push[a] * vectors[a * RANK] - Math.abs(push[a]);
            value += 2 * agreement;
            slope[Pairs.ONE] += 2 * agreement;
            slope[a * RANK] += 2 * push[a];
        }
        for (int a = 0; a < squares.length; a++) {
            double along = Vectors.dot(slope, vectors, a * RANK, (a + 1) * RANK);
            double freedom = a == Pairs.ONE || fixed[a] != 0 ? 0 : inverseLengths[a];
            squares[a] = along / 2 - Math.abs(push[a]);
            for (int at = a * RANK; at < (a + 1) * RANK; at++) {
                slope[at] = freedom * (slope[at] - along * vectors[at]);
            }
        }
        return value;
    }

    private double[] scaled(double[] values) {
        double[] scaled = values.clone();
        Vectors.scale(unit, scaled);
        return scaled;
    }
}
