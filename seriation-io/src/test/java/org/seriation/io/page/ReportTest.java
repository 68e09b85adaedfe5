package org.seriation.io.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seriation.Certainty;
import org.seriation.Constraint;
import org.seriation.MarkovChain;
import org.seriation.Order;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.Similarity;
import org.seriation.api.Shape;
import org.seriation.compare.Comparison;
import org.seriation.compare.Outcome;
import org.seriation.io.Dataset;
import org.seriation.io.Finds;
import org.seriation.io.InputReader;
import org.seriation.io.Kind;
import org.seriation.io.Report;

class ReportTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>{}&amp;'";
    private static Browser browser;

    private Path file;

    /** Starts the browser here and not once for all, so that without one each test is reported as skipped. */
    @BeforeEach
    void start(@TempDir Path folder) {
        browser = browser == null ? new Browser() : browser;
        file = folder.resolve("report.html");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void showsATableWithItsScoresAndConstraintsAndKeepsLabelsAsText() throws IOException {
        String csv = "grave,pots,pins,<b>\nb,1,7,2\n\"" + HOSTILE + "\",9,1,0\n墓,0,2,8\n";
        Dataset dataset = InputReader.defaults()
                .kind(Kind.ABUNDANCE)
                .read(new ByteArrayInputStream(csv.getBytes(UTF_8)), "<img src=x>");
        Result result = Seriation.of(dataset.similarity())
                .require(Constraint.before("b", "墓").from(HOSTILE), Constraint.last(HOSTILE))
                .truth(Order.of(1, 0, 2))
                .score(Order.of(1, 0, 2));
        Report.write(dataset, result, "seriate score " + HOSTILE, file);

        browser.open(file);

        assertThat(browser.hover(0, 0.1, 0.5)).containsExactly("b", "pins", "7");
        assertThat(browser.hover(1, 0.1, 0.1)).containsExactly(HOSTILE, "pots", "9");
        assertThat(browser.hover(1, 0.9, 0.9)).containsExactly("墓", "<b>", "8");
        assertThat(browser.texts("#order li")).containsExactly(HOSTILE, "b", "墓");
        assertThat(browser.texts("#scores dt"))
                .containsExactly("2-SUM", "Lower bound", "Gap to the bound", "R-score", "Kendall's tau");
        assertThat(Double.parseDouble(browser.texts("#scores .value").get(0)))
                .isCloseTo(result.twoSum(), withinPercentage(0.001));
        assertThat(browser.texts("#constraints td"))
                .containsExactly(
                        "broken", Constraint.last(HOSTILE).toString(), "1", "", "holds", "b < 墓", "2 and 3", HOSTILE);
        assertThat(browser.texts("#warnings li")).isNotEmpty().containsAll(result.warnings());
        assertThat(browser.texts("h1, #command code")).containsExactly("<img src=x>", "seriate score " + HOSTILE);
        assertThat(browser.all("img")).isEmpty();
        browser.assertQuiet();
    }

    @Test
    void aRecoveredOrderOpensWithItsVerdictAndListsWhatDoesNotFit() throws IOException {
        Dataset dataset = Finds.withAMixture(HOSTILE);
        Result result = Seriation.of(dataset.similarity())
                .require(
                        Constraint.before("p2", "p8"),
                        Constraint.before("p9", "p20"),
                        Constraint.before("p12", "p27"),
                        Constraint.before("p25", "p5").from(HOSTILE))
                .shape(Shape.LINE)
                .resamples(20)
                .recover();
        Certainty certainty = result.recovery().orElseThrow().certainty().orElseThrow();
        Report.write(dataset, result, "", file);

        browser.open(file);

        assertThat(browser.texts("section:first-of-type .sentence")).containsExactly(certainty.verdict());
        assertThat(browser.texts("#misfits td:first-child"))
                .contains(HOSTILE)
                .hasSize(certainty.misfits().size());
        assertThat(browser.texts("#misfits td:last-child"))
                .containsExactlyInAnyOrderElementsOf(certainty.misfits().values());
        assertThat(browser.texts("#doubts tbody tr:first-child td"))
                .startsWith("p25 < p5")
                .endsWith(HOSTILE);
        assertThat(browser.all("#pictures polygon")).hasSize(certainty.misfits().size());
        assertThat(browser.texts("#intervals title"))
                .hasSize(result.order().size())
                .anyMatch(hint -> hint.startsWith(HOSTILE));
        assertThat(browser.texts("#battleship text")).contains("t0", "Total");
        assertThat(browser.all("#circle, img")).isEmpty();
        browser.assertQuiet();
    }

    @Test
    void aSolvedCircleIsDrawnAsOneWithNoVerdict() throws IOException {
        Dataset dataset = Finds.cycle(12);
        Result result = Seriation.of(dataset.similarity()).shape(Shape.CIRCLE).solve();
        Report.write(dataset, result, "", file);

        browser.open(file);

        assertThat(browser.texts("#circle text")).containsSequence(result.labels());
        assertThat(browser.evaluate("""
            const labels = [...document.querySelectorAll('#circle text')].slice(0, 12).map((label) => label.getBoundingClientRect());
            const ring = document.querySelector('#circle image').getBoundingClientRect();
            const out = (box) => Math.hypot(box.x + box.right - ring.x - ring.right, box.y + box.bottom - ring.y - ring.bottom);
            return labels.every((box) => out(box) > ring.width && out(box) < 1.15 * ring.width)"""))
                .as("every label is just outside the rim")
                .isEqualTo(true);
        assertThat(browser.all("#verdict, #intervals, #battleship")).isEmpty();
        browser.assertQuiet();
    }

    @Test
    void binsALargeMatrixAndCutsItsOrderShort() throws IOException {
        int n = 35_000;
        Similarity.Builder path = Similarity.builder(n);
        for (int i = 1; i < n; i++) {
            path.set(i - 1, i, 1e60);
        }
        Similarity similarity = path.build();
        Result result = Seriation.of(similarity)
                .cancelWhen(() -> true)
                .score(Order.identity(n).reversed());
        Report.write(Dataset.of("path", similarity), result, "", file);

        browser.open(file);

        List<String> tip = browser.hover(1, 0.9, 0.1);
        assertThat(tip.get(0)).matches("3\\d00 … 3\\d01");
        assertThat(tip.get(2)).isEqualTo("0");
        // A block of 100 objects holds 99 edges among its 4950 pairs.
        assertThat(browser.hover(1, 0.498, 0.498).get(2)).isEqualTo("2e+58");
        assertThat(browser.evaluate("return [...document.querySelectorAll('#order li')].at(-1).textContent"))
                .isEqualTo("1");
        assertThat(Files.size(file)).isLessThan(300_000);
        browser.assertQuiet();
    }

    @Test
    void showsAComparisonWithItsCurvesAndPictures() throws IOException {
        MarkovChain chain = MarkovChain.generate(20, 50, 1);
        List<Outcome> rows = Comparison.of(chain.similarity())
                .formulations("spectral", "permutahedron")
                .muLevels(0, 0.9)
                .truth(chain.truth())
                .randomConstraints(10)
                .runs(2)
                .warmUp(false)
                .scoreIterates(true)
                .run();
        Report.write(Dataset.of("chain", chain.similarity()), rows, "seriate compare", file);

        browser.open(file);

        List<String> names = rows.stream().map(Outcome::name).toList();
        assertThat(browser.texts("#table td:first-child")).isEqualTo(names);
        assertThat(browser.texts("#key button")).isEqualTo(names);
        assertThat(browser.hover(3, 0.02, 0.02).get(0))
                .isEqualTo(rows.get(2).trials().get(0).result().labels().get(0));
        assertThat(chartsWithTheSecondColour()).isEqualTo(3L);
        browser.all("#key button").get(1).click();
        browser.hover(0, 0.5, 0.5);
        assertThat(chartsWithTheSecondColour()).isEqualTo(0L);
        browser.assertQuiet();
    }

    private static Object chartsWithTheSecondColour() {
        return browser.evaluate("""
            return [...document.querySelectorAll('.chart canvas')].filter((chart) => {
                const copy = new OffscreenCanvas(chart.width, chart.height).getContext('2d');
                copy.drawImage(chart, 0, 0);
                return new Uint32Array(copy.getImageData(0, 0, chart.width, chart.height).data.buffer).includes(0xff005ed5);
            }).length""");
    }
}
