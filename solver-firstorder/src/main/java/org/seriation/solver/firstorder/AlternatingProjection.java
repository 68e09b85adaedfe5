package org.seriation.solver.firstorder;

import org.seriation.api.Polytope.Projector;
import org.seriation.api.Rows;

/**
 * Projects on a polytope and side rows by Dykstra's method, which is block ascent on the dual.
 *
 * <p>The answer is {@code target - A'y - w}. A pass moves the rows' multipliers y by a few cheap sweeps, then the
 * polytope's normal w by one projection, with momentum on w (Chambolle and Pock, 2015) that restarts when it stops
 * helping.
 */
final class AlternatingProjection implements Projection {
    private static final double ACCURACY = 0.03;

    private final Projector projector;
    private final LocalRows local;
    private final RowSweeper sweeper;
    private final double[] shifted;
    private final double[] swept;
    private final double[] normal;
    private final double[] ahead;
    private final double[] pulls;
    private final double[] multipliers;
    private double step = 1;
    private int age;
    private double agreement;

    AlternatingProjection(Projector projector, Rows rows) {
        this.projector = projector;
        local = new LocalRows(rows);
        sweeper = new RowSweeper(new SideRows(local.rows(), 0));
        shifted = new double[rows.columns()];
        swept = new double[local.rows().columns()];
        normal = new double[shifted.length];
        ahead = new double[shifted.length];
        pulls = new double[rows.count()];
        multipliers = new double[pulls.length];
    }

    @Override
    public double accuracy() {
        return ACCURACY;
    }

    @Override
    public void begin(double step) {
        if (step != this.step) {
            Vectors.scale(step / this.step, pulls);
            Vectors.scale(step / this.step, normal);
            this.step = step;
        }
        restart();
    }

    private void restart() {
        age = 0;
        Vectors.copy(normal, ahead);
    }

    @Override
    public double improve(double[] target, double[] nearest) {
        Vectors.add(target, -1, ahead, shifted);
        local.gather(shifted, swept);
        local.rows().addTransposed(-1, pulls, swept);
        double last = sweeper.improve(swept, pulls);
        local.scatter(swept, shifted);
        Vectors.add(shifted, 1, ahead, shifted);
        projector.project(shifted, nearest);
        double moved = advance(nearest, age / (age + 3.0));
        age++;
        if (agreement < 0) {
            restart();
        }
        return moved + last + projector.error();
    }

    /** Moves w, and returns how far before momentum. */
    private double advance(double[] nearest, double momentum) {
        double squares = 0;
        double along = 0;
        for (int i = 0; i < normal.length; i++) {
            double next = shifted[i] - nearest[i];
            double change = next - ahead[i];
            double move = next - normal[i];
            squares += change * change;
            along += change * move;
            normal[i] = next;
            ahead[i] = next + momentum * move;
        }
        agreement = along;
        return Math.sqrt(squares);
    }

    @Override
    public double[] multipliers() {
        local.scatterRows(pulls, multipliers);
        Vectors.scale(1 / step, multipliers);
        return multipliers;
    }
}
