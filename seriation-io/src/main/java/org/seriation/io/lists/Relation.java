package org.seriation.io.lists;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.seriation.io.text.LabelFinder;

/** What a stratigraphic relation, read as "unit relation other", says of the unit's age. */
enum Relation {
    YOUNGER("above, over, overlies, covers, seals, cuts, truncates, fills, fill of, abuts, butts, after, later than,"
            + " younger than"),
    OLDER("below, under, underlies, overlain by, covered by, sealed by, cut by, truncated by, filled by, filled with,"
            + " abutted by, butted by, before, earlier than, older than"),
    EQUAL("equals, equal to, same as, contemporary with, correlates with, bonds with, bonded with, bonded to");

    /** As headings, these describe the units that are listed under them, as on a context sheet. */
    private static final Set<String> OF_THE_LISTED =
            Set.of("above", "below", "over", "under", "before", "after", "earlier", "later", "older", "younger");

    private final String phrases;

    Relation(String phrases) {
        this.phrases = phrases;
    }

    /** Ignores case and spacing, a leading "is", and the want of a final "than", "to" or "with". */
    static Optional<Relation> named(String phrase) {
        String key = phrase.equals("=") ? "equals" : LabelFinder.key(phrase).replaceFirst("^is", "");
        for (Relation relation : values()) {
            List<String> keys = List.of(relation.phrases.replace(" ", "").split(",", -1));
            if (keys.contains(key)
                    || keys.contains(key + "than")
                    || (relation == EQUAL && (keys.contains(key + "to") || keys.contains(key + "with")))) {
                return Optional.of(relation);
            }
        }
        return Optional.empty();
    }

    /** Returns how a row's unit relates to those that it lists under a heading. */
    static Optional<Relation> heading(String heading) {
        return named(heading)
                .map(relation -> !OF_THE_LISTED.contains(LabelFinder.key(heading))
                        ? relation
                        : relation == OLDER ? YOUNGER : OLDER);
    }

    static String known() {
        return "for a younger unit, " + YOUNGER.phrases + "; for an older one, " + OLDER.phrases
                + "; and for one of the same age, " + EQUAL.phrases;
    }
}
