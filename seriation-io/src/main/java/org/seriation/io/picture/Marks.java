package org.seriation.io.picture;

import java.util.ArrayList;
import java.util.List;
import org.seriation.Certainty;
import org.seriation.Recovery;
import org.seriation.Result;

/**
 * What every picture of a recovered order marks along it.
 *
 * @param stretches the runs of one segment, or none if the order has no break
 * @param misfits the positions of the misfits, from 1 and rising
 */
public record Marks(List<Stretch> stretches, List<Integer> misfits) {
    public static final Marks NONE = new Marks(List.of(), List.of());

    /** Vermilion, which stands out from the blues for colour-blind readers too. */
    static final int COLOUR = 0xd55e00;

    /** Positions from 1, with both ends included. */
    public record Stretch(int segment, int first, int last) {}

    public static Marks of(Result result) {
        Certainty certainty = result.recovery().flatMap(Recovery::certainty).orElse(null);
        if (certainty == null) {
            return NONE;
        }
        int[] order = result.order().toArray();
        List<Stretch> stretches = new ArrayList<>();
        List<Integer> misfits = new ArrayList<>();
        for (int position = 1, first = 1; position <= order.length; position++) {
            int object = order[position - 1];
            if (position == order.length || certainty.segment(order[position]) != certainty.segment(object)) {
                stretches.add(new Stretch(certainty.segment(object), first, position));
                first = position + 1;
            }
            if (certainty.misfits().containsKey(object)) {
                misfits.add(position);
            }
        }
        return new Marks(stretches.size() > 1 ? stretches : List.of(), misfits);
    }

    /** Returns a sentence on each kind of mark that there is. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!stretches.isEmpty()) {
            notes.add("Orange lines are breaks between segments, numbered S1, S2 and so on where there is room.");
        }
        if (!misfits.isEmpty()) {
            notes.add("An orange triangle points at each misfit.");
        }
        return notes;
    }

    static Text name(Stretch stretch) {
        return new Text("S" + stretch.segment(), 11, COLOUR, true);
    }
}
