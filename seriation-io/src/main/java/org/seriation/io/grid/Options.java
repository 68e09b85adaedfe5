package org.seriation.io.grid;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.Kind;

/** What the user has said about an input. Null leaves a choice to the readers, which never change a field. */
public final class Options implements Cloneable {
    public @Nullable Kind kind;
    public @Nullable String similarity;
    public @Nullable String columns;
    public List<String> ignore = List.of();
    public List<String> setAside = List.of();
    public @Nullable String format;
    public @Nullable String labelColumn;
    public @Nullable String sheet;
    public boolean transpose;
    public @Nullable Boolean header;
    public @Nullable Boolean rowLabels;
    public @Nullable Boolean edgeList;
    public @Nullable Character delimiter;
    public @Nullable Character decimal;
    public @Nullable Charset encoding;

    @Override
    public Options clone() {
        try {
            return (Options) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
