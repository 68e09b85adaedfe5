package org.seriation.recover;

import org.seriation.api.Shape;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.RowStore;

/**
 * Tells noisy counts that correspondence analysis suits. Where each column rises and falls once, it averages over the
 * whole table and beats any neighbourhood. Where columns recur, or a few rows stand apart, it is far off. Its order
 * and the neighbours' are each judged by the other's criterion.
 */
final class Unimodal {
    /** A band thinner than this has little noise to average away. */
    static final double NOISY = 0.3;

    /** Orders that are equally true differ by up to this factor on the criterion that one of them minimised. */
    private static final double HOME_ADVANTAGE = 1.1;

    private Unimodal() {}

    /** Returns whether the order of correspondence analysis is to be preferred to that of a band on a line. */
    static boolean prefers(int[] analysed, Band band, RowStore counts) {
        double itsLoss = new Band(band.graph(), analysed, Shape.LINE).cost() / band.cost();
        double bandsLoss = spread(counts, band.order()) / spread(counts, analysed);
        return itsLoss <= HOME_ADVANTAGE * Math.max(1, bandsLoss);
    }

    /** Returns the sum over all finds of the squared distance from their column's mean place. */
    private static double spread(RowStore counts, int[] order) {
        double[] place = Permutations.centredPlaces(order);
        double[] total = new double[counts.columns()];
        double[] moment = new double[counts.columns()];
        for (int row = 0; row < place.length; row++) {
            counts.addTo(row, 1, total);
            counts.addTo(row, place[row], moment);
        }
        double[] sum = {0};
        counts.forEach((row, column, count) -> {
            double offset = place[row] - moment[column] / total[column];
            sum[0] += count * offset * offset;
        });
        return sum[0];
    }
}
