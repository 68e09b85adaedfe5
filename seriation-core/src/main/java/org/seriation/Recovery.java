package org.seriation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seriation.recover.Recipe;

/**
 * What {@link Seriation#recover} made of the data. Its choices are the result's own: {@link Result#transforms}, {@link
 * Result#neighbours}, {@link Result#criterion}, {@link Result#method} and {@link Result#shape}. Immutable.
 */
public final class Recovery {
    private final Recipe recipe;

    private final @Nullable Certainty certainty;

    Recovery(Recipe recipe, @Nullable Certainty certainty) {
        this.recipe = recipe;
        this.certainty = certainty;
    }

    /** Returns how sure the order is, unless no resamples were asked for or there was no time for them. */
    public Optional<Certainty> certainty() {
        return Optional.ofNullable(certainty);
    }

    /** Returns the flags with which {@code seriate solve} makes the same choices. */
    public List<String> solveFlags() {
        List<String> flags = new ArrayList<>();
        if (!recipe.transforms().isEmpty()) {
            flags.add("--transform");
            flags.add(recipe.transforms().stream().map(Transform::toString).collect(Collectors.joining(",")));
        }
        if (recipe.neighbours() > 0) {
            flags.addAll(List.of("--neighbours", Integer.toString(recipe.neighbours())));
        }
        if (recipe.criterion() != null) {
            flags.addAll(List.of("--criterion", recipe.criterion()));
        }
        if (recipe.method() != null) {
            flags.addAll(List.of("--method", recipe.method()));
        }
        flags.addAll(List.of("--shape", recipe.shape().toString()));
        return List.copyOf(flags);
    }
}
