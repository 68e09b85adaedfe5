package org.seriation.transform;

import java.util.List;
import org.seriation.Measure;
import org.seriation.Transform;
import org.seriation.matrix.Measures;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.Workers;

/** Applies transforms in turn: to the table behind a similarity if there is one, and otherwise to the matrix. */
public final class Transforms {
    private Transforms() {}

    /** Returns the transformed data. The labels are for messages. */
    public static Proximity apply(List<Transform> transforms, Proximity data, List<String> labels, Workers workers) {
        if (transforms.isEmpty()) {
            return data;
        }
        if (data.table().isPresent()) {
            return ofTable(transforms, data, labels);
        }
        Proximity changed = data;
        for (Transform transform : transforms) {
            changed = MatrixTransforms.apply(transform, changed, labels, workers);
        }
        return changed;
    }

    /** Returns whether a measure is one of those that counts and presences get by default. */
    public static boolean isForCounts(Measure measure) {
        return measure == Measure.ROBINSON || measure == Measure.SHARED;
    }

    private static Proximity ofTable(List<Transform> transforms, Proximity data, List<String> labels) {
        RowStore table = data.table().orElseThrow();
        Measure measure = data.measure().orElseThrow();
        for (Transform transform : transforms) {
            table = TableTransforms.apply(transform, table, labels);
            // These two make coordinates of counts, and are defined for the sake of the distance between them.
            if ((transform == Transform.HELLINGER || transform == Transform.STANDARDISE) && isForCounts(measure)) {
                measure = Measure.EUCLIDEAN;
            }
        }
        return Measures.apply(measure, table, labels)
                .withBlanks(data.blanks())
                .withMissing(data.missing().orElse(null));
    }
}
