package org.seriation.solver.gurobi;

import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstructionWithAnswer;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBQuadExpr;
import com.gurobi.gurobi.GRBVar;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.mockito.MockedConstruction;
import org.mockito.Mockito;
import org.mockito.invocation.InvocationOnMock;
import org.seriation.api.Solution;

/** Stands in for Gurobi's environment and model: it records the model that is built, and has ojAlgo solve it. */
final class RecordingGurobi implements AutoCloseable {
    static final int ITERATIONS = 7;

    final MockedConstruction<GRBEnv> environments = mockConstructionWithAnswer(GRBEnv.class, this::record);
    final MockedConstruction<GRBModel> models = mockConstructionWithAnswer(GRBModel.class, this::answer);
    final List<String> calls = new ArrayList<>();
    final Map<Object, Object> parameters = new HashMap<>();
    final Map<String, Throwable> failures = new HashMap<>();

    /** Statuses to give, one a run, in place of the true ones. */
    final Queue<Integer> statuses = new ArrayDeque<>();

    /** The number of runs whose point is spoilt. */
    int roughRuns;

    boolean hasBarrierIterate = true;

    private RecordedModel recorded;
    private ProgressCallback callback;
    private Solution solution;
    private int status;
    private boolean rough;

    private Object record(InvocationOnMock call) throws Throwable {
        String name = (call.getMock() instanceof GRBEnv ? "env." : "model.")
                + call.getMethod().getName();
        if (name.endsWith(".set")) {
            parameters.put(call.getArgument(0), call.getArgument(1));
            name += " " + call.getArgument(0);
        }
        if (!name.endsWith(".finalize")) {
            calls.add(name);
        }
        if (failures.containsKey(name)) {
            throw failures.get(name);
        }
        return null;
    }

    private Object answer(InvocationOnMock call) throws Throwable {
        record(call);
        switch (call.getMethod().getName()) {
            case "addVars" -> {
                recorded = new RecordedModel(call.getArgument(0), call.getArgument(1));
                return recorded.variables;
            }
            case "addConstrs" -> {
                GRBLinExpr[] expressions = call.getArgument(0);
                recorded.addConstraints(expressions, call.getArgument(1), call.getArgument(2));
                return new GRBConstr[expressions.length];
            }
            case "setObjective" ->
                recorded.setObjective(
                        call.getArgument(0) instanceof GRBLinExpr linear
                                ? new GRBQuadExpr(linear)
                                : call.getArgument(0),
                        call.getArgument(1));
            case "setCallback" -> callback = call.getArgument(0);
            case "optimize" -> optimise();
            case "get" -> {
                return attribute(call);
            }
            default -> {}
        }
        return null;
    }

    private void optimise() throws ReflectiveOperationException {
        solution = recorded.solve();
        rough = roughRuns-- > 0;
        status = switch (solution.status()) {
            case OPTIMAL -> GRB.Status.OPTIMAL;
            case INFEASIBLE, UNBOUNDED -> GRB.Status.INF_OR_UNBD;
            default -> throw new AssertionError("ojAlgo did not solve the record: " + solution.status());
        };
        if (solution.point().isPresent()
                && callBack(recorded.value(solution.point().get()))) {
            status = GRB.Status.INTERRUPTED;
        }
        if (!statuses.isEmpty()) {
            status = statuses.remove();
        }
    }

    /** Calls back as from the last barrier iteration, and returns whether the callback aborted. */
    private boolean callBack(double objective) throws ReflectiveOperationException {
        boolean[] aborted = {false};
        ProgressCallback spy = mock(
                ProgressCallback.class,
                Mockito.withSettings().spiedInstance(callback).defaultAnswer(call -> switch (call.getMethod()
                        .getName()) {
                    case "getIntInfo" -> call.getArgument(0).equals(GRB.Callback.BARRIER_ITRCNT) ? ITERATIONS : -1;
                    case "getDoubleInfo" ->
                        call.getArgument(0).equals(GRB.Callback.BARRIER_PRIMOBJ) ? objective : Double.NaN;
                    case "abort" -> {
                        aborted[0] = true;
                        yield null;
                    }
                    default -> CALLS_REAL_METHODS.answer(call);
                }));
        Field where = GRBCallback.class.getDeclaredField("where");
        where.setAccessible(true);
        where.setInt(spy, GRB.Callback.BARRIER);
        spy.callback();
        // A spy is a copy, so what it noted is handed back.
        for (Field field : ProgressCallback.class.getDeclaredFields()) {
            field.setAccessible(true);
            field.set(callback, field.get(spy));
        }
        return aborted[0];
    }

    private Object attribute(InvocationOnMock call) throws GRBException {
        Object attribute = call.getArgument(0);
        if (attribute == GRB.IntAttr.Status) {
            return status;
        }
        if (attribute == GRB.IntAttr.BarIterCount) {
            return ITERATIONS;
        }
        boolean solved = status == GRB.Status.OPTIMAL || status == GRB.Status.SUBOPTIMAL;
        boolean ofSolution = attribute == GRB.DoubleAttr.X || attribute == GRB.DoubleAttr.Pi;
        boolean ofBarrier = attribute == GRB.DoubleAttr.BarX || attribute == GRB.DoubleAttr.BarPi;
        boolean available = (ofSolution && solved) || (ofBarrier && hasBarrierIterate);
        if (!available) {
            throw new GRBException("Unable to retrieve attribute " + attribute, GRB.Error.DATA_NOT_AVAILABLE);
        }
        if (call.getRawArguments()[1] instanceof GRBVar[]) {
            return Arrays.stream(solution.point().orElseThrow())
                    .map(x -> rough ? x / 2 : x)
                    .toArray();
        }
        // Gurobi's reference: when minimising, Pi is at least zero on a >= row and at most zero on a <= row.
        return Arrays.stream(solution.multipliers().orElseThrow()).map(y -> -y).toArray();
    }

    @Override
    public void close() {
        models.close();
        environments.close();
    }
}
