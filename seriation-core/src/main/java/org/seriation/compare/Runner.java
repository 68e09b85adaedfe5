package org.seriation.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.seriation.ContradictionException;
import org.seriation.Seriation;

/**
 * Carries out a plan. Every combination has its first run before any has its second, so a machine that drifts in speed
 * favours none of them, and a comparison that is cancelled stays even.
 */
final class Runner {
    private static final Duration REHEARSAL = Duration.ofSeconds(1);
    private static final int MOST_REHEARSALS = 20;

    private final Plan plan;
    private boolean anyEnded;

    Runner(Plan plan) {
        this.plan = plan;
    }

    List<Outcome> run() {
        plan.check();
        Seriation first = plan.job(0);
        List<Combination> combinations = plan.combinations();
        if (plan.warmUp) {
            warmUp(combinations, first);
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Combination combination : combinations) {
            outcomes.addAll(onEachNetwork(combination, first));
        }
        for (int run = 1; run < plan.runs && !plan.cancelled.getAsBoolean(); run++) {
            Seriation job = plan.job(run);
            outcomes.replaceAll(outcome -> outcome.failed() ? outcome : runAgain(outcome, job));
        }
        return List.copyOf(outcomes);
    }

    private void warmUp(List<Combination> combinations, Seriation job) {
        Set<String> rehearsed = new HashSet<>();
        for (Combination combination : combinations) {
            if (rehearsed.add(combination.goal() + " " + combination.formulation() + " " + combination.solver())) {
                plan.listener.accept("warming up " + combination.name());
                String network = plan.networks.isEmpty() ? null : plan.networks.get(0);
                rehearse(combination.using(network, combination.solver()).applyTo(job));
            }
        }
    }

    private void rehearse(Seriation job) {
        long start = System.nanoTime();
        for (int k = 0; k < MOST_REHEARSALS && !plan.cancelled.getAsBoolean(); k++) {
            Duration left = REHEARSAL.minusNanos(System.nanoTime() - start);
            if (left.toMillis() < 1) {
                return;
            }
            try {
                new Recorder(false).solve(job.timeLimit(left));
            } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError reportedByTheTimedRun) {
                return;
            }
        }
    }

    /** Makes the first run on each network, until one shows that the network is ignored. */
    private List<Outcome> onEachNetwork(Combination combination, Seriation job) {
        Outcome withoutNetwork = new Outcome(combination, plan);
        if (plan.networks.isEmpty() || combination.muLevel() == null) {
            return List.of(runAgain(withoutNetwork, job));
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (String network : plan.networks) {
            Outcome outcome = runAgain(new Outcome(combination.using(network, combination.solver()), plan), job);
            outcomes.add(outcome);
            if (outcome.network().isEmpty()) {
                break;
            }
        }
        // A failure that is the same on every network is not about the network.
        String message = outcomes.get(0).message();
        boolean alike =
                outcomes.stream().allMatch(one -> one.failed() && one.message().equals(message));
        return alike && outcomes.size() > 1 ? List.of(withoutNetwork.plusFailure(message)) : outcomes;
    }

    private Outcome runAgain(Outcome outcome, Seriation job) {
        if (plan.cancelled.getAsBoolean()) {
            return outcome;
        }
        plan.listener.accept("run " + (outcome.trials().size() + 1) + " of " + plan.runs + ": " + outcome.name());
        try {
            Recorder recorder =
                    new Recorder(plan.scoreIterates && outcome.trials().isEmpty());
            recorder.solve(outcome.asked().applyTo(job));
            anyEnded = true;
            return outcome.plus(recorder.trial(plan, job, outcome.asked().formulation() != null));
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError failure) {
            if (failure instanceof ContradictionException contradiction && !anyEnded) {
                throw contradiction;
            }
            return outcome.plusFailure(explain(failure));
        }
    }

    private static String explain(Throwable failure) {
        // A worker thread or a plugin may have wrapped a shortage of memory.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return "out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
            }
        }
        String message = failure instanceof RuntimeException ? failure.getMessage() : null;
        return message == null ? failure.toString() : message;
    }
}
