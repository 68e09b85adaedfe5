package org.seriation.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.cli.ArchiveIT.list;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Other people's Maven projects, built after a real {@code mvn install} into a scratch repository. */
@DisabledOnOs(OS.WINDOWS)
class DownstreamIT {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin/java");
    private static final String MAIN = "org.seriation.cli.Main";

    @TempDir
    static Path folder;

    private static Shell shell;
    private static Path repository;
    private static Path home;
    private static Path plugin;

    @BeforeAll
    static void installAndBuildThePlugin() throws Exception {
        shell = Shell.in(folder);
        home = shell.unpack("");
        repository = Files.createDirectory(folder.resolve("repository"));
        Path usual = Path.of(System.getProperty("seriate.repository"));
        linkAllBut("org", usual, repository);
        linkAllBut("seriation", usual.resolve("org"), Files.createDirectory(repository.resolve("org")));

        maven(
                Shell.ROOT,
                "-Dquick",
                "-Dmaven.test.skip",
                "-Dbuild.folder=target/installed",
                "-am",
                "-pl",
                "seriation-core,seriation-testkit,seriation-networks,seriation-formulations,solver-firstorder",
                "install");
        maven(home.resolve("examples/plugin"), "package");
        plugin = list(home.resolve("examples/plugin/target")).stream()
                .filter(file -> file.toString().endsWith(".jar"))
                .findFirst()
                .orElseThrow();
    }

    /** JUnit would warn of each link that leads out of its folder. */
    @AfterAll
    static void removeLinks() throws IOException {
        for (Path parent : List.of(repository, repository.resolve("org"))) {
            for (Path child : list(parent)) {
                if (Files.isSymbolicLink(child)) {
                    Files.delete(child);
                }
            }
        }
    }

    @Test
    void aProjectDependsOnCoreAndAFewPlugins() throws Exception {
        shell.run("cp", "-R", Shell.ROOT.resolve("seriation-cli/src/it/consumer"), ".")
                .succeeded();
        Path consumer = folder.resolve("consumer");
        maven(consumer, "-Dseriation.version=" + Shell.VERSION, "compile");
        Outcome ran = shell.run(
                JAVA, "-cp", consumer + "/target/classes:" + consumer + "/target/dependency/*", "example.Consumer");
        assertThat(ran.succeededQuietly().out()).isEqualTo("[1, 3, 5, 7, 9, 11, 13, 2, 4, 6, 8, 10, 12] by fista\n");
    }

    @Test
    void thePluginWorksFromThePluginsFolder() throws Exception {
        Path seriate = home.resolve("bin/seriate");
        shell.example(seriate, "--network", "insertion").failed(2, "insertion", "bitonic");
        Path dropped = Files.copy(plugin, home.resolve("plugins").resolve(plugin.getFileName()));
        try {
            assertThat(shell.run(seriate, "plugins").succeededQuietly().out()).containsPattern("network +insertion");
            assertUsesThePlugin(seriate);
        } finally {
            Files.delete(dropped);
        }
    }

    @Test
    void aDroppedJarsCriterionMethodAndFormulationWorkFromTheCommandLine() throws Exception {
        // A shuffled path of 14 objects, which is too many to enumerate. Its heaviest edge weighs 3.
        List<String> path = List.of("g", "c", "m", "a", "k", "e", "n", "b", "i", "d", "l", "f", "j", "h");
        Path graph = Files.write(
                folder.resolve("path.txt"),
                IntStream.range(1, path.size())
                        .mapToObj(p -> path.get(p - 1) + " " + path.get(p) + " " + (1 + p % 3))
                        .sorted()
                        .toList());
        Path known = Files.writeString(folder.resolve("known.txt"), "g + 4 <= c\n");
        List<Object> solve =
                List.of(home.resolve("bin/seriate"), "solve", graph, "--kind", "graph", "--format", "json");
        Path dropped = Files.copy(plugin, home.resolve("plugins").resolve(plugin.getFileName()));
        try {
            Outcome searched = shell.run(solve, "--criterion", "worst-pair").succeededQuietly();
            assertThat(worstPair(searched, "value")).isEqualTo(3);

            Outcome walked = shell.run(solve, "--criterion", "worst-pair", "--method", "nearest-neighbour")
                    .succeededQuietly();
            assertThat(walked.json().get("method").getAsString()).isEqualTo("nearest-neighbour");
            assertThat(worstPair(walked, "value"))
                    .isEqualTo(IntStream.range(1, path.size())
                            .map(p -> (1 + p % 3)
                                    * Math.abs(walked.order().indexOf(path.get(p))
                                            - walked.order().indexOf(path.get(p - 1))))
                            .max()
                            .orElseThrow());

            // The edge from g to c weighs 2.
            Outcome relaxed = shell.run(solve, "--formulation", "minimax", "--constraints", known)
                    .succeededQuietly();
            assertThat(worstPair(relaxed, "value")).isEqualTo(8);
            assertThat(worstPair(relaxed, "lowerBound")).isBetween(7.99, 8.0);
        } finally {
            Files.delete(dropped);
        }
    }

    @Test
    void thePluginWorksFromThePluginPath() throws Exception {
        assertUsesThePlugin(home.resolve("bin/seriate"), "--plugin-path", plugin);
    }

    @Test
    void twoCopiesOfThePluginAreAnErrorThatNamesBoth() throws Exception {
        Path seriate = home.resolve("bin/seriate");
        String both = plugin + ":" + Files.copy(plugin, folder.resolve("copy.jar"));
        shell.run(seriate, "solve", Shell.GRAVES, "--plugin-path", both).failed(2, plugin.toString(), "copy.jar");
        Outcome listed = shell.run(seriate, "plugins", "--plugin-path", both);
        assertThat(listed.out()).contains("UNUSABLE", "fista");
        assertThat(listed.code()).isEqualTo(2);
    }

    @Test
    void thePluginWorksOnTheClassPath() throws Exception {
        assertUsesThePlugin(List.of(JAVA, "-cp", jars(name -> true) + ":" + plugin, MAIN));
    }

    @Test
    void thePluginWorksOnTheModulePath() throws Exception {
        // The names of OR-Tools' jars of native code are not all valid for modules.
        Predicate<String> nativeCode = name -> name.matches("ortools-(linux|darwin|win32).*");
        assertUsesThePlugin(List.of(
                JAVA,
                "-cp",
                jars(nativeCode),
                "-p",
                jars(nativeCode.negate()) + ":" + plugin,
                "-m",
                "org.seriation.cli"));
    }

    private static void assertUsesThePlugin(Object launcher, Object... flags) throws Exception {
        Path line = Files.writeString(folder.resolve("line.csv"), CommandTest.LINE);
        Outcome solved = shell.run(
                        launcher,
                        "solve",
                        line,
                        "--formulation",
                        "permutahedron",
                        "--solver",
                        "ojalgo",
                        "--network",
                        "insertion",
                        "--format",
                        "json",
                        List.of(flags))
                .succeededQuietly();
        assertThat(solved.relaxation("network")).isEqualTo("insertion");
        assertThat(solved.relaxation("status")).isEqualTo("optimal");
        assertThat(solved.order()).containsExactly("c", "a", "e", "b", "d");
    }

    private static double worstPair(Outcome solved, String field) {
        JsonObject criterion = solved.json().getAsJsonObject("criterion");
        assertThat(criterion.get("name").getAsString()).isEqualTo("worst-pair");
        return criterion.get(field).getAsDouble();
    }

    private static String jars(Predicate<String> named) throws IOException {
        return list(home.resolve("lib")).stream()
                .filter(jar -> named.test(jar.getFileName().toString()))
                .map(Path::toString)
                .collect(joining(":"));
    }

    private static void maven(Path project, String... arguments) throws Exception {
        shell.with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .run(
                        System.getProperty("seriate.maven"),
                        "-B",
                        "-q",
                        "-Dmaven.repo.local=" + repository,
                        "-f",
                        project.resolve("pom.xml"),
                        List.of(arguments))
                .succeeded();
    }

    /** Shares what is already downloaded, while our own artifacts stay out of the user's repository. */
    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        for (Path child : list(from)) {
            if (!child.endsWith(name)) {
                Files.createSymbolicLink(to.resolve(child.getFileName()), child);
            }
        }
    }
}
