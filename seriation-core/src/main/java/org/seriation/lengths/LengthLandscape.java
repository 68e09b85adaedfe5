package org.seriation.lengths;

import java.util.EnumSet;
import java.util.Set;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.matrix.Matrix;
import org.seriation.search.Landscape;

/** The linear arrangement (power 1) or 2-SUM (power 2, with each pair twice), priced by {@link LengthDeltas}. */
public final class LengthLandscape implements Landscape {
    /** Beyond this many entries, moves reach so far or rows are so long that only swaps are cheap enough to anneal. */
    private static final long SMALL = 4000;

    private final Matrix matrix;
    private final Shape shape;
    private final int power;

    public LengthLandscape(Matrix matrix, Shape shape, int power) {
        this.matrix = matrix;
        this.shape = shape;
        this.power = power;
    }

    @Override
    public double value(int[] order) {
        return power * LengthSums.of(matrix, order, shape).sum(power);
    }

    @Override
    public Deltas deltas(int[] order) {
        return deltas(EnumSet.allOf(Move.class), order);
    }

    @Override
    public Deltas roughDeltas(int[] order) {
        return matrix.work() <= SMALL ? deltas(order) : deltas(EnumSet.of(Move.SWAP), order);
    }

    /** A swap reads two rows. */
    @Override
    public double pricingCost() {
        double row = 1.5
                * (matrix.asGraph().isPresent() || matrix.formed()
                        ? (double) matrix.work() / matrix.size()
                        : matrix.productCost());
        return 10 + (matrix.work() <= SMALL ? 6 : 2) * row;
    }

    @Override
    public double movingCost() {
        return 10;
    }

    private Deltas deltas(Set<Move> moves, int[] order) {
        return new LengthDeltas(matrix, shape, length -> power == 1 ? length : 2.0 * length * length, moves, order);
    }
}
