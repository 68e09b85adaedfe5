package org.seriation.io.select;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.seriation.io.grid.Headings;

/** The headings of columns that describe an object, and are not among the things counted in it. */
final class AttributeNames {
    /** Measures that are no less so beside another word, as in {@code burial_depth}. */
    private static final Set<String> PLAIN = Set.copyOf(
            Headings.words(
                    "latitude longitude easting northing altitude elevation depth length width height temperature salinity"
                            + " conductivity precipitation rainfall inclination orientation sex posture preservation richness"));

    /** Place, time, habitat and bookkeeping, in English and the larger European languages. */
    private static final Set<String> MEASURES = Set.copyOf(
            Headings.words(
                    "lat lon long lng coord coordinate utm alt elev slope aspect exposition exposure area distance position"
                            + " pos start end chr chrom chromosome bp year yr month day date time age temp ph moisture"
                            + " cover deckung recouvrement"
                            + " layer phase period stratum replicate rep block transect quadrat releve relev\u00e9 plot id nr"
                            + " jahr monat datum alter tiefe h\u00f6he seeh\u00f6he meeresh\u00f6he fl\u00e4che neigung breite"
                            + " l\u00e4nge temperatur ann\u00e9e annee profondeur pente temp\u00e9rature a\u00f1o fecha altitud"
                            + " latitud longitud profundidad pendiente anno altitudine latitudine longitudine jaar diepte hoogte"));

    /** Words that may stand beside those: units, and what was measured. */
    private static final Set<String> QUALIFIERS = Set.copyOf(Headings.words(
            "x y c m cm mm km m2 m\u00b2 km2 ha ft asl masl dd deg degree degrees decimal cal ka bc ad in of no num"
                    + " number mean avg min max mid top bottom annual water sea soil air gene site sample sampling station"
                    + " survey collection size total tree shrub herb moss"));

    private static final List<String> PLACE_OR_YEAR =
            Headings.words("latitude longitude lat lon long lng easting northing year");

    private static final Set<String> TEXTS = Set.copyOf(
            Headings.words(
                    "name names label description note notes comment comments remark remarks source reference author observer country region locality location site"
                            + " group class type category habitat symbol strand annotation taxonomy lineage kingdom domain phylum order family genus species"));

    private AttributeNames() {}

    /** Returns the measure that a heading such as {@code Altitude (m)} names, or nothing. {@code day1} names none. */
    static String measure(String heading) {
        int bracket = Math.max(heading.indexOf('('), heading.indexOf('['));
        String measure = "";
        int strangers = 0;
        for (String part :
                Headings.parts((bracket > 0 ? heading.substring(0, bracket) : heading).replace("pH", "ph"))) {
            if (PLAIN.contains(part) || (MEASURES.contains(part) && measure.isEmpty())) {
                measure = part;
            } else if (!MEASURES.contains(part) && !QUALIFIERS.contains(part)) {
                // A number or a letter makes it one of a series.
                strangers += part.length() > 2 && !Character.isDigit(part.charAt(0)) ? 1 : 2;
            }
        }
        return strangers <= (PLAIN.contains(measure) ? 1 : 0) ? measure : "";
    }

    /** Says whether a heading names a coordinate or a year, which a table of measurements seldom counts among them. */
    static boolean namesPlaceOrYear(String heading) {
        return PLACE_OR_YEAR.contains(measure(heading));
    }

    /** Says whether a heading is a usual one for text that nobody would take for data. */
    static boolean namesText(String heading) {
        return !Collections.disjoint(TEXTS, Headings.parts(heading))
                || !measure(heading).isEmpty()
                || Headings.namesLabels(heading);
    }
}
