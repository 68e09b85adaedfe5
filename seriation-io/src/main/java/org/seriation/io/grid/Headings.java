package org.seriation.io.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.seriation.io.text.LabelFinder;

/** What the usual names of columns say about them. */
public final class Headings {
    public static final List<String> WEIGHTS =
            List.of("weight", "weights", "w", "value", "similarity", "distance", "score", "count", "freq");

    private static final List<String> LABELS = words(
            "id ids no nr num number index key code name names label row rownames item object site sample plot releve"
                    + " station grave tomb burial context assemblage unit case subject species taxon gene unnamed");
    private static final List<String> ENDS = words(
            "from/to source/target src/dst src/dest src/tgt source/destination origin/destination fromnodeid/tonodeid"
                    + " fromnode/tonode sourceid/targetid fromid/toid row/col row/column i/j u/v head/tail tail/head"
                    + " parent/child query/subject query/target nodea/nodeb node1/node2 vertex1/vertex2 id1/id2"
                    + " bin1id/bin2id bin1/bin2 level0/level1"
                    + " item1/item2 object1/object2 name1/name2 label1/label2 gene1/gene2 protein1/protein2");

    /** With the names that Excel's pivot tables use in the larger European languages. */
    private static final List<String> TOTALS = List.of(
            ("total,totals,sum,sums,grand total,all,summe,gesamt,gesamtergebnis,somme,total g\u00e9n\u00e9ral,totaal,"
                            + "eindtotaal,totale,totale complessivo,total general,total geral")
                    .split(",", -1));

    private static final List<String> DISTANCES =
            words("d dist distance distances distanz distanzen distancia entfernung dissimilarity dissimilarities"
                    + " dissim divergence km miles rmsd");
    private static final List<String> CORRELATIONS =
            words("r rho tau cor corr correlation correlations cov covariance pearson spearman");
    private static final List<String> CLOSENESS =
            words("w weight weights sim similarity similarities affinity contact contacts count counts freq frequency"
                    + " cooccurrence identity ani overlap shared flow flows");

    private Headings() {}

    public static boolean namesTotal(String label) {
        return TOTALS.contains(label.toLowerCase(Locale.ROOT).replace(":", ""));
    }

    /** Says whether values under this heading are larger for objects that are further apart. */
    public static boolean namesDistances(String heading) {
        return !Collections.disjoint(DISTANCES, parts(heading));
    }

    /** Says whether values under this heading are larger for objects that are closer. */
    public static boolean namesCloseness(String heading) {
        return namesCorrelations(heading)
                || (!Collections.disjoint(CLOSENESS, parts(heading)) && !namesDistances(heading));
    }

    /** Says whether values under this heading have a sign that matters. */
    public static boolean namesCorrelations(String heading) {
        return !Collections.disjoint(CORRELATIONS, parts(heading)) && !namesDistances(heading);
    }

    /** Returns the words of a heading in lower case, as spaces, punctuation and capitals part them. */
    public static List<String> parts(String heading) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= heading.length(); at++) {
            boolean gap = at == heading.length() || !Character.isLetterOrDigit(heading.charAt(at));
            if (gap || (at > start && startsWord(heading, at, heading.length()))) {
                if (at > start) {
                    parts.add(heading.substring(start, at).toLowerCase(Locale.ROOT));
                }
                start = gap ? at + 1 : at;
            }
        }
        return parts;
    }

    /** Says whether a column of this name would hold labels, as {@code grave_nr} and {@code SampleID} do. */
    public static boolean namesLabels(String heading) {
        int end = heading.length();
        while (end > 0 && !Character.isLetter(heading.charAt(end - 1))) {
            end--;
        }
        int start = end;
        while (start > 0 && Character.isLetter(heading.charAt(start - 1)) && !startsWord(heading, start, end)) {
            start--;
        }
        boolean numbered = !stem(heading).equals(heading) && !heading.startsWith("Unnamed");
        return !numbered && LABELS.contains(heading.substring(start, end).toLowerCase(Locale.ROOT));
    }

    /** Says whether these name the two ends of an edge, and the next does not carry on a series from them. */
    public static boolean nameEnds(String from, String to, String next) {
        // R heads a melted matrix so, but other tools number any columns in the same way.
        boolean melted = from.equals("Var1") && to.equals("Var2") && (next.equals("value") || next.equals("Freq"));
        return melted || (ENDS.contains(LabelFinder.key(from) + "/" + LabelFinder.key(to)) && !areSeries(to, next));
    }

    /** Says whether two headings differ only in their numbers, as V1 and V2 do, or are the first two coordinates. */
    public static boolean areSeries(String heading, String next) {
        String stem = stem(heading);
        return (stem.length() < heading.length() && stem.equals(stem(next)))
                || (heading.equalsIgnoreCase("x") && next.equalsIgnoreCase("y"));
    }

    private static boolean startsWord(String heading, int at, int end) {
        return at < end && Character.isUpperCase(heading.charAt(at)) && Character.isLowerCase(heading.charAt(at - 1));
    }

    private static String stem(String heading) {
        int end = heading.length();
        while (end > 0 && Character.isDigit(heading.charAt(end - 1))) {
            end--;
        }
        return heading.substring(0, end);
    }

    public static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
