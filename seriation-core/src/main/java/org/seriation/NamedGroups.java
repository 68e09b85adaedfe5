package org.seriation;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The groups that some constraints define, in any sequence, each opened out to the labels of its objects. */
final class NamedGroups {
    private final Map<String, Constraint> definitions = new LinkedHashMap<>();
    private final Map<String, List<String>> opened = new HashMap<>();
    private final Set<String> begun = new HashSet<>();

    NamedGroups(Collection<Constraint> constraints) {
        for (Constraint constraint : constraints) {
            constraint.groupName().ifPresent(name -> {
                Constraint earlier = definitions.putIfAbsent(name, constraint);
                if (earlier != null && !earlier.equals(constraint)) {
                    throw new IllegalArgumentException("the group '" + name + "' is defined twice: " + earlier.cited()
                            + " and " + constraint.cited());
                }
            });
        }
    }

    Map<String, List<String>> all() {
        Map<String, List<String>> all = new LinkedHashMap<>();
        definitions.keySet().forEach(name -> all.put(name, labelsOf(name)));
        return Collections.unmodifiableMap(all);
    }

    /** Returns the distinct labels that some labels and names stand for. */
    List<String> labelsOf(List<String> names) {
        Set<String> labels = new LinkedHashSet<>();
        names.forEach(name -> labels.addAll(labelsOf(name)));
        return List.copyOf(labels);
    }

    List<String> labelsOf(String name) {
        Constraint definition = definitions.get(name);
        if (definition == null) {
            return List.of(name);
        }
        List<String> labels = opened.get(name);
        if (labels == null) {
            if (!begun.add(name)) {
                throw new IllegalArgumentException("the group '" + name + "' contains itself: " + definition.cited());
            }
            labels = labelsOf(definition.labels());
            opened.put(name, labels);
        }
        return labels;
    }

    /** Adds the definitions that a constraint rests on. */
    void addDefinitions(Constraint constraint, Set<Constraint> found) {
        for (String name : constraint.labels()) {
            Constraint definition = definitions.get(name);
            if (definition != null && found.add(definition)) {
                addDefinitions(definition, found);
            }
        }
    }
}
