package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.cli.ArchiveIT.list;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each archive holds, and what the small one does without OR-Tools. */
@DisabledOnOs(OS.WINDOWS)
class EditionsIT {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void open() {
        shell = Shell.in(folder);
    }

    @ParameterizedTest
    @CsvSource({
        ".zip, 5, ortools-",
        "-small.zip, 0, ''",
        "-win32-x86-64.zip, 1, win32-x86-64",
        "-linux-x86-64.tar.gz, 1, linux-x86-64",
        "-linux-aarch64.tar.gz, 1, linux-aarch64",
        "-darwin-x86-64.tar.gz, 1, darwin-x86-64",
        "-darwin-aarch64.tar.gz, 1, darwin-aarch64"
    })
    void holdsItsOwnNativeCodeTheJavadocAndANoticeOfEveryLibrary(String suffix, int platforms, String platform)
            throws Exception {
        Object unpacker = suffix.endsWith("zip") ? Path.of(System.getProperty("java.home"), "bin/jar") : "tar";
        shell.run(unpacker, "xf", Shell.ARCHIVE + suffix).succeeded();
        Path home = folder.resolve("seriate-" + Shell.VERSION);
        List<String> libraries = list(home.resolve("lib")).stream()
                .map(jar -> jar.getFileName().toString())
                .filter(name -> !name.endsWith("-" + Shell.VERSION + ".jar") || !name.matches("(seriation|solver).*"))
                .toList();
        List<String> notice = Files.readAllLines(home.resolve("NOTICE.txt"));

        assertThat(libraries)
                .filteredOn(name -> name.matches("ortools-(linux|darwin|win32).*"))
                .hasSize(platforms)
                .allMatch(name -> name.contains(platform));
        assertThat(notice.stream().filter(line -> line.contains(".jar: ")).map(line -> line.split(":", -1)[0]))
                .containsExactlyElementsOf(libraries);
        assertThat(notice)
                .filteredOn(line -> line.startsWith(" "))
                .map(String::strip)
                .contains("commons-compress/NOTICE.txt", "ojalgo/LICENSE")
                .allSatisfy(text -> assertThat(home.resolve("licences/" + text)).isNotEmptyFile());
        assertThat(home.resolve("javadoc/seriation-core/org.seriation.core/org/seriation/Seriation.html"))
                .exists();
        assertThat(home.resolve("javadoc/seriation-api/index.html")).exists();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void theSmallArchiveSaysHowToAddOrToolsAndThatWorks() throws Exception {
        assertThat(Files.size(Path.of(Shell.ARCHIVE + "-small.tar.gz"))).isLessThan(20_000_000);
        Path seriate = shell.unpack("-small").resolve("bin/seriate");
        assertThat(shell.run(seriate, "plugins").succeededQuietly().out())
                .containsPattern("ortools .*UNUSABLE: OR-Tools is not installed");
        shell.example(seriate, "--solver", "ortools").failed(1, "archive for your platform");

        shell.unpack("-linux-x86-64");
        assertThat(shell.example(seriate, "--solver", "ortools", "--tolerance", 0.05)
                        .succeededQuietly()
                        .relaxation("solver"))
                .isEqualTo("ortools");
    }
}
