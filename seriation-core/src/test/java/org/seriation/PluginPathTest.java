package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.seriation.PluginJars.write;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.api.Network;
import org.seriation.lister.Lister;
import org.seriation.plugins.Locations;

/** Loads real jars, in this JVM and in others that start with them on the class path or the module path. */
class PluginPathTest {
    private static PluginJars jars;

    private Path folder;

    @BeforeAll
    static void compile(@TempDir Path workshop) throws IOException {
        jars = new PluginJars(workshop);
    }

    @BeforeEach
    void makeFolder(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.toRealPath().resolve("my plugins"));
    }

    @Test
    void findsAJarByItselfOrInItsFolderAndOnlyOnce() throws IOException {
        Path jar = write(folder.resolve("good.jar"), jars.plugin("Good"));
        Files.writeString(folder.resolve("README.txt"), "not a jar");

        for (Plugins plugins :
                List.of(load(jar), load(folder), load(jar, folder).withPath(List.of(folder.resolve("./good.jar"))))) {
            assertThat(plugins.network("good").comparators(3).wires()).isEqualTo(3);
            assertThat(added(plugins)).singleElement().satisfies(entry -> {
                assertThat(List.of(entry.kind(), entry.name(), entry.description(), entry.jar()))
                        .containsExactly("network", "good", "a sample", jar.toString());
                assertThat(entry.problem()).isEmpty();
            });
        }
        assertThat(added(Plugins.installed())).isEmpty();
    }

    @Test
    void closingReleasesEveryJarButLeavesTheInstalledPlugins() throws IOException {
        Path good = write(folder.resolve("good.jar"), jars.plugin("Good"));
        Path needy = write(folder.resolve("needy.jar"), jars.plugin("Needy"));
        write(folder.resolve("helper.jar"), jars.library("Helper"));
        List<URLClassLoader> loaders;
        try (Plugins plugins =
                load(good).withPath(List.of(needy)).with(Plugins.installed().network("bitonic"))) {
            loaders = Stream.of("good", "needy")
                    .map(name ->
                            (URLClassLoader) plugins.network(name).getClass().getClassLoader())
                    .toList();
            assertThat(loaders).allMatch(loader -> loader.findResource("sample/Good.class") != null);
        }
        assertThat(loaders).allMatch(loader -> loader.findResource("sample/Good.class") == null);
        assertThat(Plugins.installed().network("aks").comparators(3).wires()).isEqualTo(3);
    }

    @Test
    void findsAFolderOfClasses() throws IOException {
        for (Map.Entry<String, byte[]> entry : jars.plugin("Good").entrySet()) {
            Path file = folder.resolve(entry.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue());
        }
        assertThat(load(folder).network("good").description()).isEqualTo("a sample");
    }

    @Test
    void findsAModuleWithNoServicesFile() throws IOException {
        Map<String, byte[]> module = jars.module();
        module.keySet().removeIf(name -> name.startsWith("META-INF"));

        assertThat(load(write(folder.resolve("module.jar"), module)).networks())
                .extracting(Network::name)
                .contains("good", "lazy");
    }

    @Test
    void dependenciesMayLieBesideAJarWhoseNeighboursAreNotLoaded() throws IOException {
        Path jar = write(folder.resolve("needy.jar"), jars.plugin("Needy", "Heir"));
        write(folder.resolve("helper.jar"), jars.library("Helper"));
        write(folder.resolve("good.jar"), jars.plugin("Good"));

        assertThat(added(load(jar))).map(Object::toString).containsExactly("network heir", "network needy");
        assertThat(added(load(folder)))
                .hasSize(3)
                .allMatch(entry -> entry.problem().isEmpty());
    }

    @Test
    void aPluginMayBundleTheApi() throws IOException {
        Map<String, byte[]> fat = jars.plugin("Good");
        try (InputStream api = Network.class.getResourceAsStream("Network.class")) {
            fat.put("org/seriation/api/Network.class", api.readAllBytes());
        }
        assertThat(load(write(folder.resolve("fat.jar"), fat)).network("good").name())
                .isEqualTo("good");
    }

    @Test
    void aBrokenCopyOfAClassDoesNotShadowAnotherJars() throws IOException {
        Map<String, byte[]> damaged = jars.plugin("Needy");
        damaged.put("sample/Base.class", new byte[] {1, 2, 3});
        write(folder.resolve("a.jar"), damaged);
        write(folder.resolve("b.jar"), jars.plugin("Good"));

        assertThat(load(folder).network("good").name()).isEqualTo("good");
    }

    @Test
    void anUnknownNameMentionsWhatFailedToLoad() throws IOException {
        write(folder.resolve("mixed.jar"), jars.plugin("Stranger", "Fussy", "Good"));
        Files.writeString(folder.resolve("corrupt.jar"), "half a download");
        Plugins plugins = load(folder);

        assertThat(plugins.networks()).extracting(Network::name).contains("good");
        assertThat(added(plugins)).last().asString().startsWith("jar corrupt.jar: failed to load: it cannot be read");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plugins.network("fussy"))
                .withMessageContainingAll(
                        "mixed.jar",
                        "public constructor",
                        "does not implement org.seriation.api.Network",
                        "corrupt.jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Good", "Twin"})
    void twoOfOneNameAreAnErrorThatNamesBothJars(String second) throws IOException {
        String one = write(folder.resolve("one.jar"), jars.plugin("Good")).toString();
        String two = write(folder.resolve("two.jar"), jars.plugin(second)).toString();
        Plugins plugins = load(folder);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> plugins.network("good"))
                .withMessageContainingAll("'good'", one, two);
        assertThatIllegalArgumentException().isThrownBy(plugins::solvers).withMessageContainingAll(one, two);
        assertThat(added(plugins))
                .hasSize(2)
                .allSatisfy(entry -> assertThat(entry.problem().orElseThrow()).contains(one, two));

        Network chosen = load(Path.of(two)).network("good");
        assertThat(plugins.with(chosen).network("good")).isSameAs(chosen);
    }

    @Test
    void aMissingPathIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> load(folder.resolve("typo")))
                .withMessageContainingAll("typo", "does not exist");
    }

    @ParameterizedTest(name = "core on {0}, plugin on {1}")
    @CsvSource({"-cp, -cp", "-cp, path", "-p, -p", "-p, -cp", "-p, path"})
    void brokenPluginsAreExplainedAndTakeNoOtherDown(String core, String plugin) throws Exception {
        Path jar = write(folder.resolve("sample.jar"), jars.module());

        List<String> lines = list(core, Map.of(plugin, List.of(jar)));

        assertThat(lines).anyMatch(line -> line.endsWith(" criterion two-sum"));
        assertThat(lines)
                .filteredOn(line -> line.startsWith(jar.toString()))
                .hasSameSizeAs(PluginJars.providers())
                .contains(jar + " network good");
        assertThat(lines).anyMatch(line -> line.startsWith(jar + " network lazy: a native library is missing"));
        PluginJars.BROKEN.forEach((name, reason) -> assertThat(lines)
                .filteredOn(line -> line.startsWith(jar + " network sample." + name + ": failed to load"))
                .singleElement()
                .asString()
                .contains(reason));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-cp", "-p"})
    void aCopyOfAnInstalledJarClashesButTheJarItselfDoesNot(String route) throws Exception {
        Path jar = write(folder.resolve("sample.jar"), jars.module());
        Path copy = write(folder.resolve("copy.jar"), jars.plugin("Good"));

        assertThat(list(route, Map.of(route, List.of(jar), "path", List.of(folder))))
                .filteredOn(line -> line.contains("network good"))
                .hasSize(2)
                .allSatisfy(line -> assertThat(line).contains("two networks", jar.toString(), copy.toString()));
    }

    private static Plugins load(Path... paths) {
        return Plugins.installed().withPath(List.of(paths));
    }

    private List<Plugins.Entry> added(Plugins plugins) {
        return plugins.entries().stream()
                .filter(entry -> entry.jar().startsWith(folder.toString()))
                .toList();
    }

    /** Runs the lister with core on one route ({@code -cp} or {@code -p}) and jars on those or on {@code path}. */
    private List<String> list(String core, Map<String, List<Path>> plugins) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        List<Class<?>> library = List.of(Plugins.class, Network.class, DMatrixRMaj.class, CommonOps_DDRM.class);
        List<Class<?>> classPath = new ArrayList<>(List.of(Lister.class));
        if (core.equals("-p")) {
            command.addAll(List.of("--add-modules", "org.seriation.core", "-p", join(library, plugins.get("-p"))));
        } else {
            classPath.addAll(library);
        }
        command.addAll(List.of("-cp", join(classPath, plugins.get("-cp"))));
        command.add(Lister.class.getName());
        plugins.getOrDefault("path", List.of()).forEach(path -> command.add(path.toString()));
        Path output = folder.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        assertThat(process.exitValue()).as(Files.readString(output)).isZero();
        return Files.readAllLines(output).stream()
                .filter(line -> !line.startsWith("Picked up"))
                .toList();
    }

    private static String join(List<Class<?>> homes, List<Path> jarsOrNull) {
        return Stream.concat(
                        homes.stream().map(Locations::of),
                        Stream.ofNullable(jarsOrNull).flatMap(List::stream).map(Path::toString))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
