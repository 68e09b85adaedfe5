package org.seriation.io.page;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seriation.Order;
import org.seriation.RelaxationSummary;
import org.seriation.Score;
import org.seriation.api.Status;
import org.seriation.compare.Outcome;
import org.seriation.compare.Trial;
import org.seriation.compare.Trial.Point;
import org.seriation.io.Dataset;
import org.seriation.io.picture.Gallery;
import org.seriation.io.picture.Size;
import org.seriation.io.result.ComparisonColumn;
import org.seriation.io.result.ComparisonJson;
import org.seriation.io.result.ComparisonTable;
import org.seriation.io.terminal.Printable;
import org.seriation.io.text.Figures;

/** The report on a comparison: its table, and the curves and picture of each combination's first run. */
public final class ComparisonPage {
    private static final String ON_RELAXATIONS =
            " Variables and constraints are the size of the program that the solver"
                    + " saw, and relaxing is the part of the seconds spent on it. Objectives can be compared only at the same mu"
                    + " and Y.";

    private final Page page;
    private final List<Outcome> outcomes;
    private final List<Outcome> solved;
    private final Gallery gallery;

    private ComparisonPage(Dataset dataset, List<Outcome> outcomes) {
        this.outcomes = outcomes;
        solved = outcomes.stream().filter(row -> !row.trials().isEmpty()).toList();
        List<Order> orders =
                solved.stream().map(row -> first(row).result().order()).toList();
        gallery = new Gallery(dataset, orders, Size.THUMBNAIL);
        page = new Page(gallery.title(), gallery.summary() + "; similarity: " + dataset.similarityName());
    }

    public static String html(Dataset dataset, List<Outcome> outcomes, String command) {
        ComparisonPage sections = new ComparisonPage(dataset, outcomes);
        Page page = sections.page;
        page.warnings(
                Stream.concat(dataset.warnings().stream(), outcomes.stream().flatMap(row -> row.warnings().stream()))
                        .distinct()
                        .toList());
        page.section("table", "Methods compared", sections::table);
        if (!sections.solved.isEmpty()) {
            page.section("curves", "Progress against time", sections::curves);
            page.section("pictures", "Each method's order", sections::pictures);
        }
        page.command(command);
        return page.finish(
                List.of("uPlot.min.css", "report.css"),
                List.of("LICENSE", "uPlot.iife.min.js", "curves.js", "hover.js"));
    }

    private void table() {
        List<ComparisonColumn> columns = ComparisonColumn.filledBy(outcomes);
        page.add("<div class=\"wide\" tabindex=\"0\"><table><thead><tr><th>method</th><th>status</th>");
        columns.forEach(column -> page.add("<th class=\"number\">{}</th>", column.heading()));
        page.add("</tr></thead><tbody>\n");
        outcomes.forEach(outcome -> row(outcome, columns));
        page.add("</tbody></table></div>\n");
        int runs = ComparisonTable.runs(outcomes);
        boolean relaxations =
                outcomes.stream().anyMatch(row -> !row.formulation().isEmpty());
        page.note((runs > 1 ? "Means of " + runs + " runs, ± the standard deviation. " : "")
                + "Lower is better for every criterion, the R-score and broken constraints; a tau of 1 is the true order."
                + (relaxations ? ON_RELAXATIONS : ""));
    }

    private void row(Outcome outcome, List<ComparisonColumn> columns) {
        page.add(
                "<tr><td>{}<small class=\"why\">{}</small></td><td class=\"{}\">{}</td>",
                outcome.name(),
                outcome.message(),
                outcome.status() == Status.OPTIMAL ? "holds" : "broken",
                ComparisonColumn.status(outcome, outcome.status()));
        for (ComparisonColumn column : columns) {
            String spread = column.spread(outcome);
            page.add(
                    "<td class=\"number\">{}<small>{}</small></td>",
                    column.mean(outcome),
                    spread.isEmpty() ? "" : "± " + spread);
        }
        page.add("</tr>\n");
    }

    private void curves() {
        page.note("The first run of each method; early values may lie off the charts."
                + " Point at a name to pick out its curve, and click to hide it;"
                + " drag across a chart to zoom, and double-click to return.");
        page.add("<div class=\"charts\">\n");
        List<String> criteria = solved.get(0).criteria();
        if (criteria.isEmpty()) {
            chart("2-SUM of the order so far", "linear", row -> first(row).twoSumCurve());
        }
        criteria.forEach(name -> chart(name + " of the order so far", "linear", row -> scores(row, name)));
        if (solved.stream().anyMatch(row -> !objectives(row).isEmpty())) {
            chart("Objective of the relaxation", "linear", ComparisonPage::objectives);
            chart("Relative distance from the final objective", "log", this::distances);
        }
        page.add("</div><div id=\"key\">");
        solved.forEach(row -> page.add("<button type=\"button\" aria-pressed=\"true\">{}</button>", row.name()));
        page.add("</div>\n");
    }

    private void chart(String caption, String scale, Function<Outcome, List<Point>> curve) {
        List<String> curves = solved.stream()
                .map(row -> ComparisonJson.pairs(curve.apply(row)))
                .toList();
        page.add(
                "<figure class=\"chart\" data-scale=\"{}\" data-curves=\"{}\"><figcaption>{}</figcaption></figure>\n",
                scale,
                curves,
                caption);
    }

    /** A row that minimised another criterion has only its last point. */
    private static List<Point> scores(Outcome row, String criterion) {
        Trial trial = first(row);
        return criterion.equals(trial.result().criterion().name())
                ? trial.criterionCurve()
                : List.of(new Point(
                        trial.elapsed().toNanos() / 1e9, trial.score(criterion).orElse(Double.NaN)));
    }

    private static List<Point> objectives(Outcome row) {
        return row.formulation().isEmpty() ? List.of() : first(row).objectiveCurve();
    }

    private List<Point> distances(Outcome row) {
        if (objectives(row).isEmpty()) {
            return List.of();
        }
        double goal = goal(row);
        return first(row).objectiveCurve().stream()
                .map(point -> new Point(point.seconds(), Math.abs(point.value() / goal - 1)))
                .filter(point -> point.value() > 0)
                .toList();
    }

    /** A solver that stopped early is measured against one that reached the optimum of the same program, if any did. */
    private double goal(Outcome row) {
        RelaxationSummary own = first(row).relaxation();
        Stream<RelaxationSummary> twins = solved.stream()
                .filter(other ->
                        other.columnsOfY().orElse(1) == row.columnsOfY().orElse(1))
                .flatMap(other -> first(other).result().relaxation().stream())
                .filter(other -> other.mu().equals(own.mu()));
        return Stream.concat(Stream.of(own), twins)
                .filter(other -> other.status() == Status.OPTIMAL)
                .findFirst()
                .orElse(own)
                .objective()
                .orElse(Double.NaN);
    }

    private void pictures() {
        page.note("The first run of each method. Point at a cell for its labels and value.");
        page.add("<div class=\"many\">\n");
        HoverFigure.add(page, "Input", gallery.before());
        for (int k = 0; k < solved.size(); k++) {
            Score score = first(solved.get(k)).result().criterion();
            String name = Printable.criterion(score.name());
            String caption = solved.get(k).name() + "\n" + name + " " + Figures.significant(score.value(), 5);
            HoverFigure.add(page, caption, gallery.after(k));
        }
        page.add("</div>\n");
        HoverFigure.addLegend(page, gallery);
    }

    private static Trial first(Outcome outcome) {
        return outcome.trials().get(0);
    }
}
