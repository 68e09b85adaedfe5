package org.seriation.io.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.seriation.compare.Outcome;
import org.seriation.io.text.CsvOutput;

/** A comparison as CSV: a row for each combination, with each metric's mean and standard deviation. */
public final class ComparisonCsv {
    private ComparisonCsv() {}

    public static void write(List<Outcome> outcomes, Writer out) throws IOException {
        CsvOutput csv = new CsvOutput(out);
        for (String setting : List.of(
                "formulation",
                "network",
                "solver",
                "mu_level",
                "columns_of_y",
                "projection_iterations",
                "status",
                "runs")) {
            csv.text(setting);
        }
        for (ComparisonColumn column : ComparisonColumn.ALL) {
            String name = column.key().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
            csv.text(name).text(name + "_sd");
        }
        // A comparison of relaxations alone ends at the message.
        List<ComparisonColumn> scores = ComparisonColumn.scores(outcomes);
        csv.text("message");
        if (!scores.isEmpty()) {
            csv.text("method").text("criterion").text("shape");
        }
        for (ComparisonColumn score : scores) {
            String name = "score_" + score.key().replace('-', '_');
            csv.text(name).text(name + "_sd");
        }
        csv.row();
        for (Outcome outcome : outcomes) {
            csv.text(outcome.formulation())
                    .text(outcome.network().orElse(""))
                    .text(outcome.solver().orElse(""))
                    .number(outcome.muLevel().orElse(Double.NaN))
                    .number(ComparisonJson.orNaN(outcome.columnsOfY()))
                    .number(ComparisonJson.orNaN(outcome.projectionIterations()))
                    .text(ComparisonColumn.status(outcome, outcome.status()))
                    .number(outcome.trials().size());
            figures(outcome, ComparisonColumn.ALL, csv);
            csv.text(outcome.message());
            if (!scores.isEmpty()) {
                csv.text(outcome.method())
                        .text(outcome.criterion().orElse(""))
                        .text(outcome.shape().toString());
            }
            figures(outcome, scores, csv);
            csv.row();
        }
    }

    private static void figures(Outcome outcome, List<ComparisonColumn> columns, CsvOutput csv) throws IOException {
        for (ComparisonColumn column : columns) {
            csv.number(column.exactMean(outcome).orElse(Double.NaN));
            csv.number(column.deviation(outcome).orElse(Double.NaN));
        }
    }
}
