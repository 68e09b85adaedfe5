package org.seriation.pipeline;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seriation.plugins.Found;
import org.seriation.plugins.Registry;

class MissingArtifactsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''      |                 |        |         | seriation-formulations, solver-firstorder
            fista   |                 |        |         | seriation-formulations
            ''      | permutahedron   | fista  |         | seriation-formulations, solver-firstorder
            ''      |                 | ojalgo |         | seriation-formulations, seriation-networks, solver-ojalgo
            ''      | birkhoff-vector | ojalgo |         | seriation-formulations, solver-ojalgo
            ''      |                 |        | bitonic | seriation-formulations, seriation-networks, solver-firstorder
            bitonic |                 | gurobi |         | seriation-formulations, solver-gurobi
            """)
    void theFirstErrorNamesAllThatIsMissing(
            String installed, String formulation, String solver, String network, String missing) {
        Settings settings = new Settings();
        List<Found> found = Registry.installed().found();
        settings.plugins = new Registry(
                found.stream().filter(one -> one.name().equals(installed)).toList(), List.of());
        settings.formulation = formulation;
        settings.solver = solver;
        settings.network = network;

        assertThatThrownBy(() -> new PluginChoice(settings).formulation())
                .hasMessageEndingWith("on the class path: " + missing);
    }
}
