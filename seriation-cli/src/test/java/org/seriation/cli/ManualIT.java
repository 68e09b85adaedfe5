package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The manual's commands run and print what it shows, its Java compiles and runs, and its links lead somewhere. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    private static final Path README = Shell.ROOT.resolve("README.md");

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void layOutAClone() throws Exception {
        shell = Shell.in(folder);
        Files.writeString(folder.resolve("seriate"), "#!/bin/sh\nexec '" + Shell.ROOT + "/seriate' \"$@\"\n");
        shell.run("chmod", "+x", "seriate").succeeded();
        shell.run("cp", "-R", Shell.ROOT.resolve("examples"), ".").succeeded();
    }

    @Test
    void theReadmesCommandsPrintWhatItShows() throws Exception {
        StringBuilder printed = new StringBuilder();
        for (String command : commands("./seriate")) {
            Outcome outcome = shell.run("sh", "-c", command).succeeded();
            assertThat(outcome.err().lines()).singleElement().asString().startsWith("seriate: chose");
            printed.append(outcome.out());
        }
        showsWhatTheReadmeDoes(printed.toString(), folder);
    }

    private static void showsWhatTheReadmeDoes(String printed, Path home) throws IOException {
        List<String> shown = blocks(README, "text").get(0).lines().toList();
        assertThat(printed.lines())
                .containsSubsequence(shown.stream()
                        .filter(line -> !line.strip().equals("..."))
                        .toList());
        assertThat(home.resolve("munsingen.html")).content().contains("The data run along a line");
    }

    @Test
    void theReadmesCommandWorksInTheSmallArchive() throws Exception {
        Path home = shell.unpack("-small");
        assertThat(home.resolve("README.md")).hasSameTextualContentAs(README);
        for (String command : commands("bin/seriate")) {
            showsWhatTheReadmeDoes(
                    Shell.in(home).run("sh", "-c", command).succeeded().out(), home);
        }
    }

    @Test
    void ciRunsTheReadmesTestCommand() throws IOException {
        assertThat(Files.readAllLines(Shell.ROOT.resolve(".ci/run")))
                .contains(commands("mvn").get(0));
    }

    @Test
    void theJavaCompilesAndRuns() throws Exception {
        String body = Stream.concat(
                        blocks(README, "java").stream(), blocks(Shell.ROOT.resolve("docs/library.md"), "java").stream())
                .collect(Collectors.joining("}\n{\n", "{\n", "}\n"));
        Files.writeString(folder.resolve("Manual.java"), """
                import static org.seriation.Constraint.*;
                import java.nio.file.*;
                import java.time.*;
                import java.util.*;
                import org.seriation.*;
                import org.seriation.io.*;
                class Manual { public static void main(String[] arguments) throws Exception { %s } }
                """.formatted(body));
        Path java = Path.of(System.getProperty("java.home"), "bin/java");
        Outcome ran = shell.run(java, "-cp", Shell.ROOT + "/seriation-cli/target/app/lib/*", "Manual.java");
        assertThat(ran.succeededQuietly().out()).contains("[G12, G7, G31, G40]");
    }

    @Test
    void theVectorProblemPrintsWhatItsPageShows() throws Exception {
        Path page = Shell.ROOT.resolve("docs/vector-problems.md");
        Files.writeString(
                folder.resolve("Hold.java"), """
                import java.util.*;
                import org.seriation.*;
                import org.seriation.api.*;
                class Hold { public static void main(String[] arguments) { Locale.setDefault(Locale.ROOT); %s } }
                """.formatted(blocks(page, "java").get(0)));
        Path java = Path.of(System.getProperty("java.home"), "bin/java");
        Outcome ran = shell.run(java, "-cp", Shell.ROOT + "/seriation-cli/target/app/lib/*", "Hold.java");
        assertThat(ran.succeededQuietly().out()).isEqualTo(blocks(page, "text").get(0));
    }

    @Test
    void everyLinkLeadsToAFileAndTheReadmeListsEveryPage() throws IOException {
        try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
            List<Path> pages =
                    docs.filter(page -> page.toString().endsWith(".md")).toList();
            assertThat(links(README)).containsAll(pages).allMatch(Files::exists);
            for (Path page : pages) {
                assertThat(links(page)).as("the links of %s", page).allMatch(Files::exists);
            }
        }
    }

    private static List<Path> links(Path page) throws IOException {
        return Pattern.compile("]\\(([^)#:]+)[)#]")
                .matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)).normalize())
                .toList();
    }

    private static List<String> commands(String program) throws IOException {
        List<String> commands = blocks(README, "sh").stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith(program + " "))
                .toList();
        assertThat(commands).isNotEmpty();
        return commands;
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
