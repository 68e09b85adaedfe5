package org.seriation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seriation.constraints.Contradiction;
import org.seriation.pipeline.Infeasible;

/** Puts contradictions among rules into the user's own constraints and labels. */
final class Contradictions {
    private static final int MOST_LISTED = 20;

    private Contradictions() {}

    static ContradictionException explain(Infeasible infeasible, List<Constraint> all, List<String> labels) {
        Contradiction proof = infeasible.proof;
        if (proof != null) {
            return new ContradictionException(
                    proof.explain(labels::get, rule -> all.get(rule).cited()),
                    Arrays.stream(proof.rules()).mapToObj(all::get).toList());
        }
        List<Constraint> culprits = IntStream.range(0, all.size())
                .filter(infeasible.involved)
                .mapToObj(all::get)
                .toList();
        StringBuilder message = new StringBuilder(
                "no order of " + labels.size() + " objects has room for all of these constraints together:");
        culprits.stream()
                .limit(MOST_LISTED)
                .forEach(culprit -> message.append("\n  ").append(culprit.cited()));
        if (culprits.size() > MOST_LISTED) {
            message.append("\n  and ").append(culprits.size() - MOST_LISTED).append(" more");
        }
        return new ContradictionException(message.toString(), culprits);
    }
}
