package org.seriation.io.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.seriation.Certainty;
import org.seriation.Result;
import org.seriation.io.text.CsvOutput;

/** An order as CSV, one object a row. */
public final class ResultCsv {
    private ResultCsv() {}

    public static void write(Result result, Writer out) throws IOException {
        CsvOutput csv = new CsvOutput(out);
        Optional<Certainty> certainty = CertaintyOutput.of(result);
        if (certainty.isPresent()) {
            csv.row("position", "label", "input_position", "earliest", "latest", "segment", "misfit");
        } else {
            csv.row("position", "label", "input_position");
        }
        List<String> labels = result.labels();
        for (int position = 1; position <= labels.size(); position++) {
            csv.number(position).text(labels.get(position - 1));
            int object = result.order().objectAt(position);
            csv.number(object + 1L);
            if (certainty.isPresent()) {
                CertaintyOutput.csv(certainty.get(), object, csv);
            }
            csv.endRow();
        }
    }
}
