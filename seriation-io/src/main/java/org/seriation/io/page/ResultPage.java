package org.seriation.io.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.seriation.Certainty;
import org.seriation.Constraint;
import org.seriation.Positions;
import org.seriation.RelaxationSummary;
import org.seriation.Result;
import org.seriation.api.Shape;
import org.seriation.io.Dataset;
import org.seriation.io.picture.Battleship;
import org.seriation.io.picture.Dendrogram;
import org.seriation.io.picture.Gallery;
import org.seriation.io.picture.IntervalChart;
import org.seriation.io.picture.Marks;
import org.seriation.io.picture.Panel;
import org.seriation.io.picture.Ring;
import org.seriation.io.picture.Size;
import org.seriation.io.result.CertaintyOutput;
import org.seriation.io.terminal.Printable;
import org.seriation.io.text.Figures;

/** The report on one order. */
public final class ResultPage {
    /** Longer lists are cut, so that a browser can open the page. */
    private static final int LONGEST_LIST = 20_000;

    private static final int KEPT_AT_EACH_END = 1200;
    private static final int BLOCK = 120;

    private final Page page;
    private final Result result;
    private final List<String> labels;

    private ResultPage(Page page, Result result, List<String> labels) {
        this.page = page;
        this.result = result;
        this.labels = labels;
    }

    public static String html(Dataset dataset, Result result, String command) {
        Dataset grouped = dataset.constraints().isEmpty() ? dataset.withConstraints(result.constraints()) : dataset;
        Gallery gallery = new Gallery(grouped, List.of(result.order()), Size.HALF_PAGE);
        Page page = new Page(
                gallery.title(),
                gallery.summary() + "; similarity: " + Printable.similarity(dataset.similarityName(), result));
        ResultPage sections = new ResultPage(page, result, dataset.similarity().labels());
        Optional<CertaintySections> findings = CertaintyOutput.of(result)
                .map(certainty -> new CertaintySections(page, result, certainty, sections.labels));
        findings.ifPresent(CertaintySections::verdict);
        page.warnings(Stream.concat(dataset.warnings().stream(), result.warnings().stream())
                .distinct()
                .toList());
        findings.ifPresent(CertaintySections::exceptions);
        if (result.shape() == Shape.CIRCLE) {
            page.chart("circle", "The circle", new Ring(grouped, result));
        }
        if (findings.isPresent()) {
            page.chart("intervals", "How sure each position is", new IntervalChart(grouped, result));
        }
        page.section("pictures", "Before and after", () -> sections.pictures(gallery));
        if (Battleship.suits(dataset)) {
            page.chart("battleship", "Battleship diagram", new Battleship(grouped, result));
        }
        page.section("scores", "Scores", sections::scores);
        page.section("order", "The order", sections::order);
        if (!result.constraints().isEmpty()) {
            page.section("constraints", "Constraints", sections::constraints);
        }
        page.command(command);
        return page.finish(List.of("report.css"), List.of("hover.js"));
    }

    private void pictures(Gallery gallery) {
        Marks marks = Marks.of(result);
        page.note("A good order gathers the dark cells into a band from corner to corner."
                + (result.shape() == Shape.CIRCLE ? " On a circle it carries on in the other two corners." : "")
                + " Point at a cell for its labels and value. " + String.join(" ", marks.notes()));
        page.add("<div class=\"pair\">\n");
        HoverFigure.add(page, "Before", gallery.before());
        Panel after = gallery.after(0, marks);
        if (result.tree().isEmpty()) {
            HoverFigure.add(page, "After", after);
        } else {
            HoverFigure.add(
                    page, "After, with the tree of clusters", after.heatmap(), new Dendrogram(after, result.tree()));
        }
        page.add("</div>\n");
        HoverFigure.addLegend(page, gallery);
    }

    private void scores() {
        ScoreCards.add(page, result);
        result.relaxation().ifPresent(relaxation -> page.note(method(relaxation)));
    }

    private String method(RelaxationSummary relaxation) {
        return "Found in " + Figures.significant(result.elapsed().toNanos() / 1e9, 2) + " s"
                + (result.cutShort() ? ", cut short" : "")
                + ". Formulation: " + relaxation.formulation()
                + relaxation.network().map(name -> "; network: " + name).orElse("")
                + relaxation.solver().map(name -> "; solver: " + name).orElse("")
                + "; the relaxation's status: " + relaxation.status() + ".";
    }

    private void order() {
        int n = labels.size();
        String mirror = " The mirror image scores the same: the data alone cannot say which end comes first.";
        String turn = " A circle can start anywhere, and run either way.";
        page.note("Each position, with its label in bold"
                + (CertaintyOutput.of(result).isPresent() ? " and its 90% interval." : ".")
                + (!result.constraints().isEmpty() ? "" : result.shape() == Shape.CIRCLE ? turn : mirror));
        if (n > LONGEST_LIST) {
            page.note("The first and last " + Figures.grouped(KEPT_AT_EACH_END) + " of " + Figures.grouped(n)
                    + " objects. The command's own output lists them all.");
        }
        page.add("<div class=\"scroll\" tabindex=\"0\">\n");
        if (n > LONGEST_LIST) {
            positions(1, KEPT_AT_EACH_END);
            positions(n - KEPT_AT_EACH_END + 1, n);
        } else {
            positions(1, n);
        }
        page.add("</div>\n");
    }

    /** Lists in blocks, so that each block's columns can be read without scrolling. */
    private void positions(int first, int last) {
        Optional<Certainty> certainty = CertaintyOutput.of(result);
        for (int start = first; start <= last; start += BLOCK) {
            page.add("<ol class=\"order\" start=\"{}\">", start);
            for (int position = start; position <= Math.min(last, start + BLOCK - 1); position++) {
                int object = result.order().objectAt(position);
                page.add("<li");
                certainty.ifPresent(
                        known -> page.add(" data-interval=\"{}\"", IntervalChart.span(known.interval(object))));
                page.add("><bdi>{}</bdi></li>", labels.get(object));
            }
            page.add("</ol>\n");
        }
    }

    private void constraints() {
        Set<Constraint> broken = new HashSet<>(result.brokenConstraints());
        List<Constraint> listed = new ArrayList<>(result.brokenConstraints());
        result.constraints().stream()
                .filter(kept -> !broken.contains(kept) && kept.groupName().isEmpty())
                .forEach(listed::add);
        page.note("The order keeps "
                + Figures.grouped(listed.size() - result.brokenConstraints().size()) + " of "
                + Figures.counted(listed.size(), "constraint") + "."
                + (broken.isEmpty() ? "" : " Broken ones come first.")
                + (listed.size() > LONGEST_LIST ? " The first " + Figures.grouped(LONGEST_LIST) + " are shown." : ""));
        page.table(List.of("State", "Constraint", "Positions", "Source"), () -> rows(listed, broken));
    }

    private void rows(List<Constraint> listed, Set<Constraint> broken) {
        Positions positions = result.order().positions();
        Map<String, List<String>> groups = Constraint.groups(result.constraints());
        Map<String, String> spans = new HashMap<>();
        for (Constraint constraint : listed.subList(0, Math.min(listed.size(), LONGEST_LIST))) {
            StringJoiner found = new StringJoiner(" and ");
            if (constraint.gap().isPresent()) {
                for (String side : constraint.labels()) {
                    found.add(spans.computeIfAbsent(side, name -> span(List.of(name), groups, positions)));
                }
            } else {
                found.add(span(constraint.labels(), groups, positions));
            }
            String state = broken.contains(constraint) ? "broken" : "holds";
            page.add(
                    "<tr><td class=\"{}\">{}</td><td><code>{}</code></td><td>{}</td><td>{}</td></tr>\n",
                    state,
                    state,
                    constraint,
                    found,
                    constraint.origin().orElse(""));
        }
    }

    /** Returns the first and last position of some objects and groups. */
    private String span(List<String> names, Map<String, List<String>> groups, Positions positions) {
        IntSummaryStatistics span = names.stream()
                .flatMap(name -> groups.getOrDefault(name, List.of(name)).stream())
                .mapToInt(label -> positions.of(labels.indexOf(label)))
                .summaryStatistics();
        return Figures.grouped(span.getMin())
                + (span.getMax() > span.getMin() ? "–" + Figures.grouped(span.getMax()) : "");
    }
}
