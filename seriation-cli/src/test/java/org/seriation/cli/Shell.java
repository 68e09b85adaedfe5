package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs real processes in a folder, for the integration tests. Immutable. */
record Shell(Path folder, Map<String, String> environment) {
    static final Path ROOT = Path.of(System.getProperty("seriate.root")).normalize();
    static final String VERSION = System.getProperty("seriate.version");
    static final String ARCHIVE = System.getProperty("seriate.archive");
    static final Path GRAVES = ROOT.resolve("examples/munsingen.csv");
    static final Path KNOWN = ROOT.resolve("examples/munsingen-constraints.txt");

    static Shell in(Path folder) {
        return new Shell(folder, Map.of("JAVA_HOME", System.getProperty("java.home")));
    }

    Shell with(String name, Object value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(name, value.toString());
        return new Shell(folder, more);
    }

    /** Unpacks here the archive whose name has this suffix, and returns its top folder. */
    Path unpack(String suffix) throws IOException, InterruptedException {
        run("tar", "xzf", ARCHIVE + suffix + ".tar.gz").succeeded();
        return folder.resolve("seriate-" + VERSION);
    }

    /** Runs the README's example, as JSON. The launcher is a path, or a list of words. */
    Outcome example(Object launcher, Object... flags) throws IOException, InterruptedException {
        return run(launcher, "solve", GRAVES, "--constraints", KNOWN, "--format", "json", List.of(flags));
    }

    /** Runs a command. A word that is a list stands for its elements. */
    Outcome run(Object... words) throws IOException, InterruptedException {
        return start(words).finish();
    }

    Running start(Object... words) throws IOException {
        List<String> command = new ArrayList<>();
        for (Object word : words) {
            (word instanceof List<?> list ? list : List.of(word)).forEach(part -> command.add(part.toString()));
        }
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "SERIATE_PLUGINS", "GUROBI_HOME")
                .forEach(builder.environment()::remove);
        builder.environment().putAll(environment);
        return new Running(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }

    record Running(Process process, Path out, Path err) {
        Outcome finish() throws IOException, InterruptedException {
            try {
                process.getOutputStream().close();
                assertThat(process.waitFor(10, TimeUnit.MINUTES))
                        .as("the process ended")
                        .isTrue();
                return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
            }
        }
    }
}
