package org.seriation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.seriation.constraints.Contradiction;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;
import org.seriation.pipeline.Infeasible;

/**
 * Translates between the user's constraints, on labels, and {@link Rules}, on numbers. A constraint makes one rule,
 * except that a definition makes none, and a window on a group makes one for each member.
 */
final class Rulebook {
    private static final int MOST_LISTED = 20;
    private static final int MOST_DEFINITIONS = 6;

    private final List<Constraint> constraints;
    private final List<String> labels;
    private final NamedGroups named;
    private final Map<List<String>, Integer> groups = new HashMap<>();
    private final Rules.Builder builder;
    private final IntStream.Builder plainSources = IntStream.builder();
    private final IntStream.Builder groupSources = IntStream.builder();
    private final Rules rules;

    /** The place among the constraints of the one that each rule came from. */
    private final int[] source;

    Rulebook(List<Constraint> constraints, List<String> labels) {
        this.constraints = constraints;
        this.labels = labels;
        named = new NamedGroups(constraints);
        builder = Rules.builder(labels.size());
        // Definitions go first, so that an unknown member is traced to its own line.
        constraints.forEach(constraint -> constraint.groupName().ifPresent(name -> checkDefinition(name, constraint)));
        for (int k = 0; k < constraints.size(); k++) {
            add(constraints.get(k), k);
        }
        rules = builder.build();
        source = IntStream.concat(plainSources.build(), groupSources.build()).toArray();
    }

    Rules rules() {
        return rules;
    }

    /** Returns the place among the constraints of the one that a rule came from. */
    int sourceOf(int rule) {
        return source[rule];
    }

    /** Returns the constraints that an order breaks, in the sequence in which they were given. */
    List<Constraint> brokenBy(int[] order) {
        return constraintsAt(IntStream.of(rules.broken(Permutations.inverse(order)))
                .map(rule -> source[rule])
                .sorted());
    }

    /** Puts a contradiction in the user's own words, with the groups that it speaks of. */
    ContradictionException explain(Infeasible infeasible) {
        Contradiction proof = infeasible.proof;
        if (proof != null) {
            return withDefinitions(
                    proof.explain(
                            labels::get, rule -> constraints.get(source[rule]).cited()),
                    constraintsAt(IntStream.of(proof.rules()).map(rule -> source[rule])));
        }
        List<Constraint> culprits = constraintsAt(IntStream.range(0, source.length)
                .filter(infeasible.involved)
                .map(rule -> source[rule])
                .sorted());
        return withDefinitions(
                "no order of " + labels.size() + " objects has room for all of these constraints together:"
                        + listed(culprits, MOST_LISTED),
                culprits);
    }

    private List<Constraint> constraintsAt(IntStream places) {
        return places.distinct().mapToObj(constraints::get).toList();
    }

    private static String listed(Collection<Constraint> constraints, int most) {
        StringBuilder text = new StringBuilder();
        constraints.stream().limit(most).forEach(each -> text.append("\n  ").append(each.cited()));
        return text + (constraints.size() > most ? "\n  and " + (constraints.size() - most) + " more" : "");
    }

    private ContradictionException withDefinitions(String explanation, List<Constraint> culprits) {
        Set<Constraint> definitions = new LinkedHashSet<>();
        culprits.forEach(culprit -> named.addDefinitions(culprit, definitions));
        List<Constraint> all = new ArrayList<>(culprits);
        all.addAll(definitions);
        return new ContradictionException(explanation + listed(definitions, MOST_DEFINITIONS), all);
    }

    private void checkDefinition(String name, Constraint definition) {
        if (labels.contains(name)) {
            throw new IllegalArgumentException(
                    "'" + name + "' is an object's label, so it cannot name a group, in " + definition.cited());
        }
        numbers(named.labelsOf(name), definition);
    }

    private void add(Constraint constraint, int k) {
        List<String> names = constraint.labels();
        switch (constraint.form()) {
            case GROUP -> {}
            case TOGETHER -> {
                builder.together(group(names, constraint));
                groupSources.add(k);
            }
            case GAP -> {
                List<String> earlier = named.labelsOf(names.get(0));
                List<String> later = named.labelsOf(names.get(1));
                int gap = constraint.gap().orElseThrow();
                if (earlier.size() == 1 && later.size() == 1) {
                    builder.gap(number(earlier.get(0), constraint), number(later.get(0), constraint), gap);
                    plainSources.add(k);
                } else {
                    builder.groupGap(
                            group(names.subList(0, 1), constraint), group(names.subList(1, 2), constraint), gap);
                    groupSources.add(k);
                }
            }
            case WINDOW -> {
                int[] members = numbers(named.labelsOf(names.get(0)), constraint);
                int earliest = constraint.firstPosition(members.length, labels.size()) - 1;
                int latest = constraint.lastPosition(members.length, labels.size()) - 1;
                for (int member : members) {
                    builder.window(member, earliest, latest);
                    plainSources.add(k);
                }
            }
        }
    }

    private int group(List<String> names, Constraint constraint) {
        return groups.computeIfAbsent(names, key -> builder.group(numbers(named.labelsOf(names), constraint)));
    }

    private int[] numbers(List<String> members, Constraint constraint) {
        return members.stream().mapToInt(label -> number(label, constraint)).toArray();
    }

    private int number(String label, Constraint constraint) {
        int number = labels.indexOf(label);
        if (number < 0) {
            throw new IllegalArgumentException("no object is labelled '" + label + "', in " + constraint.cited());
        }
        return number;
    }
}
