package org.seriation.io.picture;

import java.util.List;
import org.seriation.Order;
import org.seriation.io.text.Figures;

/** One side of a heatmap: labelled objects in an order, grouped into bins of nearly equal size. */
public record Axis(List<String> labels, Order order, int bins) {
    /** Gives each object a bin if there are at most {@code detail}. Otherwise every bin holds two or more. */
    static Axis of(List<String> labels, Order order, int detail) {
        int n = order.size();
        // Coarser than the detail, so that a band one bin wide is more than a hairline.
        int members = n <= detail ? 1 : (int) Math.ceil(n / (0.7 * detail));
        return new Axis(labels, order, n / members);
    }

    public int size() {
        return order.size();
    }

    public boolean binned() {
        return bins < size();
    }

    /** Returns the first position of a bin, from 1. The bin after the last starts at n + 1. */
    public int start(int bin) {
        return 1 + (int) (((long) bin * size() + bins - 1) / bins);
    }

    public String labelAt(int position) {
        return labels.get(order.objectAt(position));
    }

    /** Returns what a bin holds, for a note on the picture. */
    String binSize() {
        return "about " + Figures.counted(size() / bins, "object");
    }

    int members(int bin) {
        return start(bin + 1) - start(bin);
    }

    int[] binOfEachObject() {
        int[] bin = new int[size()];
        for (int p = 0; p < bin.length; p++) {
            bin[order.objectAt(p + 1)] = (int) ((long) p * bins / bin.length);
        }
        return bin;
    }
}
