package org.seriation.io.kinds;

import java.io.IOException;
import java.util.Map;
import org.seriation.Order;
import org.seriation.io.text.CellOutput;

/** An input's own values, with those that came from codes spelled as the codes again. */
final class Spelled extends Original {
    private final Original values;
    private final Map<Double, String> spellings;

    private Spelled(Original values, Map<Double, String> spellings) {
        this.values = values;
        this.spellings = spellings;
    }

    static Original of(Original values, Map<Double, String> spellings) {
        return spellings.isEmpty() ? values : new Spelled(values, spellings);
    }

    @Override
    public void write(Order rows, Order columns, CellOutput out) throws IOException {
        values.write(rows, columns, new CellOutput() {
            @Override
            public CellOutput text(String text) throws IOException {
                out.text(text);
                return this;
            }

            @Override
            public CellOutput number(double value) throws IOException {
                String code = spellings.get(value);
                if (code == null) {
                    out.number(value);
                } else {
                    out.text(code);
                }
                return this;
            }

            @Override
            public void endRow() throws IOException {
                out.endRow();
            }
        });
    }
}
