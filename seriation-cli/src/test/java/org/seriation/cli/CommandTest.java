package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    static final Path GRAVES = Path.of("../examples/munsingen.csv");
    static final Path HODSON = Path.of("../examples/munsingen-hodson.txt");
    static final Path KNOWN = Path.of("../examples/munsingen-constraints.txt");
    /** Five points on a line, in the order c a e b d. */
    static final String LINE = ",a,b,c,d,e\na,0,5,1,9,2\nb,5,0,6,4,3\nc,1,6,0,10,3\nd,9,4,10,0,7\ne,2,3,3,7,0\n";

    @TempDir
    Path folder;

    @Test
    void hodsonsOrderHasThePublishedScoresAndKeepsTheExampleConstraints() {
        Outcome scored = Outcome.of("score", GRAVES, "--order", HODSON, "--constraints", KNOWN, "--format", "json")
                .succeededQuietly();
        assertThat(scored.number("twoSum")).isEqualTo(77040);
        assertThat(scored.number("rScore")).isEqualTo(289);
        assertThat(scored.number("violatedConstraints")).isZero();
    }

    @Test
    void solvingKeepsTheConstraints() {
        Outcome solved = Outcome.of("solve", GRAVES, "--constraints", KNOWN, "--truth", HODSON, "--format", "json")
                .succeededQuietly();
        assertThat(solved.order()).hasSize(59).startsWith("1").endsWith("59").containsSubsequence("5", "15", "25");
        assertThat(solved.number("twoSum")).isBetween(solved.number("lowerBound"), 77040.0);
        assertThat(solved.number("kendallTau")).isGreaterThan(0.7);
        assertThat(solved.relaxation("solver")).isEqualTo("fista");
    }

    @Test
    void drawsTheTypeOfPlotThatIsAskedForOrSaysWhyNot() throws IOException {
        Path plot = folder.resolve("plot.svg");
        Outcome.withInput(LINE, "solve", "-", "--plot", plot, "--plot-type", "battleship")
                .failed(ExitCode.BAD_INPUT, "read as distance");
        Outcome.withInput(LINE, "solve", "-", "--plot", plot, "--plot-type", "intervals")
                .failed(ExitCode.BAD_INPUT, "needs recover");
        Outcome.withInput(LINE, "solve", "-", "--plot-type", "circle").failed(ExitCode.BAD_INPUT, "needs --plot");
        assertThat(plot).doesNotExist();

        Outcome.of("score", GRAVES, "--order", HODSON, "--plot", plot, "--plot-type", "battleship")
                .succeeded();
        assertThat(Files.readString(plot)).contains("battleship diagram");
        Outcome recovered = Outcome.withInput(LINE, "recover", "-", "--plot", plot, "--plot-type", "intervals")
                .succeeded();
        assertThat(Files.readString(plot)).contains("90% intervals");
        assertThat(recovered.err()).doesNotContain("--plot");
    }

    @Test
    void readsStandardInputAndSaysHowItWasUnderstood() {
        Outcome solved =
                Outcome.withInput(LINE, "solve", "-", "--format", "csv").succeeded();
        assertThat(solved.out()).isEqualTo("position,label,input_position\n1,c,3\n2,a,1\n3,e,5\n4,b,2\n5,d,4\n");
        assertThat(solved.err()).contains("kind distance, similarity range");
        Outcome.withInput(LINE, "solve", "-", "--format", "csv", "--quiet").succeededQuietly();
    }

    @Test
    void inspectsAnInputEvenIfItIsRefused() {
        String table = "n,code,p,q\n1,k7,3,0\n2,k9,1,4\n3,k2,0,5\n";
        Outcome shown = Outcome.withInput(table, "inspect", "-", "--label-column", "code", "--input-format", "text")
                .succeededQuietly();
        assertThat(shown.out()).contains("3 objects by 2 columns", "column 2 'code'", "--kind", "k9");
        Outcome refused = Outcome.withInput(table.replace("1,4", "1,four"), "inspect", "-");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.out()).contains("--delimiter");
        assertThat(refused.err()).contains("line 3, column 4");
    }

    @Test
    void itsOwnCsvCanBeScored() throws IOException {
        Path order = folder.resolve("order.csv");
        assertThat(Outcome.withInput(LINE, "solve", "-", "-o", order)
                        .succeeded()
                        .out())
                .isEmpty();
        assertThat(Files.readString(order)).startsWith("position,label");
        Outcome scored = Outcome.withInput(LINE, "score", "-", "--order", order, "--format", "json")
                .succeeded();
        assertThat(scored.order()).containsExactly("c", "a", "e", "b", "d");
    }

    @Test
    void passesOnTheFlagsOfTheReader() {
        String table = "site;p;q;\"r,s\";t\nA;1,5;2;9;0\nB;0;2,5;9;1\nC;0;0;9;4\n";
        Outcome solved = Outcome.withInput(
                        table,
                        "solve",
                        "-",
                        "--transpose",
                        "--ignore",
                        "\"r,s\",B",
                        "--header",
                        "--labels",
                        "--no-edge-list",
                        "--delimiter",
                        "semicolon",
                        "--decimal",
                        ",",
                        "--encoding",
                        "UTF-8",
                        "--kind",
                        "features",
                        "--similarity",
                        "cosine",
                        "--format",
                        "json")
                .succeeded();
        assertThat(solved.order()).containsExactlyInAnyOrder("p", "q", "t");
        assertThat(solved.json().getAsJsonArray("columnOrder")).hasSize(2);
        assertThat(solved.json().get("similarity").getAsString()).isEqualTo("cosine");
    }

    @ParameterizedTest
    @CsvSource({"1,1", "3,3", "n,5", "4n,20"})
    void columnsOfYMayBeAMultipleOfN(String flag, int columns) {
        assertThat(birkhoffObjective(flag))
                .isEqualTo(birkhoffObjective(columns))
                .isNotEqualTo(birkhoffObjective(columns + 1));
    }

    private static String birkhoffObjective(Object columns) {
        return Outcome.withInput(
                        LINE,
                        "solve",
                        "-",
                        "--formulation",
                        "birkhoff-vector",
                        "--columns-of-y",
                        columns,
                        "--format",
                        "json")
                .succeeded()
                .relaxation("objective");
    }

    @Test
    void writesEveryKindOfOutput() throws IOException {
        Path report = folder.resolve("my report.html");
        Outcome.withInput(
                        LINE,
                        "solve",
                        "-",
                        "--report",
                        report,
                        "--plot",
                        folder.resolve("plot.svg"),
                        "--reordered",
                        folder.resolve("sorted.csv"),
                        "--output",
                        folder.resolve("result.json"))
                .succeeded();
        assertThat(Files.readString(report)).contains("seriate solve - --report");
        assertThat(Files.readString(folder.resolve("plot.svg"))).contains("<svg");
        assertThat(Files.readAllLines(folder.resolve("sorted.csv")).get(0)).endsWith(",c,a,e,b,d");
        assertThat(Files.readString(folder.resolve("result.json"))).contains("\"schema\": 1");
    }

    @Test
    void theCommandInAReportIsQuotedForAShell() {
        assertThat(Action.typed(List.of("solve", "it's here.csv", "", "$HOME", "a=1,b")))
                .isEqualTo("seriate solve 'it'\\''s here.csv' '' '$HOME' a=1,b");
    }

    @Test
    void gapsThatStayBrokenAreListedWithExitFour() throws IOException {
        // The windows can all be filled, so no contradiction is seen, yet 1 and 2 would both have to be first.
        Path gaps = Files.writeString(
                folder.resolve("gaps.txt"), "3 in 1..4\n4 in 1..4\n1 + 2 <= 3\n1 + 2 <= 4\n2 + 2 <= 3\n2 + 2 <= 4\n");
        Outcome solved = Outcome.of("solve", GRAVES, "--constraints", gaps, "--format", "json");
        assertThat(solved.code()).as(solved.err()).isEqualTo(4);
        assertThat(solved.order()).hasSize(59);
        assertThat(solved.json().getAsJsonArray("brokenConstraints"))
                .isNotEmpty()
                .allSatisfy(broken -> assertThat(solved.err())
                        .contains(broken.getAsJsonObject().get("constraint").getAsString()));

        Outcome rough = Outcome.of("solve", GRAVES, "--constraints", gaps, "--refine", "none")
                .succeeded();
        assertThat(rough.err()).contains("warning", "breaks");
    }

    @ParameterizedTest
    @CsvSource({"covariance,csv", "covariance,npy", "samples,csv", "samples,npy"})
    void generatedDataAreOrderedByThePrintedCommand(String matrix, String extension) throws IOException {
        String command = Outcome.of(
                        "generate",
                        "markov",
                        "--n",
                        40,
                        "--constraints",
                        60,
                        "--matrix",
                        matrix,
                        "--output",
                        folder.resolve("chain." + extension))
                .succeededQuietly()
                .out();
        assertThat(Files.readAllLines(folder.resolve("chain-constraints.txt"))).hasSize(1 + 60);
        Object[] arguments = Stream.concat(Stream.of(command.strip().split(" ")).skip(1), Stream.of("--format", "json"))
                .toArray();
        Outcome solved = Outcome.of(arguments).succeeded();
        assertThat(solved.order()).hasSize(40);
        assertThat(solved.number("kendallTau")).isGreaterThan(0.8);
    }

    @Test
    void exportTakesItsFormatFromTheFlagOrTheName() throws IOException {
        assertThat(Outcome.withInput(LINE, "export", "-").succeeded().out()).contains("QUADOBJ", "ENDATA");
        assertThat(Outcome.withInput(LINE, "export", "-", "--format", "lp")
                        .succeeded()
                        .out())
                .containsIgnoringCase("subject to");
        Outcome.withInput(LINE, "export", "-", "--output", folder.resolve("line.LP"))
                .succeeded();
        assertThat(Files.readString(folder.resolve("line.LP"))).containsIgnoringCase("subject to");
    }

    @Test
    void everyCommandsHelpLeadsWithExamples() {
        assertThat(Outcome.of("--help").succeededQuietly().out())
                .startsWith("Examples:")
                .contains("Order the objects");
        for (String command : Main.wholeParser().getSubcommands().keySet()) {
            String help = Outcome.of(command, "--help").succeededQuietly().out();
            assertThat(help.lines().limit(2).toList())
                    .satisfiesExactly(
                            first -> assertThat(first).isEqualTo("Examples:"),
                            second -> assertThat(second).contains("seriate " + command));
            assertThat(Outcome.of("help", command).out()).isEqualTo(help);
        }
    }

    @Test
    void helpShowsEachFlagOnceAndTheMainOnesFirst() {
        assertThat(Outcome.of("solve", "--help").out())
                .containsSubsequence("Start with:", "--constraints=", "--report=", "Effort:", "--mu=", "Other:");
        Main.wholeParser()
                .getSubcommands()
                .forEach((name, command) -> assertThat(
                                Outcome.of(name, "--help").out().lines())
                        .filteredOn(line -> line.matches("( {6}|  -\\w, )--.*"))
                        .hasSameSizeAs(command.getCommandSpec().options())
                        .doesNotHaveDuplicates());
    }

    @Test
    void theManualHasEveryFlag() throws IOException {
        String manual = Files.readString(Path.of("../docs/command-line.md"));
        for (String command : List.of("solve", "score", "export", "generate", "plugins")) {
            Main.wholeParser()
                    .getSubcommands()
                    .get(command)
                    .getCommandSpec()
                    .options()
                    .forEach(option -> assertThat(manual).contains("`" + option.longestName()));
        }
    }
}
