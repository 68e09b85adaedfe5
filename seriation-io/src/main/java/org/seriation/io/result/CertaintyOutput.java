package org.seriation.io.result;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seriation.Certainty;
import org.seriation.Recovery;
import org.seriation.Result;
import org.seriation.io.terminal.TextTable;
import org.seriation.io.text.CsvOutput;

/** How sure a recovered order is, in each format of a result. */
public final class CertaintyOutput {
    private CertaintyOutput() {}

    public static Optional<Certainty> of(Result result) {
        return result.recovery().flatMap(Recovery::certainty);
    }

    /** Writes fields of the open object, which are null if nothing was resampled. */
    static void json(Result result, List<String> labels, JsonOutput json) throws IOException {
        Certainty certainty = of(result).orElse(null);
        json.number("resamples", certainty == null ? 0 : certainty.resamples());
        if (certainty == null) {
            for (String name : List.of(
                    "resampled",
                    "evidence",
                    "strength",
                    "verdict",
                    "misfits",
                    "misfitReasons",
                    "doubtedConstraints",
                    "segments",
                    "intervals")) {
                json.field(name).nullValue();
            }
            return;
        }
        json.text("resampled", certainty.resampled());
        json.text("evidence", certainty.evidence().toString());
        json.number("strength", certainty.strength());
        json.text("verdict", certainty.verdict());
        json.texts(
                "misfits",
                certainty.misfits().keySet().stream().map(labels::get).toList());
        JsonWriter field = json.field("misfitReasons").beginObject();
        for (Map.Entry<Integer, String> misfit : certainty.misfits().entrySet()) {
            json.text(labels.get(misfit.getKey()), misfit.getValue());
        }
        field.endObject();
        json.field("doubtedConstraints").beginArray();
        for (Certainty.Doubt doubt : certainty.doubts()) {
            field.beginObject();
            json.text("constraint", doubt.constraint().toString());
            json.text("origin", doubt.constraint().origin().orElse(null));
            json.number("cost", doubt.cost());
            json.number("share", doubt.share());
            field.endObject();
        }
        field.endArray();
        json.field("segments").beginArray();
        for (List<Integer> segment : certainty.segments()) {
            field.beginArray();
            for (int object : segment) {
                field.value(labels.get(object));
            }
            field.endArray();
        }
        field.endArray();
        json.field("intervals").beginObject();
        for (int object = 0; object < labels.size(); object++) {
            Certainty.Interval interval = certainty.interval(object);
            json.field(labels.get(object)).jsonValue("[" + interval.from() + ", " + interval.to() + "]");
        }
        field.endObject();
    }

    static void csv(Certainty certainty, int object, CsvOutput csv) throws IOException {
        Certainty.Interval interval = certainty.interval(object);
        csv.number(interval.from()).number(interval.to()).number(certainty.segment(object));
        csv.text(certainty.misfits().getOrDefault(object, ""));
    }

    static void summary(Certainty certainty, TextTable table) {
        table.add("evidence", certainty.evidence() + ". " + certainty.verdict());
        table.add("intervals", "90%, from " + certainty.resamples() + " resamples of the " + certainty.resampled());
        table.add("segments", Integer.toString(certainty.segments().size()));
        table.add("misfits", Integer.toString(certainty.misfits().size()));
        for (Certainty.Doubt doubt : certainty.doubts()) {
            table.add("in doubt", doubt.toString());
        }
    }
}
