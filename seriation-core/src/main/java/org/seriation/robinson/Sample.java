package org.seriation.robinson;

import java.util.Arrays;
import org.seriation.matrix.Distances;

/** The distances among some objects, numbered as listed. */
final class Sample implements Distances {
    private final Distances whole;
    private final int[] members;

    Sample(Distances whole, int[] members) {
        this.whole = whole;
        this.members = members;
    }

    Distances whole() {
        return whole;
    }

    int[] members() {
        return members;
    }

    /** Returns the order that the members have within an order of the whole. */
    int[] within(int[] order) {
        int[] number = new int[order.length];
        Arrays.fill(number, -1);
        for (int m = 0; m < members.length; m++) {
            number[members[m]] = m;
        }
        return Arrays.stream(order).map(i -> number[i]).filter(m -> m >= 0).toArray();
    }

    @Override
    public int size() {
        return members.length;
    }

    @Override
    public double get(int i, int j) {
        return whole.get(members[i], members[j]);
    }

    @Override
    public double lookupCost() {
        return whole.lookupCost();
    }
}
