package org.seriation.bound.sdp;

import java.util.Arrays;
import java.util.List;
import org.seriation.bound.proof.OrderingCost;
import org.seriation.bound.proof.Pairs;
import org.seriation.bound.proof.Span;
import org.seriation.matrix.Vectors;

/**
 * The terms that depend on the objects' centred places, each of which is half the sum of its pairs' vectors: squared
 * distances, and the augmented Lagrangian's terms for spans. The constant variable's vector is the first axis.
 */
final class PlaceTerms {
    /** A span's penalty over a triangle's, once their slopes are alike. Spans are few, so each can be stiffer. */
    private static final double STIFFNESS = 10;

    final double[] multipliers;

    private final int n;
    private final int rank;
    private final List<Span> spans;
    private final double[][] laplacian;
    /** A row for each coordinate. Its last entry is the middle of the line. */
    private final double[][] places;

    private final double[][] pulls;

    PlaceTerms(OrderingCost cost, double unit, List<Span> spans, int rank) {
        n = cost.size();
        this.rank = rank;
        this.spans = spans;
        multipliers = new double[spans.size()];
        places = new double[rank][n + 1];
        pulls = new double[rank][n + 1];
        laplacian = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                laplacian[i][j] -= cost.squared(i, j) / unit;
                laplacian[i][i] += cost.squared(i, j) / unit;
            }
        }
    }

    /** Returns the terms' value, and adds their gradient, to the constant variable's too. See {@link Penalties#add}. */
    double add(double[] vectors, double penalty, boolean update, double[] gradient) {
        double value = 0;
        for (int r = 0; r < rank; r++) {
            place(vectors, r, places[r]);
            Arrays.fill(pulls[r], 0);
            Vectors.addRows(laplacian, 0, n, n, places[r], pulls[r]);
            value += Vectors.dot(places[r], pulls[r]);
        }
        for (int s = 0; s < spans.size(); s++) {
            value += addSpan(s, penalty, update, gradient);
        }
        for (int r = 0; r < rank; r++) {
            double[] pull = pulls[r];
            for (int j = 1, at = rank + r; j < n; j++) {
                for (int i = 0; i < j; i++, at += rank) {
                    gradient[at] += pull[j] - pull[i];
                }
            }
        }
        return value;
    }

    /** Writes one coordinate of each object's place. */
    void place(double[] vectors, int coordinate, double[] place) {
        place[0] = 0;
        for (int j = 1, at = rank + coordinate; j < n; j++) {
            double sum = 0;
            for (int i = 0; i < j; i++, at += rank) {
                sum += vectors[at] / 2;
                place[i] -= vectors[at] / 2;
            }
            place[j] = sum;
        }
    }

    private double addSpan(int s, double penalty, boolean update, double[] gradient) {
        Span span = spans.get(s);
        int from = span.from() == Span.MIDDLE ? n : span.from();
        double centre = (span.least() + span.most()) / 2;
        double radius = (span.most() - span.least()) / 2;
        double slack = radius * radius;
        for (int r = 0; r < rank; r++) {
            double off = places[r][span.to()] - places[r][from] - (r == 0 ? centre : 0);
            slack -= off * off;
        }
        double stiffness = STIFFNESS * penalty / (n * (radius + 1) * (radius + 1));
        double old = multipliers[s];
        double next = Math.max(0, old - stiffness * slack);
        for (int r = 0; r < rank; r++) {
            double pull = next * (places[r][span.to()] - places[r][from] - (r == 0 ? centre : 0));
            pulls[r][span.to()] += pull;
            pulls[r][from] -= pull;
        }
        gradient[Pairs.ONE] -= 2 * centre * next * (places[0][span.to()] - places[0][from]);
        if (update) {
            multipliers[s] = next;
        }
        return (next - old) * (next + old) / (2 * stiffness);
    }
}
