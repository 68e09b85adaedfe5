package org.seriation.io.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.seriation.Constraint;

/** Named groups that share no member, which one strip or column can therefore show. */
public final class GroupLayer {
    /** The group of an object that is in none. */
    public static final int NONE = -1;

    /** More would crowd out the picture that they stand beside. */
    private static final int MOST_LAYERS = 3;

    private final List<String> names = new ArrayList<>();
    private final int[] groupOf;

    private GroupLayer(int objects) {
        groupOf = new int[objects];
        Arrays.fill(groupOf, NONE);
    }

    /** Deals the groups into layers, the largest first, so that an outer group is in an earlier layer than its parts. */
    public static List<GroupLayer> of(List<Constraint> constraints, List<String> labels) {
        List<Map.Entry<String, List<String>>> groups =
                new ArrayList<>(Constraint.groups(constraints).entrySet());
        groups.sort(Comparator.comparingInt(group -> -group.getValue().size()));
        List<GroupLayer> layers = new ArrayList<>();
        for (Map.Entry<String, List<String>> group : groups) {
            int[] members = group.getValue().stream()
                    .mapToInt(labels::indexOf)
                    .filter(object -> object >= 0)
                    .toArray();
            for (int k = 0; k < MOST_LAYERS; k++) {
                if (k == layers.size()) {
                    layers.add(new GroupLayer(labels.size()));
                }
                if (layers.get(k).takes(group.getKey(), members)) {
                    break;
                }
            }
        }
        return layers;
    }

    /** Lists an object's groups, the outermost first. */
    public static String namesOf(int object, List<GroupLayer> layers) {
        return layers.stream()
                .filter(layer -> layer.groupOf[object] != NONE)
                .map(layer -> layer.names.get(layer.groupOf[object]))
                .collect(Collectors.joining(", "));
    }

    public List<String> names() {
        return names;
    }

    /** Returns where an object's group is among the names, or {@link #NONE}. */
    public int groupOf(int object) {
        return groupOf[object];
    }

    private boolean takes(String name, int[] members) {
        if (Arrays.stream(members).anyMatch(member -> groupOf[member] != NONE)) {
            return false;
        }
        Arrays.stream(members).forEach(member -> groupOf[member] = names.size());
        return names.add(name);
    }
}
