package org.seriation.io;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seriation.io.kinds.Reading;
import org.seriation.io.result.InspectionText;
import org.seriation.io.text.Description;

/** How an input was understood: each guess with its reason, and a corner of the data. It is for people to read. */
public final class Inspection {
    private final String name;
    private final Description description;
    private final @Nullable Reading reading;
    private final @Nullable InputException refusal;

    Inspection(String name, Description description, @Nullable Reading reading, @Nullable InputException refusal) {
        this.name = name;
        this.description = description;
        this.reading = reading;
        this.refusal = refusal;
    }

    /** Returns why the input cannot be used, if it cannot. The guesses are then those that were made up to that point. */
    public Optional<InputException> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** Writes a line for each guess with the flag that overrides it, then the corner and the warnings. */
    public void write(Writer out) throws IOException {
        InspectionText.write(name, description, reading, out);
    }
}
