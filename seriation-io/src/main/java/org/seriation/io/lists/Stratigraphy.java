package org.seriation.io.lists;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seriation.Constraint;
import org.seriation.io.InputException;
import org.seriation.io.text.Notes;

/**
 * A Harris matrix, and the constraints that it puts on the units that are in the data. Older units come first.
 *
 * <p>Equal units are one deposit: they share their relations and stand together. A unit that is not in the data passes
 * its relations on, which takes one breadth-first search through such units from each deposit.
 */
final class Stratigraphy {
    private static final int MOST_CITED = 6;

    private final Names names;
    private final Notes notes;
    private final Map<String, Unit> units = new LinkedHashMap<>();

    private static final class Unit {
        final String name;
        final boolean present;
        final List<Link> younger = new ArrayList<>();

        /** This unit and its equals. They all hold the same list. */
        List<Unit> deposit = new ArrayList<>(List.of(this));

        int equatedOn;

        Unit(String name, boolean present) {
            this.name = name;
            this.present = present;
        }
    }

    private record Link(Unit older, Unit younger, int line) {}

    /** The last link of a way from one deposit to another. */
    private record Way(Link link, @Nullable Way before) {}

    Stratigraphy(Names names, Notes notes) {
        this.names = names;
        this.notes = notes;
    }

    void add(String unit, Relation relation, String other, int line) {
        Unit subject = unit(unit);
        Unit object = unit(other);
        switch (relation) {
            case OLDER -> subject.younger.add(new Link(subject, object, line));
            case YOUNGER -> object.younger.add(new Link(object, subject, line));
            case EQUAL -> equate(subject, object, line);
        }
    }

    /** Returns the units that are not in the data. */
    List<String> absent() {
        return units.values().stream()
                .filter(unit -> !unit.present)
                .map(unit -> unit.name)
                .toList();
    }

    List<Constraint> constraints() throws InputException {
        if (!units.isEmpty() && absent().size() == units.size()) {
            throw notes.error("none of its units is in the data: " + names.unknown(absent().get(0)));
        }
        List<Constraint> constraints = new ArrayList<>();
        for (Unit unit : units.values()) {
            if (unit == unit.deposit.get(0)) {
                List<String> equals =
                        present(unit).stream().map(equal -> equal.name).toList();
                if (equals.size() > 1) {
                    constraints.add(Constraint.together(equals).from(notes.origin(unit.equatedOn)));
                }
                follow(unit, constraints);
            }
        }
        return constraints;
    }

    private Unit unit(String typed) {
        String known = names.find(typed);
        return units.computeIfAbsent(known == null ? typed : known, name -> new Unit(name, known != null));
    }

    private static void equate(Unit unit, Unit other, int line) {
        if (unit.deposit.get(0) != other.deposit.get(0)) {
            unit.equatedOn = unit.equatedOn == 0 ? line : unit.equatedOn;
            other.equatedOn = other.equatedOn == 0 ? line : other.equatedOn;
            for (Unit joined : other.deposit) {
                unit.deposit.add(joined);
                joined.deposit = unit.deposit;
            }
        }
    }

    private static List<Unit> present(Unit unit) {
        return unit.deposit.stream().filter(equal -> equal.present).toList();
    }

    /** Puts a deposit before the nearest younger ones that are in the data. */
    private void follow(Unit origin, List<Constraint> constraints) throws InputException {
        List<Unit> sources = present(origin);
        List<Way> ways = new ArrayList<>();
        Set<Unit> reached = new HashSet<>();
        extend(null, origin, ways, reached);
        for (int k = 0; k < ways.size(); k++) {
            Way way = ways.get(k);
            Unit end = way.link().younger();
            List<Unit> targets = present(end);
            if (targets.isEmpty() && end.deposit.get(0) == origin) {
                // The solver never hears of these units, so it could not report this.
                throw notes.error("its relations go round in a circle, so " + Notes.quote(end.name)
                        + " would be older than itself (" + cited(way, end, end) + ")");
            } else if (targets.isEmpty()) {
                extend(way, end, ways, reached);
            }
            for (Unit older : sources) {
                for (Unit younger : targets) {
                    constraints.add(Constraint.before(older.name, younger.name).from(cited(way, older, younger)));
                }
            }
        }
    }

    private static void extend(@Nullable Way way, Unit end, List<Way> ways, Set<Unit> reached) {
        for (Unit equal : end.deposit) {
            for (Link link : equal.younger) {
                if (reached.add(link.younger().deposit.get(0))) {
                    ways.add(new Way(link, way));
                }
            }
        }
    }

    /** Returns the lines of a way, and the units that it passes through. */
    private String cited(Way way, Unit older, Unit younger) {
        List<String> through = new ArrayList<>();
        Unit next = younger;
        Link link = way.link();
        for (Way step = way; step != null; step = step.before()) {
            link = step.link();
            if (link.younger() != next) {
                through.add(0, equality(link.younger(), next));
            }
            if (step.before() != null) {
                through.add(0, link.older().name + " on " + notes.at(link.line()));
            }
            next = link.older();
        }
        if (next != older) {
            through.add(0, equality(older, next));
        }
        String shown = String.join(", ", through.subList(0, Math.min(MOST_CITED, through.size())));
        return notes.origin(link.line())
                + (through.isEmpty() ? "" : ", through " + shown)
                + (through.size() > MOST_CITED ? " and " + (through.size() - MOST_CITED) + " more" : "");
    }

    private String equality(Unit unit, Unit other) {
        return unit.name + " = " + other.name + " on " + notes.at(Math.max(unit.equatedOn, other.equatedOn));
    }
}
