package org.seriation.io.result;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.seriation.RelaxationSummary;
import org.seriation.compare.Outcome;
import org.seriation.compare.Trial;
import org.seriation.io.Dataset;
import org.seriation.io.text.Figures;

/** A comparison as JSON: each combination's means and deviations, then each of its runs with its curves. */
public final class ComparisonJson {
    private static final int SCHEMA = 1;

    private final JsonOutput json;

    private ComparisonJson(JsonOutput json) {
        this.json = json;
    }

    public static void write(Dataset dataset, List<Outcome> outcomes, Writer out) throws IOException {
        JsonOutput json = new JsonOutput(out);
        json.number("schema", SCHEMA);
        json.text("input", dataset.name());
        json.text("kind", dataset.kind().toString());
        json.text("similarity", dataset.similarityName());
        json.texts("warnings", dataset.warnings());
        JsonWriter rows = json.field("rows").beginArray();
        for (Outcome outcome : outcomes) {
            rows.beginObject();
            new ComparisonJson(json).row(outcome);
            rows.endObject();
        }
        rows.endArray();
        json.finish();
    }

    /** Returns a curve as an array of pairs of seconds and value, on one line. */
    public static String pairs(List<Trial.Point> curve) {
        StringJoiner pairs = new StringJoiner(", ", "[", "]");
        for (Trial.Point point : curve) {
            if (Double.isFinite(point.value())) {
                pairs.add("[" + Figures.exact(point.seconds()) + ", " + Figures.exact(point.value()) + "]");
            }
        }
        return pairs.toString();
    }

    static double orNaN(OptionalInt value) {
        return value.isPresent() ? value.getAsInt() : Double.NaN;
    }

    private void row(Outcome outcome) throws IOException {
        json.text("method", outcome.method());
        json.text("criterion", outcome.criterion().orElse(null));
        json.text("shape", outcome.shape().toString());
        json.text("formulation", outcome.formulation().isEmpty() ? null : outcome.formulation());
        json.text("network", outcome.network().orElse(null));
        json.text("solver", outcome.solver().orElse(null));
        json.number("muLevel", outcome.muLevel());
        json.number("columnsOfY", orNaN(outcome.columnsOfY()));
        json.number("projectionIterations", orNaN(outcome.projectionIterations()));
        json.text("status", ComparisonColumn.status(outcome, outcome.status()));
        json.text("message", outcome.message().isEmpty() ? null : outcome.message());
        json.texts("warnings", outcome.warnings());
        means(outcome, ComparisonColumn.ALL);
        JsonWriter scores = json.field("scores").beginObject();
        means(outcome, ComparisonColumn.scores(List.of(outcome)));
        scores.endObject();
        JsonWriter runs = json.field("runs").beginArray();
        for (Trial trial : outcome.trials()) {
            runs.beginObject();
            run(outcome, trial);
            runs.endObject();
        }
        runs.endArray();
    }

    private void means(Outcome outcome, List<ComparisonColumn> columns) throws IOException {
        for (ComparisonColumn column : columns) {
            JsonWriter field = json.field(column.key());
            if (column.exactMean(outcome).isEmpty()) {
                field.nullValue();
            } else {
                field.beginObject();
                json.number("mean", column.exactMean(outcome));
                json.number("sd", column.deviation(outcome));
                field.endObject();
            }
        }
    }

    private void run(Outcome outcome, Trial trial) throws IOException {
        json.text("status", ComparisonColumn.status(outcome, trial.status()));
        values(trial, ComparisonColumn.ALL);
        JsonWriter scores = json.field("scores").beginObject();
        values(trial, ComparisonColumn.scores(List.of(outcome)));
        scores.endObject();
        Optional<RelaxationSummary> relaxation = trial.result().relaxation();
        json.number("lowerBound", trial.result().lowerBound());
        json.number("mu", relaxation.map(RelaxationSummary::mu).orElse(OptionalDouble.empty()));
        json.field("iterations")
                .value(relaxation.map(RelaxationSummary::iterations).orElse(null));
        json.field("objectiveCurve").jsonValue(pairs(trial.objectiveCurve()));
        json.field("twoSumCurve").jsonValue(pairs(trial.twoSumCurve()));
        json.field("criterionCurve").jsonValue(pairs(trial.criterionCurve()));
    }

    private void values(Trial trial, List<ComparisonColumn> columns) throws IOException {
        for (ComparisonColumn column : columns) {
            json.number(column.key(), column.of(trial));
        }
    }
}
