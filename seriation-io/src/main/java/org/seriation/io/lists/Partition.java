package org.seriation.io.lists;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.seriation.Constraint;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Notes;

/** Names a group for each value of a column, and keeps each together. An object with no value is left free. */
public final class Partition {
    private Partition() {}

    /**
     * Returns the groups as they first appear.
     *
     * @param values each object's cell
     * @param heading the column's, which goes before each value if some value is also a label
     * @param origin says where an object's cell is
     */
    public static Statements of(LabelFinder labels, List<String> values, String heading, IntFunction<String> origin) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        List<String> free = new ArrayList<>();
        for (int object = 0; object < values.size(); object++) {
            String value = LabelFinder.fold(values.get(object));
            if (Listing.isBlank(value)) {
                free.add(labels.label(object));
            } else {
                groups.computeIfAbsent(value, name -> new ArrayList<>()).add(object);
            }
        }
        String prefix = "";
        while (clashes(prefix, groups.keySet(), labels)) {
            prefix += (heading.isEmpty() ? "group" : heading) + " ";
        }
        List<Constraint> constraints = new ArrayList<>();
        for (Map.Entry<String, List<Integer>> group : groups.entrySet()) {
            String name = prefix + group.getKey();
            String where = origin.apply(group.getValue().get(0));
            List<String> members = group.getValue().stream().map(labels::label).toList();
            constraints.add(Constraint.group(name, members).from(where));
            constraints.add(Constraint.together(name).from(where));
        }
        List<String> warnings = new ArrayList<>();
        if (!prefix.isEmpty()) {
            warnings.add("some groups have the names of objects, so each is called "
                    + Notes.quote(prefix + groups.keySet().iterator().next()) + " and so on");
        }
        if (!free.isEmpty()) {
            warnings.add("no group is given for " + Notes.count(free.size(), "object")
                    + ", which may stand anywhere between the groups: " + Notes.list(free));
        }
        return new Statements(constraints, warnings);
    }

    private static boolean clashes(String prefix, Iterable<String> values, LabelFinder labels) {
        for (String value : values) {
            if (labels.find(prefix + value) >= 0) {
                return true;
            }
        }
        return false;
    }
}
