package org.seriation.solver.firstorder;

import java.util.Optional;
import org.seriation.api.Polytope;
import org.seriation.api.Polytope.LinearMinimiser;
import org.seriation.api.Polytope.Projector;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Rows;
import org.seriation.api.Solution;
import org.seriation.api.SolveOptions;
import org.seriation.api.Status;
import org.seriation.api.SymmetricOperator;

/**
 * One run of Beck and Teboulle's FISTA, with O'Donoghue and Candes' gradient restarts.
 *
 * <p>An iteration takes one product with Q, because the product at the extrapolated point follows by linearity. The
 * step starts above the one that the curvature bound makes safe, and only ever shrinks, when a move meets curvature
 * that it is too long for. Projections are inexact, to a share of the distance moved that tightens as the run goes on.
 * One that does not settle has multipliers that run off along a ray, which is tried as a Farkas certificate.
 */
final class Fista {
    private static final double BOLDNESS = 4;
    private static final double SHRINK = 0.8;
    private static final double ITERATIONS_TO_HALVE_ERROR = 2000;
    private static final double RESOLUTION = Math.ulp(1.0);

    /** A projection that takes more passes than this may stop rougher, since the next carries on from its multipliers. */
    private static final double PROMPT_PASSES = 4;

    /** The same once the gap is closed, when keeping the side rows is all that is left to do. */
    private static final double FINISHING_PASSES = 64;

    private static final double MOST_LENIENCE = 10;
    private static final int FIRST_PATIENCE = 32;
    private static final int MOST_PATIENCE = 1 << 14;

    private final SolveOptions options;
    private final SymmetricOperator quadratic;
    private final Budget budget;
    private final SideRows sideRows;
    private final Gap gap;
    private final BoundSchedule schedule;
    private final Lagrangian lagrangian;
    private final Projection projection;
    private final int projectionCap;
    private final double[] work;
    private final double[] ray;
    private final double[] ahead;
    private final double safeStep;
    private double step;
    private double[] x;
    private double[] product;
    private double[] previous;
    private double[] previousProduct;
    private int patience = FIRST_PATIENCE;

    Fista(QuadraticProgram program, SolveOptions options) {
        this.options = options;
        int size = program.dimension();
        budget = new Budget(program, options);
        quadratic = program.objective().quadratic();
        sideRows = new SideRows(program.sideRows(), options.tolerance());
        gap = new Gap(program.objective(), options.tolerance());
        schedule = new BoundSchedule(size, options.tolerance());
        x = new double[size];
        product = new double[size];
        previous = new double[size];
        previousProduct = new double[size];
        ahead = new double[size];
        work = new double[size];
        ray = new double[sideRows.count()];

        Polytope polytope = program.polytope();
        Rows none = Rows.none(size);
        LinearMinimiser minimiser = polytope.linearMinimiser(none).orElseThrow();
        Projector uncut = polytope.projector(none, 1).orElseThrow();
        Optional<Projector> cut = polytope.projector(program.sideRows(), 1);
        lagrangian = new Lagrangian(minimiser, sideRows);
        projection = cut.isPresent()
                ? new PolytopeProjection(cut.get(), sideRows.count())
                : new AlternatingProjection(uncut, program.sideRows());
        projectionCap = options.projectionIterations().orElse(Integer.MAX_VALUE);
        uncut.project(work, x);
        gap.centreAt(x);
        safeStep = safeStep(program.objective().curvature(), minimiser);
        step = BOLDNESS * safeStep;
    }

    Solution run() {
        quadratic.multiply(x, product);
        int age = 0;
        for (long iteration = 0; ; iteration++) {
            double[] multipliers = projection.multipliers();
            gap.moveTo(x, product, work);
            if (gap.broken()) {
                return gap.solution(Status.FAILED, x, multipliers, iteration);
            }
            boolean optimal = false;
            if (schedule.due(iteration, gap.value())) {
                gap.bound(lagrangian.least(work, multipliers), x, lagrangian.vertex());
                optimal = gap.closed(sideRows, x, multipliers);
            }
            options.report(gap.iterate(iteration, x).withPasses(budget.spent()));
            if (optimal || budget.exhausted()) {
                return gap.solution(optimal ? Status.OPTIMAL : budget.reason(), x, multipliers, iteration);
            }
            extrapolate(age / (age + 2.0));
            if (!project(projection.accuracy() / (1 + iteration / ITERATIONS_TO_HALVE_ERROR))) {
                return Solution.none(Status.INFEASIBLE, "no point of the polytope keeps every side row")
                        .withMultipliers(ray)
                        .withIterations(iteration);
            }
            quadratic.multiply(x, product);
            age = Vectors.dotOfDifferences(ahead, x, x, previous) > 0 ? 0 : age + 1;
            shrinkStep();
        }
    }

    private void shrinkStep() {
        if (step > safeStep) {
            double length = Vectors.dotOfDifferences(x, previous, x, previous);
            double bend = 2 * Vectors.dotOfDifferences(product, previousProduct, x, previous);
            if (step * bend > length) {
                step = Math.max(safeStep, Math.min(SHRINK * step, length / bend));
            }
        }
    }

    /** Leaves the extrapolated point in {@code ahead} and its gradient step in {@code work}, and frees {@code x}. */
    private void extrapolate(double momentum) {
        Vectors.towards(x, -momentum, previous, ahead);
        Vectors.towards(product, -momentum, previousProduct, work);
        Vectors.add(gap.linear(), 2, work, work);
        Vectors.add(ahead, -step, work, work);
        double[] free = previous;
        previous = x;
        x = free;
        free = previousProduct;
        previousProduct = product;
        product = free;
    }

    /** Projects {@code work} to {@code x}, and returns false on a proof that the side rows cannot be kept. */
    private boolean project(double accuracy) {
        projection.begin(step);
        double resolution = RESOLUTION * Vectors.norm(work);
        double prompt = Math.abs(gap.width()) <= gap.allowed() ? FINISHING_PASSES : PROMPT_PASSES;
        int limit = Math.min(patience, projectionCap);
        for (int pass = 1; ; pass++) {
            if (pass == limit / 2 + 1) {
                Vectors.copy(projection.multipliers(), ray);
            }
            double error = projection.improve(work, x);
            budget.spend(1);
            double lateness = Math.max(1, pass / prompt);
            double borne = accuracy * Math.min(MOST_LENIENCE, lateness * lateness);
            if (error <= Math.max(resolution, borne * Vectors.distance(x, ahead)) || budget.exhausted()) {
                return true;
            }
            if (pass == limit) {
                patience = Math.min(2 * patience, MOST_PATIENCE);
                Vectors.add(projection.multipliers(), -1, ray, ray);
                sideRows.keepSigns(ray);
                return !lagrangian.provesInfeasible(ray);
            }
        }
    }

    /** Returns one over the gradient's Lipschitz constant, but no more than lets the linear term cross the polytope. */
    private double safeStep(double curvature, LinearMinimiser minimiser) {
        double stiffness = 2 * curvature;
        double slope = Vectors.norm(gap.linear());
        if (slope > 0) {
            minimiser.minimise(gap.linear(), work);
            Vectors.add(previous, -1, gap.linear(), product);
            minimiser.minimise(product, ahead);
            double width = Vectors.distance(work, ahead);
            stiffness = Math.max(stiffness, width > 0 ? slope / width : slope);
        }
        return stiffness > 0 ? 1 / stiffness : 1;
    }
}
