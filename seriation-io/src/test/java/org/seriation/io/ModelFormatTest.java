package org.seriation.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.seriation.api.Objective;
import org.seriation.api.Polytope;
import org.seriation.api.Problem;
import org.seriation.api.ProgramSize;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Rows;
import org.seriation.api.SparseProgram;
import org.seriation.api.SymmetricOperator;
import org.seriation.formulations.PermutahedronFormulation;
import org.seriation.networks.OddEvenNetwork;

/** Every file is read back, and solved, by ojAlgo. */
class ModelFormatTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @EnumSource
    void aSortingNetworkProgramKeepsItsOptimum(ModelFormat format) throws IOException {
        ExpressionsBasedModel model = read(format, completeGraph(5));
        Optimisation.Result result = model.minimise();

        assertThat(model.getVariables()).extracting(Variable::getName).startsWith("x1", "x2", "x3", "x4", "x5", "w1");
        assertThat(result.getValue()).isCloseTo(2.25, within(1e-6));
        assertThat(Arrays.copyOf(result.toRawCopy1D(), 5))
                .containsExactly(new double[] {1.5, 4.5, 3, 3, 3}, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfRowAndLimitBinds(ModelFormat format) throws IOException {
        double[][] limits = {
            {-INFINITY, INFINITY},
            {-INFINITY, INFINITY},
            {-INFINITY, -2},
            {-7, INFINITY},
            {4, 4},
            {-INFINITY, 9},
            {0, 1}
        };
        Rows.Builder rows = Rows.builder();
        rows.row(-3, 5).term(0, 1);
        rows.row(-3, 5).term(1, 1);
        rows.row(-INFINITY, -6).term(5, 2);
        rows.row(-INFINITY, INFINITY).term(0, 1);
        rows.row(-1, 1);
        Objective cost = Objective.ofLinear(new double[] {1, -1, -1, 1, 1, -1, -1});

        Optimisation.Result result = read(format, QuadraticProgram.of(cost, box(limits), rows.build(7)))
                .minimise();

        assertThat(result.toRawCopy1D()).containsExactly(new double[] {-3, 5, -2, -7, 4, -3, 1}, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void numbersReadBackExactly(ModelFormat format) throws IOException {
        double[] cost = {1.0 / 3, -Math.PI * 1e15, 1e-17 / 7};
        double[][] limits = {{0.1 + 0.2, 1e22 / 3}, {0, 1}, {0, 1}};

        ExpressionsBasedModel model =
                read(format, QuadraticProgram.of(Objective.ofLinear(cost), box(limits), Rows.none(3)));

        List<Variable> variables = model.getVariables();
        assertThat(variables)
                .extracting(variable -> model.objective().get(variable).doubleValue())
                .containsExactly(cost[0], cost[1], cost[2]);
        assertThat(variables.get(0).getLowerLimit().doubleValue()).isEqualTo(limits[0][0]);
        assertThat(variables.get(0).getUpperLimit().doubleValue()).isEqualTo(limits[0][1]);
    }

    @ParameterizedTest
    @EnumSource
    void linesStayShort(ModelFormat format) throws IOException {
        assertThat(text(format, completeGraph(40)).lines()).allMatch(line -> line.length() < 255);
    }

    @Test
    void squaresAreWrittenAsScipReadsThem() throws IOException {
        assertThat(text(ModelFormat.LP, completeGraph(5))).contains(" x1 ^2").doesNotContain("^ ");
    }

    @ParameterizedTest
    @EnumSource
    void aFailedWriteIsThrown(ModelFormat format) throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();

        assertThatIOException().isThrownBy(() -> format.write(completeGraph(40), closed));
    }

    private static String text(ModelFormat format, QuadraticProgram program) throws IOException {
        StringWriter out = new StringWriter();
        format.write(program, out);
        return out.toString();
    }

    private static ExpressionsBasedModel read(ModelFormat format, QuadraticProgram program) throws IOException {
        return ExpressionsBasedModel.parse(
                new ByteArrayInputStream(text(format, program).getBytes(UTF_8)),
                ExpressionsBasedModel.FileFormat.valueOf(format.name()));
    }

    /** The objective is n |Px|^2 / 10, and the second object is 3 or 4 places after the first. */
    private static QuadraticProgram completeGraph(int n) {
        SymmetricOperator laplacian = new SymmetricOperator() {
            @Override
            public int size() {
                return n;
            }

            @Override
            public void multiply(double[] x, double[] product) {
                double mean = Arrays.stream(x).average().orElseThrow();
                Arrays.setAll(product, i -> n * (x[i] - mean));
            }
        };
        Problem problem = Problem.of(laplacian, n, n)
                .withSideRows(Rows.builder().row(3, 4).term(1, 1).term(0, -1).build(n));
        return new PermutahedronFormulation()
                .relax(problem, new OddEvenNetwork())
                .program();
    }

    private static Polytope box(double[][] limits) {
        return new Polytope() {
            @Override
            public int dimension() {
                return limits.length;
            }

            @Override
            public void describe(SparseProgram.Builder program) {
                Arrays.stream(limits).forEach(limit -> program.variable(limit[0], limit[1]));
            }

            @Override
            public ProgramSize describedSize() {
                return new ProgramSize(limits.length, 0, 0, 0);
            }
        };
    }
}
