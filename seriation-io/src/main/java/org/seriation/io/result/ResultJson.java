package org.seriation.io.result;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.seriation.Constraint;
import org.seriation.Measure;
import org.seriation.Positions;
import org.seriation.RelaxationSummary;
import org.seriation.Result;
import org.seriation.Score;
import org.seriation.Table;
import org.seriation.Transform;
import org.seriation.io.Dataset;

/** A result as JSON. The long lists come last, so that the top of the file is readable. */
public final class ResultJson {
    private static final int SCHEMA = 1;

    private final Dataset dataset;
    private final Result result;
    private final JsonOutput json;

    private ResultJson(Dataset dataset, Result result, JsonOutput json) {
        this.dataset = dataset;
        this.result = result;
        this.json = json;
    }

    public static void write(Dataset dataset, Result result, Duration reading, Writer out) throws IOException {
        new ResultJson(dataset, result, new JsonOutput(out)).write(reading);
    }

    private void write(Duration reading) throws IOException {
        json.number("schema", SCHEMA);
        json.text("input", dataset.name());
        json.text("kind", dataset.kind().toString());
        json.text("similarity", result.measure().map(Measure::toString).orElse(dataset.similarityName()));
        json.texts(
                "transforms",
                result.transforms().stream().map(Transform::toString).toList());
        json.number(
                "neighbours",
                result.neighbours().isPresent() ? result.neighbours().getAsInt() : Double.NaN);
        json.text("shape", result.shape().toString());
        json.text("method", result.method().orElse(null));
        criterion();
        scores();
        relaxation();
        seconds(reading);
        List<String> warnings = new ArrayList<>(dataset.warnings());
        warnings.addAll(result.warnings());
        json.texts("warnings", warnings);
        brokenConstraints();
        recovery();
        json.texts("order", result.labels());
        positions();
        columnOrder();
        json.finish();
    }

    private void criterion() throws IOException {
        Score score = result.criterion();
        JsonWriter field = json.field("criterion").beginObject();
        json.text("name", score.name());
        json.number("value", score.value());
        json.number("lowerBound", score.lowerBound());
        json.number("gap", score.gap());
        json.number("attained", score.attained());
        json.field("loose").value(score.loose());
        json.field("optimal").value(score.optimal());
        field.endObject();
    }

    private void scores() throws IOException {
        JsonWriter field = json.field("scores").beginObject();
        for (Map.Entry<String, OptionalDouble> score : result.scores().entrySet()) {
            json.number(score.getKey(), score.getValue());
        }
        field.endObject();
        json.number("twoSum", result.twoSum());
        json.number("lowerBound", result.lowerBound());
        json.number("gap", result.gap());
        json.field("optimal").value(result.optimal());
        json.field("cutShort").value(result.cutShort());
        json.number(
                "rScore", result.rScore().isPresent() ? (double) result.rScore().getAsLong() : Double.NaN);
        json.number("kendallTau", result.kendallTau());
        json.number("violatedConstraints", result.brokenConstraints().size());
    }

    private void relaxation() throws IOException {
        JsonWriter field = json.field("relaxation");
        if (result.relaxation().isEmpty()) {
            field.nullValue();
            return;
        }
        RelaxationSummary relaxation = result.relaxation().get();
        field.beginObject();
        json.text("formulation", relaxation.formulation());
        json.text("network", relaxation.network().orElse(null));
        json.text("solver", relaxation.solver().orElse(null));
        json.text("status", relaxation.status().toString());
        json.number("mu", relaxation.mu());
        json.number("objective", relaxation.objective());
        json.field("variables").value(relaxation.variables());
        json.field("constraints").value(relaxation.constraints());
        json.field("iterations").value(relaxation.iterations());
        json.seconds("seconds", relaxation.elapsed());
        field.endObject();
    }

    private void recovery() throws IOException {
        if (result.recovery().isPresent()) {
            JsonWriter field = json.field("recovery").beginObject();
            json.texts("solveFlags", result.recovery().get().solveFlags());
            CertaintyOutput.json(result, dataset.similarity().labels(), json);
            field.endObject();
        }
    }

    private void seconds(Duration reading) throws IOException {
        JsonWriter field = json.field("seconds").beginObject();
        json.seconds("read", reading);
        json.seconds("solve", result.elapsed());
        json.seconds("total", reading.plus(result.elapsed()));
        field.endObject();
    }

    private void brokenConstraints() throws IOException {
        JsonWriter field = json.field("brokenConstraints").beginArray();
        for (Constraint constraint : result.brokenConstraints()) {
            field.beginObject();
            json.text("constraint", constraint.toString());
            json.text("origin", constraint.origin().orElse(null));
            field.endObject();
        }
        field.endArray();
    }

    private void positions() throws IOException {
        JsonWriter field = json.field("positions").beginObject();
        Positions positions = result.order().positions();
        List<String> labels = dataset.similarity().labels();
        for (int object = 0; object < labels.size(); object++) {
            field.name(labels.get(object)).value(positions.of(object));
        }
        field.endObject();
    }

    private void columnOrder() throws IOException {
        if (dataset.table().isEmpty()) {
            json.field("columnOrder").nullValue();
            return;
        }
        Table table = dataset.table().get();
        List<String> labels = new ArrayList<>();
        for (int column : dataset.columnOrder(result.order()).toArray()) {
            labels.add(table.columnLabels().get(column));
        }
        json.texts("columnOrder", labels);
    }
}
