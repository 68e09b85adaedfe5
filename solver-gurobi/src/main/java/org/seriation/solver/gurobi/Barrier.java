package org.seriation.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import org.seriation.api.ScaledProgram;
import org.seriation.api.Solution;
import org.seriation.api.SolveOptions;
import org.seriation.api.Status;

/**
 * One solve by the barrier method. Gurobi measures its gap on the scaled objective, so it is asked for a hundredth of
 * the tolerance, and asked again for more if the point does not pass. Linear programs keep crossover, which ends at a
 * vertex.
 */
final class Barrier {
    private static final double FINEST_GAP = 1e-14;

    private final GRBModel model;
    private final ScaledProgram scaled;
    private final LoadedModel loaded;
    private final ProgressCallback progress;
    private long iterations;

    private Barrier(GRBModel model, ScaledProgram scaled, SolveOptions options) throws GRBException {
        this.model = model;
        this.scaled = scaled;
        this.loaded = new LoadedModel(model, scaled.sparse());
        this.progress = new ProgressCallback(scaled, options);
        model.set(GRB.IntParam.Method, GRB.METHOD_BARRIER);
        // Gurobi's reference allows no more threads than there are processors.
        int processors = Runtime.getRuntime().availableProcessors();
        model.set(GRB.IntParam.Threads, Math.min(options.threads(), processors));
        model.setCallback(progress);
    }

    static Solution solve(ScaledProgram scaled, SolveOptions options) {
        try (Environment environment = new Environment()) {
            environment.start();
            GRBModel model = environment.newModel();
            try {
                return new Barrier(model, scaled, options).solve(options.tolerance() / 100);
            } finally {
                model.dispose();
            }
        } catch (GRBException e) {
            return Solution.none(Status.FAILED, Environment.explain(e));
        }
    }

    private Solution solve(double gap) throws GRBException {
        model.set(GRB.DoubleParam.BarConvTol, gap);
        int status = optimise();
        Solution solution = answer(status);
        if (status == GRB.Status.OPTIMAL && solution.status() == Status.ITERATION_LIMIT && gap > FINEST_GAP) {
            model.reset();
            Solution finer = solve(Math.max(gap / 1e4, FINEST_GAP));
            return finer.point().isPresent() ? finer : solution.withStatus(stoppedOr(finer.status()));
        }
        return solution;
    }

    private int optimise() throws GRBException {
        model.set(GRB.DoubleParam.TimeLimit, Math.min(scaled.secondsLeft(), GRB.INFINITY));
        model.optimize();
        iterations = progress.finishRun(model.get(GRB.IntAttr.BarIterCount));
        return model.get(GRB.IntAttr.Status);
    }

    private Solution answer(int status) throws GRBException {
        return switch (status) {
            case GRB.Status.OPTIMAL, GRB.Status.SUBOPTIMAL ->
                scaled.judge(loaded.point(GRB.DoubleAttr.X), loaded.multipliers(GRB.DoubleAttr.Pi), iterations);
            case GRB.Status.INF_OR_UNBD, GRB.Status.UNBOUNDED -> infeasibleOrUnbounded();
            default -> withBestIterate(withoutPoint(status));
        };
    }

    /** Neither of Gurobi's two statuses says whether there is a feasible point, so it is asked for one. */
    private Solution infeasibleOrUnbounded() throws GRBException {
        model.setObjective(new GRBLinExpr(), GRB.MINIMIZE);
        int status = optimise();
        return status == GRB.Status.OPTIMAL
                ? Solution.none(Status.UNBOUNDED, "the objective falls without end")
                : withoutPoint(status == GRB.Status.INF_OR_UNBD ? GRB.Status.INFEASIBLE : status);
    }

    private Solution withBestIterate(Solution stopped) throws GRBException {
        if (stopped.status() == Status.INFEASIBLE || stopped.status() == Status.FAILED) {
            return stopped;
        }
        try {
            Solution judged = scaled.judge(loaded.point(GRB.DoubleAttr.BarX), iterateMultipliers(), iterations);
            if (judged.point().isEmpty()) {
                return stopped;
            }
            return judged.status() == Status.OPTIMAL ? judged : judged.withStatus(stopped.status());
        } catch (GRBException e) {
            if (e.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE) {
                return stopped;
            }
            throw e;
        }
    }

    /** Gurobi 11 has no BarPi, so it is looked up by name. Zero multipliers are valid, and only weaken the bound. */
    private double[] iterateMultipliers() throws GRBException {
        for (GRB.DoubleAttr attribute : GRB.DoubleAttr.values()) {
            if (attribute.name().equals("BarPi")) {
                return loaded.multipliers(attribute);
            }
        }
        return new double[scaled.sparse().rows().count()];
    }

    private static Solution withoutPoint(int status) {
        return switch (status) {
            case GRB.Status.INFEASIBLE -> Solution.none(Status.INFEASIBLE, "no point keeps every constraint");
            case GRB.Status.TIME_LIMIT -> Solution.none(Status.TIME_LIMIT, "time ran out");
            case GRB.Status.INTERRUPTED -> Solution.none(Status.CANCELLED, "the solve was cancelled");
            case GRB.Status.ITERATION_LIMIT,
                    GRB.Status.WORK_LIMIT,
                    GRB.Status.NODE_LIMIT,
                    GRB.Status.SOLUTION_LIMIT,
                    GRB.Status.USER_OBJ_LIMIT ->
                Solution.none(Status.ITERATION_LIMIT, "Gurobi reached a limit of its own (status " + status + ")");
            case GRB.Status.MEM_LIMIT -> Solution.none(Status.FAILED, "Gurobi reached its memory limit");
            case GRB.Status.NUMERIC -> Solution.none(Status.FAILED, "Gurobi met numerical trouble");
            default -> Solution.none(Status.FAILED, "Gurobi stopped with status " + status);
        };
    }

    private static Status stoppedOr(Status status) {
        return status == Status.TIME_LIMIT || status == Status.CANCELLED ? status : Status.ITERATION_LIMIT;
    }
}
