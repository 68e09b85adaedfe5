package org.seriation.io.picture;

import java.util.List;

/** A drawing of a result that can stand alone, on a {@link Sheet} or in a section of a report. */
public abstract class Chart extends Drawing {
    Chart() {}

    /** Returns how to read it and what it leaves out, in short sentences. */
    public abstract List<String> notes();
}
