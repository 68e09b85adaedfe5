package org.seriation.io.kinds;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.seriation.io.grid.Attribute;
import org.seriation.io.text.CellOutput;

/** Adds attributes to a table as it is written. The table has a header, and each other row starts with a label. */
public final class CarriedColumns implements CellOutput {
    /** Numbers that read back as they were typed. Any other, such as 007, stays text. */
    private static final Pattern NUMBER =
            Pattern.compile("0|-?[1-9]\\d{0,6}|-?(0|[1-9]\\d{0,6})\\.(?!000)\\d{0,6}[1-9]");

    private final CellOutput out;
    private final List<String> labels;
    private final List<Attribute> attributes;
    private final boolean inPlace;
    private boolean header = true;
    private int object;
    private int written;
    private int carried;

    /** The attributes follow the labels, unless each is to stand {@code inPlace}, in the column that it came from. */
    public CarriedColumns(CellOutput out, List<String> labels, List<Attribute> attributes, boolean inPlace) {
        this.out = out;
        this.labels = labels;
        this.attributes = attributes.stream()
                .sorted(Comparator.comparingInt(Attribute::place))
                .toList();
        this.inPlace = inPlace;
    }

    @Override
    public CellOutput text(String text) throws IOException {
        object = written == 0 ? labels.indexOf(text) : object;
        out.text(text);
        written++;
        carry(!inPlace);
        return this;
    }

    @Override
    public CellOutput number(double value) throws IOException {
        out.number(value);
        written++;
        carry(false);
        return this;
    }

    @Override
    public void endRow() throws IOException {
        carry(true);
        out.endRow();
        header = false;
        written = 0;
        carried = 0;
    }

    private void carry(boolean all) throws IOException {
        for (; carried < attributes.size() && (all || attributes.get(carried).place() <= written + 1); written++) {
            Attribute attribute = attributes.get(carried++);
            String cell = header ? attribute.heading() : attribute.cells().get(object);
            if (!header && NUMBER.matcher(cell).matches()) {
                out.number(Double.parseDouble(cell));
            } else {
                out.text(cell);
            }
        }
    }
}
