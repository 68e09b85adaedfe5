package org.seriation.io.lists;

import java.util.List;
import org.seriation.Constraint;

/** The constraints that a file states, and what its owner should know about how it was read. */
public record Statements(List<Constraint> constraints, List<String> warnings) {
    public Statements {
        constraints = List.copyOf(constraints);
        warnings = List.copyOf(warnings);
    }
}
