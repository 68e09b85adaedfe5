package org.seriation.io.lists;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.text.LabelFinder;

/** What a constraint can be about: the objects' labels and, where no label matches, the names of groups. */
final class Names {
    final LabelFinder labels;
    private final List<String> groupNames;
    private final LabelFinder groups;

    Names(LabelFinder labels, List<String> groupNames) {
        this.labels = labels;
        this.groupNames = groupNames;
        groups = new LabelFinder(groupNames);
    }

    /** Returns the label or name that is meant, if there is one. */
    @Nullable
    String find(String typed) {
        int object = labels.find(typed);
        if (object >= 0) {
            return labels.label(object);
        }
        int group = groups.find(typed);
        return group < 0 ? null : groups.label(group);
    }

    boolean has(String typed) {
        return find(typed) != null;
    }

    /** Says that there is no such name, and which is nearest. */
    String unknown(String typed) {
        if (typed.isEmpty()) {
            return "a label is missing";
        }
        List<String> all = new ArrayList<>(groupNames);
        for (int object = 0; object < labels.size(); object++) {
            all.add(labels.label(object));
        }
        return new LabelFinder(all).unknown(groupNames.isEmpty() ? "object" : "object or group", typed);
    }
}
