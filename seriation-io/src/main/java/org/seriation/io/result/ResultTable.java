package org.seriation.io.result;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seriation.RelaxationSummary;
import org.seriation.Result;
import org.seriation.Score;
import org.seriation.api.Shape;
import org.seriation.api.Status;
import org.seriation.io.Dataset;
import org.seriation.io.lists.GroupLayer;
import org.seriation.io.terminal.Printable;
import org.seriation.io.terminal.TextTable;

/** A result for people to read. It holds no times, so one seed gives one text. */
public final class ResultTable {
    private static final String POSITION = "position";

    private ResultTable() {}

    public static void write(Dataset dataset, Result result, Writer out) throws IOException {
        List<GroupLayer> layers =
                GroupLayer.of(result.constraints(), dataset.similarity().labels());
        List<String> labels = result.labels();
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put("label", dataset.similarity().labels()::get);
        if (!layers.isEmpty()) {
            columns.put("group", object -> GroupLayer.namesOf(object, layers));
        }
        CertaintyOutput.of(result).ifPresent(certainty -> {
            columns.put(
                    "90% interval",
                    object -> certainty.interval(object).from() + ".."
                            + certainty.interval(object).to());
            if (certainty.segments().size() > 1) {
                columns.put("segment", object -> Integer.toString(certainty.segment(object)));
            }
            if (!certainty.misfits().isEmpty()) {
                columns.put("misfit", object -> certainty.misfits().getOrDefault(object, ""));
            }
        });
        List<IntFunction<String>> cells = List.copyOf(columns.values());
        List<String> headings = List.copyOf(columns.keySet());
        int[] widths = new int[cells.size() - 1];
        Arrays.setAll(
                widths,
                k -> IntStream.range(0, labels.size())
                        .map(object ->
                                Printable.text(cells.get(k).apply(object)).length())
                        .reduce(headings.get(k).length(), Math::max));
        out.write(line(POSITION, headings::get, widths));
        for (int position = 1; position <= labels.size(); position++) {
            int object = result.order().objectAt(position);
            out.write(line(Integer.toString(position), k -> cells.get(k).apply(object), widths));
        }
        out.write('\n');
        TextTable scores = scores(dataset, result);
        CertaintyOutput.of(result).ifPresent(certainty -> CertaintyOutput.summary(certainty, scores));
        scores.write(out);
    }

    /** Pads all but the last cell that has text. */
    private static String line(String position, IntFunction<String> cell, int[] widths) {
        StringBuilder line =
                new StringBuilder(" ".repeat(Math.max(0, POSITION.length() - position.length()))).append(position);
        int padding = 2;
        for (int k = 0; k <= widths.length; k++) {
            String text = Printable.text(cell.apply(k));
            if (k == 0 || !text.isEmpty()) {
                line.append(" ".repeat(padding)).append(text);
                padding = 0;
            }
            padding += k < widths.length ? widths[k] - text.length() + 2 : 0;
        }
        return line.append('\n').toString();
    }

    private static TextTable scores(Dataset dataset, Result result) {
        TextTable table = new TextTable();
        table.add("kind", dataset.kind().toString());
        table.add("similarity", Printable.similarity(dataset.similarityName(), result));
        if (result.shape() != Shape.LINE) {
            table.add("shape", result.shape().toString());
        }
        result.relaxation()
                .map(ResultTable::method)
                .or(result::method)
                .ifPresent(method -> table.add("method", method));
        Score score = result.criterion();
        table.add(
                Printable.criterion(score.name()),
                Printable.number(score.value()) + (result.cutShort() ? " (cut short)" : ""));
        bound(score, table);
        StringJoiner others = new StringJoiner(", ");
        result.scores().forEach((name, value) -> {
            if (!name.equals(score.name()) && value.isPresent()) {
                others.add(Printable.criterion(name) + " " + Printable.number(value.getAsDouble()));
            }
        });
        if (others.length() > 0) {
            table.add("other scores", others.toString());
        }
        if (result.rScore().isPresent()) {
            table.add("R-score", Long.toString(result.rScore().getAsLong()));
        }
        if (result.kendallTau().isPresent()) {
            table.add("Kendall's tau", Printable.rounded(result.kendallTau().getAsDouble(), 4));
        }
        if (!result.constraints().isEmpty()) {
            int broken = result.brokenConstraints().size();
            long stated = result.constraints().stream()
                    .filter(any -> any.groupName().isEmpty())
                    .count();
            table.add("constraints", (stated - broken) + " kept, " + broken + " broken");
        }
        return table;
    }

    private static void bound(Score score, TextTable table) {
        if (score.lowerBound().isEmpty()) {
            if (score.loose()) {
                table.add("lower bound", "none (--bound tight would find one)");
            }
            return;
        }
        table.add(
                "lower bound",
                Printable.number(score.lowerBound().getAsDouble())
                        + (score.loose() ? " (--bound tight would raise it)" : ""));
        if (score.gap().orElseThrow() == 0) {
            table.add("gap", score.optimal() ? "0% (optimal)" : "0%");
            return;
        }
        double gap = 100 * score.gap().orElseThrow();
        table.add(
                "gap", (gap < 0.001 ? "under 0.001" : Printable.rounded(gap, 3)) + "% between the score and the bound");
        score.attained()
                .ifPresent(share -> table.add(
                        "attained", Printable.share(share) + " of the way from a random order's score to the bound"));
    }

    private static String method(RelaxationSummary relaxation) {
        return relaxation.formulation()
                + (relaxation.network().isPresent()
                        ? " on " + relaxation.network().get()
                        : "")
                + (relaxation.solver().isPresent()
                        ? " by " + relaxation.solver().get()
                        : "")
                + (relaxation.status() == Status.OPTIMAL ? "" : " (" + relaxation.status() + ")");
    }
}
