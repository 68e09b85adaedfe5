package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seriation.Certainty;
import org.seriation.Order;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.api.Shape;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class ChartTest {
    private Path svg;
    private Path png;

    @BeforeEach
    void name(@TempDir Path folder) {
        svg = folder.resolve("chart.svg");
        png = folder.resolve("chart.png");
    }

    @Test
    void battleshipsAreCentredSharesOnOneScale() throws Exception {
        int[][] counts = {{0, 10, 30}, {200, 100, 100}, {0, 0, 0}, {3, 1, 0}};
        Dataset dataset = Finds.table(4, 3, (pit, type) -> counts[pit][type]);

        Plot.battleship(dataset, asGiven(dataset, Shape.LINE), svg);

        assertThat(texts("title")).hasSize(7);
        Element half = bar("p1, t0: 50%");
        Element most = bar("p3, t0: 75%");
        assertThat(number(most, "width")).isCloseTo(1.5 * number(half, "width"), within(0.2));
        assertThat(number(bar("p0, t2: 75%"), "width")).isEqualTo(number(most, "width"));
        assertThat(middle(most)).isCloseTo(middle(half), within(0.2));
        assertThat(texts("text")).containsSequence("Total", "40", "400", "0", "4", "t2", "t1", "t0");

        Plot.battleship(dataset.withColumnsKept(), asGiven(dataset, Shape.LINE), svg);
        assertThat(texts("text")).containsSequence("t0", "t1", "t2");
    }

    @Test
    void aLargeBattleshipDiagramSaysWhatItLeavesOut() throws Exception {
        Dataset dataset = Finds.table(1050, 120, (pit, type) -> type < 40 ? 1 : 2);

        Plot.battleship(dataset, asGiven(dataset, Shape.LINE), svg);

        assertThat(texts("text"))
                .contains("t40", "Each bar is the mean of about 5 objects.")
                .contains("The 80 commonest of 120 columns are shown. They hold 80% of the average row.")
                .doesNotContain("t39");
        assertThat(Files.size(svg)).isLessThan(1_500_000);
    }

    @Test
    void eachIntervalCoversItsPositionsAndABreakIsRuled() throws Exception {
        Dataset dataset =
                Finds.table(24, 20, (pit, type) -> (pit < 12) == (type < 10) ? Finds.count(pit % 12, type % 10) : 0);
        Result result = Seriation.of(dataset.similarity()).resamples(20).recover();
        Certainty certainty = result.recovery().orElseThrow().certainty().orElseThrow();

        Plot.intervals(dataset, result, svg);

        List<Element> bars = elements("title").stream()
                .map(title -> (Element) title.getParentNode())
                .toList();
        double left = bars.stream().mapToDouble(bar -> number(bar, "x")).min().orElseThrow();
        double place = 640.0 / 24;
        assertThat(bars).hasSize(24);
        for (int p = 0; p < 24; p++) {
            Certainty.Interval interval = certainty.interval(result.order().objectAt(p + 1));
            assertThat(number(bars.get(p), "x") - left).isCloseTo(place * (interval.from() - 1), within(0.2));
            assertThat(middle(bars.get(p)) - left)
                    .isCloseTo(place * (interval.from() - 1 + interval.to()) / 2, within(0.2));
        }
        assertThat(texts("text")).contains(certainty.verdict(), "S1", "S2");
        int above = certainty.segments().get(0).size();
        assertThat(elements("rect"))
                .filteredOn(rect -> rect.getAttribute("fill").equals("#d55e00"))
                .singleElement()
                .satisfies(rule -> assertThat(number(rule, "y"))
                        .isBetween(number(bars.get(above - 1), "y"), number(bars.get(above), "y")));
    }

    @Test
    void aCycleHasADarkRimAllTheWayRoundAndAnEmptyInside() throws Exception {
        Dataset dataset = Finds.cycle(20);

        Plot.circle(dataset, asGiven(dataset, Shape.CIRCLE), svg);
        Plot.circle(dataset, asGiven(dataset, Shape.CIRCLE), png);

        Element ring = elements("image").get(0);
        BufferedImage image = ImageIO.read(png.toFile());
        double radius = number(ring, "width") / 2;
        for (int pair = 0; pair < 20; pair++) {
            for (double share : new double[] {0.98, 0.5}) {
                double x = middle(ring) + share * radius * Math.sin(Math.PI * pair / 10);
                double y = number(ring, "y") + radius - share * radius * Math.cos(Math.PI * pair / 10);
                int green = image.getRGB((int) (2 * x), (int) (2 * y)) >> 8 & 0xff;
                assertThat(green < 128)
                        .as("dark at pair %d, radius %s", pair, share)
                        .isEqualTo(share > 0.9);
            }
        }
    }

    @Test
    void theSmallestTablesAreDrawn() throws Exception {
        for (int n = 1; n <= 3; n++) {
            Dataset dataset = Finds.table(n, 2, (pit, type) -> 1 + pit * type);
            Plot.battleship(dataset, asGiven(dataset, Shape.LINE), svg);
            assertThat(texts("title")).hasSize(2 * n);
            Plot.circle(Finds.cycle(n), asGiven(Finds.cycle(n), Shape.CIRCLE), svg);
            assertThat(texts("text")).contains(Integer.toString(n));
        }
    }

    @Test
    void refusesWhatCannotBeDrawn() {
        Dataset cycle = Finds.cycle(5);
        Result result = asGiven(cycle, Shape.LINE);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plot.battleship(cycle, result, svg))
                .withMessageContaining("read as similarity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plot.intervals(cycle, result, svg))
                .withMessageContaining("recover");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plot.circle(Finds.cycle(6), result, svg))
                .withMessageContaining("5 for 6");
        assertThat(svg).doesNotExist();
    }

    private static Result asGiven(Dataset dataset, Shape shape) {
        return Seriation.of(dataset.similarity())
                .shape(shape)
                .cancelWhen(() -> true)
                .score(Order.identity(dataset.similarity().size()));
    }

    private Element bar(String hint) throws Exception {
        return (Element) elements("title").get(texts("title").indexOf(hint)).getParentNode();
    }

    private static double middle(Element box) {
        return number(box, "x") + number(box, "width") / 2;
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    private List<String> texts(String tag) throws Exception {
        return elements(tag).stream().map(Node::getTextContent).toList();
    }

    private List<Element> elements(String tag) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(k -> (Element) found.item(k))
                .toList();
    }
}
