package org.seriation.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.cli.CommandTest.LINE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest {
    @TempDir
    Path folder;

    private Path input;

    @BeforeEach
    void writeInput() throws IOException {
        input = Files.writeString(folder.resolve("line.csv"), LINE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --solver fist         | fista
            --network bubble      | odd-even
            --formulation simplex | permutahedron
            --kind matrix         | distance
            --similarity near     | jaccard
            --refine hard         | thorough
            --format xml          | json
            --mu 2                | from 0 to 1
            --time-limit soon     | 500ms
            --time-limit -1       | above zero
            --columns-of-y many   | 4n
            --threads 0           | thread
            --tolerance NaN       | tolerance
            --encoding runes      | UTF-8
            --constrains a.txt    | Did you mean --constraints
            --plot a.jpg          | .png or .svg
            --reordered -         | name of a file
            --output a.xlsx       | --reordered
            --truth absent.txt    | absent.txt: no such file
            --plugin-path absent  | absent: no such file
            """)
    void badUsageSaysWhatWouldDo(String flag, String mention) {
        Outcome.of(Stream.concat(Stream.of("solve", input), Stream.of(flag.split(" ")))
                        .toArray())
                .failed(2, mention);
    }

    @Test
    void aMissingOrMisspeltCommandIsBadUsage() {
        Outcome.of().failed(2, "solve, recover, score");
        Outcome.of("solv", input).failed(2, "Did you mean solve");
        Outcome.of("solve").failed(2, "INPUT");
        Outcome.of("generate", "lattice").failed(2, "markov");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--output", "--reordered", "--report"})
    void noOutputOverwritesAnInputUnderAnyName(String flag) throws IOException {
        Path known = Files.writeString(folder.resolve("known.txt"), "a < b\n");
        Path soft = Files.createSymbolicLink(folder.resolve("soft.csv"), input);
        Path hard = Files.createLink(folder.resolve("hard.csv"), input);
        for (Path output : new Path[] {input, folder.resolve("./line.csv"), soft, hard, known}) {
            Outcome.of("solve", input, "--constraints", known, flag, output).failed(2, "would overwrite");
        }
        Outcome.of("score", input, "--order", known, flag, known).failed(2, "would overwrite --order");
        Outcome.of("solve", input, "--truth", known, flag, known).failed(2, "would overwrite --truth");
        assertThat(input).hasContent(LINE);
        assertThat(known).hasContent("a < b\n");
    }

    @Test
    void twoOutputsCannotShareAFileThatDoesNotExistYet() throws IOException {
        Path file = folder.resolve("new.csv");
        Path throughFolder =
                Files.createSymbolicLink(folder.resolve("here"), folder).resolve("new.csv");
        Path dangling = Files.createSymbolicLink(folder.resolve("link.csv"), file);
        for (Path other : new Path[] {file, throughFolder, dangling}) {
            Outcome.of("solve", input, "--output", file, "--reordered", other).failed(2, "would overwrite --output");
        }
        assertThat(file).doesNotExist();
    }

    @Test
    void anUnwritableOutputIsRefusedBeforeTheInputIsRead() {
        Outcome.withInput("", "solve", "-", "--output", folder.resolve("absent/a.csv"))
                .failed(2, "folder does not exist");
        Outcome.withInput("", "solve", "-", "--report", folder).failed(2, "it is a folder");
        Outcome.withInput("", "export", "-", "--output", input.resolve("a.mps")).failed(2, "folder does not exist");
    }

    @Test
    void aContradictionLeavesTheOutputWhole() throws IOException {
        Path cycle = Files.writeString(folder.resolve("cycle.txt"), "a < b\nb < a\n");
        Path output = Files.writeString(folder.resolve("order.csv"), "earlier work");
        Outcome.of("solve", input, "--constraints", cycle, "--output", output).failed(3, "a < b", "line 2");
        assertThat(output).hasContent("earlier work");
    }

    @Test
    void aShortageOfMemorySaysHowToGiveMore() {
        report(new IllegalStateException(new OutOfMemoryError())).failed(2, "JAVA_OPTS=-Xmx");
        Outcome.of("generate", "markov", "--n", 2_000_000_000, "--samples", 1000, "-o", folder)
                .failed(2, "needs a heap of about", "JAVA_OPTS=-Xmx");
    }

    @Test
    void aBugIsReportedWithoutATraceOrControlCharacters() {
        report(new StackOverflowError("\u001b[2J")).failed(1, "internal error", "\\u001b[2J");
    }

    @Test
    void aFullDiskIsAnErrorButAReaderThatLeavesIsNot() {
        assertThat(solveIntoStreamThatSays("No space left on device")).isEqualTo(2);
        assertThat(solveIntoStreamThatSays("Broken pipe")).isZero();
    }

    private int solveIntoStreamThatSays(String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(message);
            }
        };
        return Main.run(terminal(failing, OutputStream.nullOutputStream()), "solve", input.toString());
    }

    private static Outcome report(Throwable failure) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        return new Outcome(Failures.report(failure, terminal(out, err)), out.toString(UTF_8), err.toString(UTF_8));
    }

    private static Terminal terminal(OutputStream out, OutputStream err) {
        return new Terminal(InputStream.nullInputStream(), out, err, UTF_8, false);
    }
}
