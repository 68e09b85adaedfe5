package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked under a path with spaces and started through a chain of links. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    @TempDir
    static Path folder;

    private static Shell shell;
    private static Path home;
    private static Path seriate;

    @BeforeAll
    static void unpack() throws Exception {
        shell = Shell.in(folder);
        home = Shell.in(Files.createDirectory(folder.resolve("my tools"))).unpack("");
        Path relative =
                Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("bin/seriate")));
        seriate = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bin")).resolve("seriate"), relative);
    }

    @Test
    void runsTheMainJob() throws Exception {
        Outcome solved = shell.run(
                        seriate,
                        "solve",
                        home.resolve("examples/munsingen.csv"),
                        "--constraints",
                        home.resolve("examples/munsingen-constraints.txt"),
                        "--report",
                        "my report.html")
                .succeededQuietly();
        assertThat(solved.out()).startsWith("position  label\n       1  1\n").contains("0 broken");
        assertThat(folder.resolve("my report.html")).content().contains("<html");
        assertThat(shell.run(seriate, "--version").succeededQuietly().out())
                .isEqualTo("seriate " + Shell.VERSION + "\n");
    }

    @Test
    void holdsWhatUsersNeedAndNothingOfGurobis() throws IOException {
        try (ZipFile zip = new ZipFile(Shell.ARCHIVE + ".zip")) {
            List<String> names = zip.stream()
                    .map(entry -> entry.getName().replace("seriate-" + Shell.VERSION + "/", ""))
                    .toList();
            assertThat(names)
                    .contains("bin/seriate", "bin/seriate.cmd", "plugins/", "completion/seriate.bash")
                    .contains("docs/command-line.md", "examples/munsingen.csv", "examples/plugin/pom.xml")
                    .noneMatch(name ->
                            name.startsWith("lib/gurobi") || name.contains("/target/") || name.contains("junit"))
                    .allSatisfy(name -> assertThat(home.resolve(name)).exists());
        }
    }

    @Test
    void completesFlagsInBash() throws Exception {
        String complete = "source \"$0\"; COMP_WORDS=(seriate solve --constr); COMP_CWORD=2;"
                + " COMP_LINE=\"${COMP_WORDS[*]}\"; _complete_seriate; echo \"${COMPREPLY[@]}\"";
        assertThat(shell.run("bash", "-c", complete, home.resolve("completion/seriate.bash"))
                        .out())
                .isEqualTo("--constraints\n");
    }

    @Test
    void theNextSolverRunsWhenOneIsRemoved() throws Exception {
        Outcome first = shell.example(seriate).succeededQuietly();
        assertThat(first.relaxation("solver")).isEqualTo("fista");
        Path jar = home.resolve("lib/solver-firstorder-" + Shell.VERSION + ".jar");
        Path aside = Files.move(jar, folder.resolve("aside.jar"));
        try {
            Outcome next = shell.example(seriate, "--tolerance", 0.05).succeededQuietly();
            assertThat(next.relaxation("solver")).isNotEqualTo("fista");
            assertThat(next.number("violatedConstraints")).isZero();
        } finally {
            Files.move(aside, jar);
        }
    }

    @Test
    void loadsNativeCodeOnlyForTheBackendInUse() throws Exception {
        Shell logging = shell.with("JAVA_OPTS", "-Xlog:library:stderr");
        assertThat(logging.example(seriate).succeeded().err()).doesNotContainIgnoringCase("ortools", "gurobi", "jna");
        assertThat(logging.example(seriate, "--solver", "ortools", "--tolerance", 0.05)
                        .succeeded()
                        .err())
                .contains("jniortools");
    }

    @Test
    void usesTheSerialCollectorUnlessAnotherIsNamed() throws Exception {
        assertThat(shell.with("JAVA_OPTS", "-Xlog:gc:stderr")
                        .run(seriate, "--version")
                        .succeeded()
                        .err())
                .contains("Using Serial");
        assertThat(shell.with("JAVA_OPTS", "-Xlog:gc:stderr -XX:+UseG1GC")
                        .run(seriate, "--version")
                        .succeeded()
                        .err())
                .contains("Using G1");
    }

    @Test
    void theGurobiAdapterSeesAJarInThePluginsFolderOrGurobiHome() throws Exception {
        Path jar = Path.of(System.getProperty("seriate.repository"), "com/gurobi/gurobi/12.0.3/gurobi-12.0.3.jar");
        Outcome without = shell.example(seriate, "--solver", "gurobi");
        without.failed(1, "jar");

        Path lib = Files.createDirectories(folder.resolve("gurobi home/lib"));
        Files.copy(jar, lib.resolve("gurobi.jar"));
        for (Shell with : List.of(shell.with("SERIATE_PLUGINS", lib), shell.with("GUROBI_HOME", lib.getParent()))) {
            Outcome found = with.example(seriate, "--solver", "gurobi");
            assertThat(found.err()).isNotEqualTo(without.err());
            if (found.code() != 0) {
                found.failed(1, "licence");
            }
        }
    }

    @Test
    void runsWithoutWarningsOnAnotherJdk() throws Exception {
        Optional<Path> other = newestOtherJdk();
        assumeTrue(other.isPresent(), "no other JDK of version 17 or later is installed beside this one");
        Shell elsewhere = shell.with("JAVA_HOME", other.get());
        assertThat(elsewhere
                        .example(seriate, "--plot", "other.png")
                        .succeededQuietly()
                        .order())
                .isEqualTo(shell.example(seriate).order());
        assertThat(elsewhere
                        .example(seriate, "--solver", "ortools", "--tolerance", 0.05)
                        .succeededQuietly()
                        .order())
                .hasSize(59);
        assertThat(elsewhere
                        .example(seriate, "--solver", "ojalgo", "--tolerance", 0.05)
                        .succeededQuietly()
                        .order())
                .hasSize(59);
        assertThat(elsewhere.run(seriate, "plugins").succeededQuietly().out()).contains("ortools", "gurobi");
    }

    @Test
    void takesNamesAndLabelsThatAreNotAsciiInAnAsciiLocale() throws Exception {
        Files.writeString(
                folder.resolve("accents.csv"),
                CommandTest.LINE.replace("c", "č").replace("d", "東"));
        // The shell makes the name, so that this JVM's own locale does not matter.
        String script =
                "name=$(printf 'M\\303\\274.csv'); cp accents.csv $name; \"$0\" solve $name --format json; rm $name";
        Outcome solved =
                shell.with("LC_ALL", "C").run("sh", "-c", script, seriate).succeededQuietly();
        assertThat(solved.order()).containsExactly("č", "a", "e", "b", "東");
        assertThat(solved.json().get("input").getAsString()).isEqualTo("Mü.csv");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anOutputDoesNotOverwriteARedirectedInput() throws Exception {
        Path input = Files.writeString(folder.resolve("line.csv"), CommandTest.LINE);
        shell.run("sh", "-c", "\"$0\" solve - --output line.csv < line.csv", seriate)
                .failed(2, "would overwrite");
        assertThat(input).hasContent(CommandTest.LINE);
    }

    @Test
    void aSmallHeapIsExplained() throws Exception {
        shell.run(seriate, "generate", "markov", "--n", 5000, "--matrix", "samples", "-o", "wide.npy")
                .succeeded();
        shell.with("JAVA_OPTS", "-Xmx32m")
                .run(seriate, "solve", "wide.npy", "--kind", "features")
                .failed(2, "JAVA_OPTS=-Xmx");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void controlCWritesTheBestOrderSoFar() throws Exception {
        shell.run(seriate, "generate", "markov", "--n", 20_000, "--matrix", "samples", "-o", "long.npy")
                .succeeded();
        // A build that runs in the background hands down an ignored SIGINT, which env undoes.
        Shell.Running running = shell.with("JAVA_OPTS", "-Xlog:class+load:file=classes.log")
                .start(
                        "env",
                        "--default-signal=INT",
                        seriate,
                        "solve",
                        "long.npy",
                        "--kind",
                        "features",
                        "--similarity",
                        "covariance",
                        "--constraints",
                        "long-constraints.txt",
                        "--refine",
                        "thorough",
                        "--format",
                        "json");
        Path log = folder.resolve("classes.log");
        while (running.process().isAlive()
                && !(Files.exists(log) && Files.readString(log).contains("org.seriation.spectral."))) {
            Thread.sleep(20);
        }
        shell.run("sh", "-c", "kill -INT " + running.process().pid());
        Outcome stopped = running.finish();
        assertThat(stopped.code()).as(stopped.err()).isEqualTo(stopped.number("violatedConstraints") == 0 ? 0 : 4);
        assertThat(stopped.json().get("cutShort").getAsBoolean()).isTrue();
        assertThat(stopped.order()).hasSize(20_000).doesNotHaveDuplicates();
        assertThat(stopped.err()).contains("cut short").doesNotContain("\r");
    }

    private static Optional<Path> newestOtherJdk() throws IOException {
        Path newest = null;
        int newestVersion = 16;
        for (Path jdk : list(Path.of(System.getProperty("java.home")).getParent())) {
            Path release = jdk.resolve("release");
            for (String line : Files.isRegularFile(release) ? Files.readAllLines(release) : List.<String>of()) {
                int version = line.startsWith("JAVA_VERSION=") ? Integer.parseInt(line.split("\\D+", -1)[1]) : 0;
                if (version > newestVersion && version != Runtime.version().feature()) {
                    newest = jdk;
                    newestVersion = version;
                }
            }
        }
        return Optional.ofNullable(newest);
    }

    static List<Path> list(Path parent) throws IOException {
        try (Stream<Path> children = Files.list(parent)) {
            return children.sorted().toList();
        }
    }
}
