package org.seriation.io.kinds;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.Similarity;
import org.seriation.Table;
import org.seriation.io.Kind;
import org.seriation.io.grid.Attribute;

/** What was made of an input. Its attributes describe the objects: first those that the caller named, in that order. */
public record Reading(
        Kind kind,
        String measure,
        Similarity similarity,
        @Nullable Table table,
        Original original,
        List<Attribute> attributes) {}
