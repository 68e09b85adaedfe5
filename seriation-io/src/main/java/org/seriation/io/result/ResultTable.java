package org.seriation.io.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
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
    private static final String LABEL = "label";

    private ResultTable() {}

    public static void write(Dataset dataset, Result result, Writer out) throws IOException {
        List<GroupLayer> layers =
                GroupLayer.of(result.constraints(), dataset.similarity().labels());
        List<String> labels = result.labels();
        int width =
                layers.isEmpty() ? 0 : labels.stream().mapToInt(String::length).reduce(LABEL.length(), Math::max);
        out.write(POSITION + "  " + beside(LABEL, width, layers.isEmpty() ? "" : "group") + "\n");
        for (int position = 1; position <= labels.size(); position++) {
            String digits = Integer.toString(position);
            out.write(" ".repeat(Math.max(0, POSITION.length() - digits.length())));
            String groups = GroupLayer.namesOf(result.order().objectAt(position), layers);
            out.write(digits + "  " + Printable.text(beside(labels.get(position - 1), width, groups)) + "\n");
        }
        out.write('\n');
        scores(dataset, result).write(out);
    }

    private static String beside(String label, int width, String groups) {
        return groups.isEmpty() ? label : label + " ".repeat(width - label.length() + 2) + groups;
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
        table.add("gap", Printable.rounded(100 * score.gap().orElseThrow(), 3) + "% between the score and the bound");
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
