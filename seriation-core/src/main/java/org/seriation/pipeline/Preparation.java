package org.seriation.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.Measure;
import org.seriation.Transform;
import org.seriation.matrix.Proximity;
import org.seriation.neighbours.RankGraphs;
import org.seriation.search.Search;
import org.seriation.transform.Transforms;

/**
 * The data as they are ordered: transformed, and then cut down to nearest neighbours.
 *
 * @param measure how rows were compared, or null if there was no table
 * @param neighbours how many were kept, or 0 for the whole similarity
 */
public record Preparation(
        List<Transform> transforms, @Nullable Measure measure, int neighbours, Proximity data) {
    /** Leaves the data as they are. */
    public static Preparation none(Proximity given) {
        return new Preparation(List.of(), given.measure().orElse(null), 0, given);
    }

    /** Does what the settings ask. The labels are for messages. */
    public static Preparation of(Settings settings, Proximity given, List<String> labels, Search search) {
        Preparation whole =
                transformed(settings.transforms == null ? List.of() : settings.transforms, given, labels, search);
        int k = settings.neighbours;
        return k == 0 ? whole : whole.nearest(new RankGraphs(whole.data, k, search.workers(), search.stop()), k);
    }

    public static Preparation transformed(
            List<Transform> transforms, Proximity given, List<String> labels, Search search) {
        Proximity data = Transforms.apply(transforms, given, labels, search.workers());
        return new Preparation(transforms, data.measure().orElse(null), 0, data);
    }

    /** Keeps the k nearest, given the graphs of these data. */
    public Preparation nearest(RankGraphs graphs, int k) {
        return new Preparation(
                transforms, measure, k, Proximity.of(graphs.amongAll(k)).withBlanks(data.blanks()));
    }
}
