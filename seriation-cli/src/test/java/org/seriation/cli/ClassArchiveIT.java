package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.cli.ArchiveIT.list;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The first run of {@code bin/seriate} on a JVM, which makes the class archive or explains why Java will not start. */
@DisabledOnOs(OS.WINDOWS)
class ClassArchiveIT {
    // Java 17 does not share classes from jars whose path has a space, so this one has none.
    @TempDir
    Path folder;

    private Shell shell;
    private Path seriate;
    private Path cache;

    @BeforeEach
    void unpack() throws Exception {
        shell = Shell.in(folder);
        Path home = shell.unpack("-small");
        seriate = home.resolve("bin/seriate");
        cache = home.resolve("cache");
    }

    @Test
    void startsFromOneArchiveInAnyTimeZoneAndIgnoresADamagedOne() throws Exception {
        Outcome logged = shell.with("JAVA_OPTS", "-Xlog:class+load:stderr")
                .with("TZ", "EST5")
                .run(seriate, "--version")
                .succeeded();
        assertThat(logged.err())
                .contains(
                        "org.seriation.cli.Main source: shared objects file",
                        "RecoverCommand source: shared objects file");

        Path archive = list(cache).get(0);
        Files.delete(archive);
        Files.writeString(archive, "not an archive");
        assertThat(shell.with("TZ", "JST-9").example(seriate).succeededQuietly().order())
                .hasSize(59);
        assertThat(list(cache)).containsExactly(archive);
    }

    @Test
    void noticesANewJvmBehindAWrapperAndAChangedJar() throws Exception {
        Shell wrapped = standIn("echo \"$CHOSEN\"");
        wrapped.with("CHOSEN", 17).run(seriate).succeeded();
        wrapped.with("CHOSEN", 17).run(seriate).succeeded();
        assertThat(list(cache)).hasSize(1);
        wrapped.with("CHOSEN", 21).run(seriate).succeeded();
        assertThat(list(cache)).hasSize(2);
        shell.run("touch", list(cache.resolveSibling("lib")).get(0)).succeeded();
        wrapped.with("CHOSEN", 21).run(seriate).succeeded();
        assertThat(list(cache)).hasSize(3);
    }

    @Test
    void aJvmThatNeedsJavaOptsIsExplainedWithoutThemAndRunsWithThem() throws Exception {
        Shell cramped = standIn("case $* in *-Xmx64m*) echo ran ;; *) echo no room for the heap; exit 1 ;; esac");
        Outcome refused = cramped.run(seriate);
        refused.failed(1, "cannot start", "no room for the heap");
        assertThat(refused.err()).doesNotContain("Java 17");
        assertThat(cramped.with("JAVA_OPTS", "-Xmx64m")
                        .run(seriate)
                        .succeededQuietly()
                        .out())
                .isEqualTo("ran\n");
    }

    @Test
    void anOldJvmIsCalledOld() throws Exception {
        standIn("echo \"Unrecognized option: $1\" >&2; exit 1").run(seriate).failed(1, "Java 17 or later is needed");
    }

    /** Returns a shell whose Java is a script. */
    private Shell standIn(String script) throws Exception {
        Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\n" + script + "\n");
        shell.run("chmod", "+x", java).succeeded();
        return shell.with("JAVA_HOME", folder.resolve("jdk"));
    }
}
