package org.seriation.io.kinds;

import java.util.Arrays;
import java.util.BitSet;
import org.seriation.io.Kind;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Headings;
import org.seriation.io.grid.Survey;
import org.seriation.io.kinds.Direction.Verdict;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;

/** Guesses whether a list of pairs is a graph, a melted matrix, or a table in long form. */
final class ListGuess {
    private static final String IF_CLOSER = "; if larger means closer, pass --kind graph";

    private final Entries entries;
    private final Survey survey;
    private final long n;
    private int loops;
    private int weightedLoops;

    ListGuess(Entries entries) {
        this.entries = entries;
        survey = new Survey(entries.values, entries.size);
        n = entries.rowLabels.size();
        for (int k = 0; k < entries.size; k++) {
            if (entries.rows[k] == entries.columns[k]) {
                loops++;
                weightedLoops += entries.values[k] == 0 ? 0 : 1;
            }
        }
    }

    Guess<Kind> guess() {
        if (entries.implied != null) {
            return entries.implied;
        }
        if (!entries.isSquare()) {
            return TableGuess.of(survey);
        }
        String heading = "its values are headed " + Notes.quote(entries.valueName);
        if (Headings.namesDistances(entries.valueName) && survey.least >= 0) {
            return distances(heading);
        }
        boolean apart = !entries.declared && n > 4 && endsAreApart();
        // Where no label is repeated either, the two columns are no table.
        if (apart && entries.twoSorts && 2L * (entries.size + entries.unknown) > n) {
            Kind kind = !entries.weighted
                    ? Kind.INCIDENCE
                    : survey.least < 0 ? Kind.FEATURES : survey.isBinary() ? Kind.INCIDENCE : Kind.ABUNDANCE;
            String reason = "no label is in both columns";
            return Kinds.guess(kind, reason)
                    .doubted(
                            reason
                                    + ", so it was read as a table in long form, with the first column's as the objects; to order both together, pass --kind graph");
        }
        boolean complete = entries.weighted
                && n > 2
                && 2L * (entries.size + entries.unknown - loops) >= n * (n - 1)
                && !survey.isBinary();
        if (!entries.declared && survey.least < 0 && Headings.namesCorrelations(entries.valueName)) {
            return Kinds.guess(Kind.SIMILARITY, heading);
        }
        Guess<Kind> graph = Kinds.guess(Kind.GRAPH, "it lists pairs");
        if (complete && !entries.declared) {
            return ofMelted(graph);
        }
        if (complete && n > 3 && weightedLoops == 0) {
            return doubtCloseness(graph);
        }
        return apart
                ? graph.doubted(
                        "no label is in both columns; to order the first column's by the second's, pass --edge-list with"
                                + " --kind incidence or abundance")
                : graph;
    }

    /** Every pair has a value, as in a matrix that has been melted. */
    private Guess<Kind> ofMelted(Guess<Kind> graph) {
        if (weightedLoops == n && 2L * (entries.size - loops) >= n * (n - 1)) {
            return Kinds.guess(Kind.SIMILARITY, "every pair has a value, and no object's own is zero");
        }
        if (survey.hasNegatives()) {
            String reason = "every pair has a value, and some are negative";
            return n > 3
                    ? Kinds.guess(Kind.SIMILARITY, reason)
                            .doubted(
                                    reason
                                            + ", so they were read as similarities and keep their signs; for their sizes alone, pass --kind graph")
                    : graph;
        }
        if (n <= 3 || weightedLoops > 0 || Headings.namesCloseness(entries.valueName)) {
            return graph;
        }
        // A few other zeros are duplicates, but many are absent edges.
        boolean full = 10 * (survey.zeros - loops) <= entries.size - loops;
        Direction direction = direction();
        boolean hollow = loops == n && direction.verdict().compareTo(Verdict.OPEN) < 0;
        if (loops == n && direction.verdict() == Verdict.SIMILARITIES) {
            return Kinds.guess(Kind.SIMILARITY, direction.reason())
                    .doubted(
                            "each object's own value is zero, but " + direction.reason()
                                    + ", so they were read as similarities; if larger means further apart, pass --kind distance");
        }
        if (full && hollow) {
            return distances("every pair has a value, and each object's own is zero");
        }
        return full && direction.verdict() == Verdict.DISTANCES && direction.isClear()
                ? distances("every pair has a value, " + direction.reason())
                : doubtCloseness(graph);
    }

    private static Guess<Kind> distances(String reason) {
        return Kinds.guess(Kind.DISTANCE, reason).doubted(reason + ", so they were read as distances" + IF_CLOSER);
    }

    private static Guess<Kind> doubtCloseness(Guess<Kind> graph) {
        return graph.doubted(
                "every pair has a value, and larger was taken to mean closer; for distances pass --kind distance");
    }

    private Direction direction() {
        int[] objects = Direction.sample((int) n);
        int[] places = new int[(int) n];
        Arrays.fill(places, -1);
        double[][] sample = new double[objects.length][];
        for (int k = 0; k < objects.length; k++) {
            places[objects[k]] = k;
            sample[k] = Grid.blankRow(objects.length);
        }
        for (int k = 0; k < entries.size; k++) {
            if (places[entries.rows[k]] >= 0 && places[entries.columns[k]] >= 0) {
                sample[places[entries.rows[k]]][places[entries.columns[k]]] = entries.values[k];
            }
        }
        return Direction.of(sample, false);
    }

    private boolean endsAreApart() {
        BitSet first = new BitSet();
        BitSet second = new BitSet();
        for (int k = 0; k < entries.size; k++) {
            first.set(entries.rows[k]);
            second.set(entries.columns[k]);
        }
        return first.cardinality() > 1 && !first.intersects(second);
    }
}
