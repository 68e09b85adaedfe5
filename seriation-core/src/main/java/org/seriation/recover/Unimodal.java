package org.seriation.recover;

import java.util.List;
import org.seriation.Transform;
import org.seriation.api.Shape;
import org.seriation.matrix.RowStore;

/**
 * Tells noisy counts that correspondence analysis suits. Where each column rises and falls once, it averages over the
 * whole table and beats any neighbourhood. Where columns recur, or a few rows stand apart, it is far off, and the
 * neighbours show that: they do not depend on either.
 */
final class Unimodal {
    /** A band thinner than this has little noise to average away. */
    static final double NOISY = 0.3;

    /**
     * The search bends its band to fit some of the noise, so even the true order costs more, by a share that grows with
     * the noise. This is the part of the band's excess that is put down to that.
     */
    private static final double FITTED_NOISE = 0.5;

    private Unimodal() {}

    /** Counts give way to their roots, so that a glut of one type, or one very rich row, does not set the axis. */
    static Recipe recipe(RowStore table) {
        boolean[] presences = {true};
        table.forEach((row, column, count) -> presences[0] &= count == 0 || count == 1);
        List<Transform> transforms = presences[0] ? List.of() : List.of(Transform.SQRT);
        return new Recipe(transforms, 0, null, Recipe.CORRESPONDENCE_ANALYSIS, Shape.LINE);
    }

    /** Returns whether a band on a line has nothing against the order of correspondence analysis but noise. */
    static boolean prefers(int[] analysed, Band band) {
        double loss = new Band(band.graph(), analysed, Shape.LINE).cost() / band.cost() - 1;
        return loss <= FITTED_NOISE * band.excess();
    }
}
