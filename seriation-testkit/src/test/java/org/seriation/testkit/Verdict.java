package org.seriation.testkit;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.seriation.api.Criterion;
import org.seriation.api.Formulation;
import org.seriation.api.Network;
import org.seriation.api.Plugin;
import org.seriation.api.QpSolver;

/** What JUnit makes of a plugin under its contract. Each line is "method: test: message". */
final class Verdict implements TestExecutionListener {
    private static Plugin onTrial;
    private static double accuracyAsked;

    final List<String> passed = new ArrayList<>();
    final List<String> skipped = new ArrayList<>();
    final List<String> failed = new ArrayList<>();

    static Verdict on(Plugin plugin) {
        return on(plugin, 1e-5);
    }

    static synchronized Verdict on(Plugin plugin, double accuracy) {
        onTrial = plugin;
        accuracyAsked = accuracy;
        Class<?> contract = plugin instanceof QpSolver
                ? SolverTrial.class
                : plugin instanceof Network ? NetworkTrial.class : FormulationTrial.class;
        Verdict verdict = new Verdict();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectClass(contract))
                                .filters(EngineFilter.includeEngines("junit-jupiter"))
                                .build(),
                        verdict);
        return verdict;
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isContainer() && result.getThrowable().isEmpty()) {
            return;
        }
        String method = test.getSource().orElse(null) instanceof MethodSource source ? source.getMethodName() : "";
        List<String> lines = switch (result.getStatus()) {
            case SUCCESSFUL -> passed;
            case ABORTED -> skipped;
            case FAILED -> failed;
        };
        lines.add(method + ": " + test.getDisplayName() + ": "
                + result.getThrowable().map(Throwable::getMessage).orElse(""));
    }

    static final class SolverTrial extends QpSolverContract {
        @Override
        protected QpSolver solver() {
            return (QpSolver) onTrial;
        }

        @Override
        protected double accuracy() {
            return accuracyAsked;
        }
    }

    static final class NetworkTrial extends NetworkContract {
        @Override
        protected Network network() {
            return (Network) onTrial;
        }

        @Override
        protected int exhaustiveUpTo() {
            return 12;
        }
    }

    static final class FormulationTrial extends FormulationContract {
        @Override
        protected Formulation formulation() {
            return (Formulation) onTrial;
        }

        @Override
        protected Criterion criterion() {
            return onTrial instanceof Supplier<?> paired ? (Criterion) paired.get() : super.criterion();
        }
    }
}
