package org.seriation.pipeline;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seriation.Progress.Stage;
import org.seriation.Rounding;
import org.seriation.SolverException;
import org.seriation.api.Formulation;
import org.seriation.api.Iterate;
import org.seriation.api.Network;
import org.seriation.api.Problem;
import org.seriation.api.ProgramSize;
import org.seriation.api.QpSolver;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Relaxation;
import org.seriation.api.Solution;
import org.seriation.api.SolveOptions;
import org.seriation.api.Status;
import org.seriation.bound.Certificates;
import org.seriation.bound.LagrangianBound;
import org.seriation.bound.SideRows;
import org.seriation.criteria.Optimiser;
import org.seriation.criteria.TwoSum;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;
import org.seriation.plugins.Failures;
import org.seriation.rounding.Rounder;
import org.seriation.search.Input;
import org.seriation.spectral.Spectrum;

/** The paper's method: formulate, solve and round. Whatever the solver claims is checked or worked out afresh. */
final class RelaxStage {
    /** Beyond this size, refinement goes on from the point itself, and sampling about it would only take time. */
    private static final int SAMPLED = 1000;

    private final Context context;
    private final Settings settings;
    private final Input input;
    private final Clock clock;
    private final Log log;
    private final PluginChoice choice;
    private final ViewWatch views = new ViewWatch();
    private final Formulation formulation;
    private final Network network;
    private final Problem problem;
    private final Duration began;
    private final Relaxation relaxation;

    RelaxStage(Context context) {
        this.context = context;
        settings = context.settings();
        input = context.input();
        clock = context.clock();
        log = context.log();
        choice = context.choice();
        formulation = choice.formulation();
        network = choice.network();
        Spectrum spectrum = input.spectrum();
        problem = Problem.of(input.matrix().laplacian(input.workers()), spectrum.lambda2(), spectrum.lambdaMax())
                .withSideRows(mirrorsAgree() ? SideRows.of(input.rules()) : SideRows.withoutTieBreak(input.rules()))
                .withMuLevel(settings.muLevel)
                .withColumnsOfY(settings.columnsOfY)
                .withSeed(settings.seed);
        began = clock.elapsed();
        relaxation = formulate();
    }

    QuadraticProgram program() {
        return relaxation.program();
    }

    Start solve(EarlyStop early) {
        log.enter(Stage.RELAX);
        relaxation.warnings().forEach(log::warn);
        QuadraticProgram program = views.watch(relaxation.program());
        QpSolver solver = choice.solver(program);
        Solution solution = Failures.guarded(solver, () -> solver.solve(program, options(solver, early)));
        Duration elapsed = clock.elapsed().minus(began);
        if (early.due() && solution.status() == Status.CANCELLED) {
            solution = solution.withStatus(Status.ITERATION_LIMIT);
        } else {
            heed(solver, solution);
        }
        if (views.usedNetwork() && !network.provenToSort()) {
            log.warn("The " + network.name() + " network is not proved to sort every input, so the relaxation may "
                    + "cover only part of the permutahedron. The lower bound still holds.");
        }
        Optional<double[]> point = SolverAnswers.point(solver, program, solution);
        if (point.isEmpty()) {
            log.warn(solver.name() + " stopped before it had a point, so the spectral order stands in for it.");
            int[] order = context.criterion().face(input, input.spectralOrder());
            return new Start(
                    order,
                    Permutations.positions(order),
                    spectralBound(),
                    summary(solver, solution, OptionalDouble.empty(), elapsed));
        }
        double[] positions = checkedPositions(solver, solution.status(), point.get());
        double bound = bound(point.get(), positions, solution);
        OptionalDouble objective = OptionalDouble.of(program.objective().value(point.get()));
        return new Start(
                round(point.get(), positions), positions, bound, summary(solver, solution, objective, elapsed));
    }

    private boolean relaxesTwoSum() {
        return choice.relaxedCriterion().equals(TwoSum.NAME);
    }

    /** The tie-break drops each order or its mirror image, so it would falsify a bound where their values differ. */
    private boolean mirrorsAgree() {
        Optimiser criterion = context.criterion();
        return relaxesTwoSum() || (criterion.name().equals(choice.relaxedCriterion()) && criterion.ignoresDirection());
    }

    private double spectralBound() {
        return relaxesTwoSum()
                ? Certificates.spectralBound(problem.lambda2(), problem.size())
                : Double.NEGATIVE_INFINITY;
    }

    /** Returns what the answer proves of the criterion that is relaxed. */
    private double bound(double[] point, double[] positions, Solution solution) {
        if (relaxesTwoSum()) {
            return Math.max(spectralBound(), Certificates.dualBound(problem, positions, multipliers(solution)));
        }
        QuadraticProgram program = relaxation.program();
        double least = Failures.guarded(
                formulation, () -> LagrangianBound.of(program, point, SolverAnswers.multipliers(program, solution)));
        if (least == Double.NEGATIVE_INFINITY) {
            log.warn("The polytope of " + formulation.name() + " has no linear minimiser to check a solver's answer "
                    + "with, so the relaxation adds nothing to the lower bound.");
            return least;
        }
        double bound = Failures.guarded(formulation, () -> relaxation.lowerBound(least))
                .orElse(Double.NaN);
        return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
    }

    private Relaxation formulate() {
        try {
            return Failures.guarded(formulation, () -> formulation.relax(problem, views.watch(network)));
        } catch (SolverException failure) {
            // The API makes this exception a formulation's way to refuse its settings.
            if (failure.getCause() instanceof IllegalArgumentException refusal) {
                throw refusal;
            }
            throw failure;
        }
    }

    private SolveOptions options(QpSolver solver, EarlyStop early) {
        // An unfinished point is soon made good, so refinement is promised half of the time.
        return choice.withBackends(clock.optionsFor(settings.refines() ? 2 : 1), solver)
                .withCancellation(() -> clock.cancelled() || early.due())
                .withListener(iterate -> {
                    early.see(iterate);
                    report(iterate);
                });
    }

    private void report(Iterate iterate) {
        double objective = iterate.objective();
        OptionalDouble gap = iterate.bound().isPresent() && objective != 0
                ? OptionalDouble.of(Math.abs((objective - iterate.bound().getAsDouble()) / objective))
                : OptionalDouble.empty();
        log.report(
                Stage.RELAX,
                OptionalDouble.of(objective),
                gap,
                () -> iterate.point().map(point -> Permutations.sortedBy(relaxation.positions(point))));
    }

    private void heed(QpSolver solver, Solution solution) {
        switch (solution.status()) {
            case OPTIMAL, UNBOUNDED, FAILED -> {}
            case TIME_LIMIT, CANCELLED -> clock.markCutShort();
            case ITERATION_LIMIT ->
                log.warn(solver.name() + " stopped short of the tolerance" + SolverAnswers.detail(solution)
                        + ". The lower bound still holds.");
            case INFEASIBLE -> throw infeasible(solver, solution);
        }
    }

    private RuntimeException infeasible(QpSolver solver, Solution solution) {
        double[] multipliers = multipliers(solution);
        if (Certificates.provesInfeasible(problem.sideRows(), multipliers)) {
            return new Infeasible(SideRows.rulesOf(input.rules(), multipliers)::get);
        }
        // With no proof to check, the claim stands only if a search finds no order that keeps every rule.
        int[] order = new RefineStage(context, new ComponentStage(input, context.criterion()))
                .refine(Start.from(input.spectralOrder()));
        if (input.rules().countBroken(Permutations.inverse(order)) > 0
                && (!views.usedNetwork() || network.provenToSort())) {
            return new Infeasible(rule -> true);
        }
        return new SolverException(solver.name() + " calls the relaxation infeasible, but the constraints are not"
                + " known to contradict each other: try another solver or network");
    }

    /** Returns the multipliers of the problem's own rows, which come before any that the formulation adds. */
    private double[] multipliers(Solution solution) {
        return Arrays.copyOf(
                SolverAnswers.multipliers(relaxation.program(), solution),
                problem.sideRows().count());
    }

    private double[] checkedPositions(QpSolver solver, Status status, double[] point) {
        double[] positions = Failures.guarded(formulation, () -> relaxation.positions(point));
        if (positions.length != problem.size() || !Double.isFinite(Vectors.sum(positions))) {
            throw new SolverException(formulation.name() + " did not give one finite position for each object");
        }
        double violation = Certificates.violation(problem.sideRows(), positions);
        double allowed = Math.max(1e-3, settings.options.tolerance()) * problem.size() * 2;
        if (status == Status.OPTIMAL && !(violation <= allowed)) {
            throw new SolverException(String.format(
                    Locale.ROOT,
                    "%s calls its point optimal, but it is infeasible by %.3g positions",
                    solver.name(),
                    violation));
        }
        return positions;
    }

    private int[] round(double[] point, double[] positions) {
        log.enter(Stage.ROUND);
        Rounder rounder = rounder(positions);
        Rounding usual = settings.refines() && positions.length > SAMPLED ? Rounding.SORT : Rounding.GAUSSIAN;
        return switch (Objects.requireNonNullElse(settings.rounding, usual)) {
            case SORT -> rounder.sort();
            case GAUSSIAN -> rounder.gaussian(settings.seed);
            case SAMPLE -> rounder.sample(relaxation.doublyStochastic(point), settings.seed);
            case DECOMPOSE -> rounder.decompose();
        };
    }

    /** Scores by the criterion that is minimised. One pass over the matrix gives the 2-SUM of a whole batch. */
    private Rounder rounder(double[] positions) {
        if (context.criterion().isTwoSumOnALine(input)) {
            Matrix matrix = input.matrix();
            return new Rounder(
                    positions,
                    batch -> matrix.twoSums(batch, input.workers()),
                    (double) matrix.work(),
                    clock::mustStop);
        }
        return new Rounder(
                positions,
                batch -> Arrays.stream(batch).mapToDouble(context::score).toArray(),
                context.criterion().scoringCost(input),
                clock::mustStop);
    }

    private Answer.Relaxed summary(QpSolver solver, Solution solution, OptionalDouble objective, Duration elapsed) {
        QuadraticProgram program = relaxation.program();
        ProgramSize size = views.usedSparseView()
                ? program.sparseSize()
                : new ProgramSize(program.dimension(), program.sideRows().count(), 0, 0);
        return new Answer.Relaxed(
                new Answer.Route(formulation.name(), views.usedNetwork() ? network.name() : null, solver.name()),
                solution.status(),
                OptionalDouble.of(relaxation.mu()),
                objective,
                new Answer.Effort(size.variables(), size.rows(), solution.iterations(), elapsed));
    }
}
