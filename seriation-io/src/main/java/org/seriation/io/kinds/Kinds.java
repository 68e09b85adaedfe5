package org.seriation.io.kinds;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Topic;

/** Settles an input's kind and similarity between what the user said and what was guessed. */
final class Kinds {
    static final List<Kind> TABLES = List.of(Kind.ABUNDANCE, Kind.INCIDENCE, Kind.FEATURES);

    private Kinds() {}

    static Guess<Kind> guess(Kind kind, String reason) {
        return Topic.KIND.guess(kind, kind.toString(), reason);
    }

    static Guess<Kind> stated(Kind kind) {
        return Topic.KIND.stated(kind, kind.toString());
    }

    /** Asking for a similarity that only another kind of table has is a way of stating that kind. */
    static Guess<Kind> suited(Guess<Kind> guess, @Nullable String similarity) {
        if (similarity != null
                && TABLES.contains(guess.value())
                && !guess.value().similarities().contains(similarity)) {
            for (Kind kind : TABLES) {
                if (kind.similarities().contains(similarity)) {
                    return guess(kind, "the similarity " + similarity + " is one of its own");
                }
            }
        }
        return guess;
    }

    static Guess<String> measure(Kind kind, @Nullable String stated, Notes notes) throws InputException {
        if (stated != null && !kind.similarities().contains(stated)) {
            throw notes.error("the kind " + kind + " has no similarity " + Notes.quote(stated) + ": choose "
                    + String.join(" or ", kind.similarities()) + ", or another --kind");
        }
        String usual = kind.similarities().get(0);
        return stated != null
                ? Topic.SIMILARITY.stated(stated, stated)
                : Topic.SIMILARITY.guess(usual, usual, "it is the default for " + kind);
    }
}
