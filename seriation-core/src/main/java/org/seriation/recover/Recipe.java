package org.seriation.recover;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.Transform;
import org.seriation.api.Shape;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Proximity;
import org.seriation.pipeline.Context;
import org.seriation.pipeline.Pipeline;
import org.seriation.pipeline.Preparation;
import org.seriation.pipeline.Settings;
import org.seriation.search.Search;

/**
 * A way to solve: all that there is to choose.
 *
 * @param neighbours how many nearest neighbours are kept, or 0 for the whole similarity
 * @param criterion its name, or null for the default
 * @param method a plugin's name, or null for the criterion's own search
 */
public record Recipe(
        List<Transform> transforms,
        int neighbours,
        @Nullable String criterion,
        @Nullable String method,
        Shape shape) {
    static final String LINEAR = "linear";
    static final String PATH = "path";
    static final String CORRESPONDENCE_ANALYSIS = "ca";

    public boolean isCorrespondenceAnalysis() {
        return CORRESPONDENCE_ANALYSIS.equals(method);
    }

    /** Returns a copy of the user's settings with these choices made. */
    Settings applyTo(Settings given) {
        Settings settings = given.copy();
        settings.transforms = transforms;
        settings.neighbours = neighbours;
        settings.criterion = criterion;
        settings.method = method;
        settings.shape = shape;
        // The question is what is true, so no work goes into proving what is optimal.
        settings.bound = null;
        return settings;
    }

    /**
     * Orders other data in the same way, without scores, progress or warnings. Any thread may call it.
     *
     * @param given the data before any transform
     * @param search gives the seed, the threads and the effort
     */
    public int[] order(Context context, Proximity given, Rules rules, List<String> labels, Search search) {
        Settings settings = applyTo(context.settings());
        return order(context, Preparation.of(settings, given, labels, search), rules, search);
    }

    /** As above, for data that are prepared already. */
    int[] order(Context context, Preparation prepared, Rules rules, Search search) {
        return new Pipeline(context.aside(applyTo(context.settings()), prepared, rules, search)).order();
    }
}
