package org.seriation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.seriation.api.Shape;
import org.seriation.certainty.Findings;

/** How sure a recovered order is. An object is its row in the input, counted from 0. Immutable. */
public final class Certainty {
    /** With fewer objects than this, shuffled data line up well too. */
    private static final int FEW = 10;

    private final Findings findings;
    private final int[] order;
    private final Shape shape;
    private final List<Constraint> constraints;

    /**
     * Positions from 1, with both ends included.
     *
     * @param from the first, which on a circle is the greater if the interval passes from position n to position 1
     * @param to the last
     */
    public record Interval(int from, int to) {
        /** Returns whether a position lies in it. */
        public boolean contains(int position) {
            return from <= to ? from <= position && position <= to : from <= position || position <= to;
        }
    }

    /**
     * A constraint that the data argue against.
     *
     * @param constraint the constraint
     * @param cost how much lower the criterion was found to get without it
     * @param share that as a share of the criterion's value
     */
    public record Doubt(Constraint constraint, double cost, double share) {
        /** Returns the constraint, where it was written, and its cost. */
        @Override
        public String toString() {
            return constraint.cited() + " costs " + new BigDecimal(100 * share, new MathContext(2)).toPlainString()
                    + "% of the score";
        }
    }

    Certainty(Findings findings, int[] order, Shape shape, List<Constraint> constraints) {
        this.findings = findings;
        this.order = order;
        this.shape = shape;
        this.constraints = constraints;
    }

    /** Returns whether the data have an order at all. */
    public Evidence evidence() {
        return findings.evidence();
    }

    /** Returns by what share, from 0 to 1, alike objects can be put closer than in the same data shuffled. */
    public double strength() {
        return findings.strength();
    }

    /** Returns the evidence and its strength as a plain sentence. */
    public String verdict() {
        String figure = "alike objects stand " + Math.round(100 * strength()) + "% closer than in shuffled data";
        return switch (evidence()) {
            case ORDERED -> "The data run along a " + shape + ": " + figure + ".";
            case GROUPS ->
                "The data fall into " + segments().size() + " groups, and do not fix the order between them.";
            case NONE ->
                order.length < FEW
                        ? "There are too few objects to tell an order from chance."
                        : "The data show no order: " + figure + ", which chance can explain.";
        };
    }

    /** Returns the number of replicates behind the intervals. */
    public int resamples() {
        return findings.resamples();
    }

    /** Returns what was drawn again: {@code finds}, {@code contacts}, {@code columns}, {@code residuals} or {@code objects}. */
    public String resampled() {
        return findings.resampled();
    }

    /** Returns the 90% interval for an object's position. Without constraints, it takes the segments' sequence as given. */
    public Interval interval(int object) {
        return new Interval(findings.low()[object] + 1, findings.high()[object] + 1);
    }

    /** Returns an object's segment, counted from 1 along the order. */
    public int segment(int object) {
        return findings.segment()[object] + 1;
    }

    /** Returns the objects of each stretch between breaks, as they come in the order. */
    public List<List<Integer>> segments() {
        return List.copyOf(Arrays.stream(order)
                .boxed()
                .collect(Collectors.groupingBy(this::segment, TreeMap::new, Collectors.toUnmodifiableList()))
                .values());
    }

    /** Returns the objects that fit nowhere well, or in two far places, each with its reason. */
    public Map<Integer, String> misfits() {
        return Collections.unmodifiableMap(findings.misfits());
    }

    /** Returns up to ten constraints that the data argue against, the costliest first. */
    public List<Doubt> doubts() {
        return findings.doubts().stream()
                .map(doubt -> new Doubt(constraints.get(doubt.constraint()), doubt.cost(), doubt.share()))
                .toList();
    }
}
