package org.seriation.certainty;

import java.util.List;
import java.util.Map;
import org.seriation.Evidence;

/**
 * The contents of a {@code Certainty}, in object numbers and places from 0.
 *
 * @param resampled what was drawn again
 * @param strength by what share neighbours stand closer than in shuffled data
 */
@SuppressWarnings("ArrayRecordComponent")
public record Findings(
        Evidence evidence,
        double strength,
        int resamples,
        String resampled,
        int[] low,
        int[] high,
        int[] segment,
        Map<Integer, String> misfits,
        List<Doubt> doubts) {
    /** A constraint by its place among the user's, with its cost in the criterion's units and as a share of the value. */
    public record Doubt(int constraint, double cost, double share) {}
}
