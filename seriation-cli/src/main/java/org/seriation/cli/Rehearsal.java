package org.seriation.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * Runs small jobs of the usual kinds in one JVM, so that the launcher can archive the classes that they load. Loading
 * from a jar what the archive lacks can take a fifth of a short job.
 */
final class Rehearsal {
    /** Large enough for the iterative eigensolver and for coarsening. */
    private static final int VERTICES = 200;

    private Rehearsal() {}

    /** Takes the folder of examples, and the name of a scratch file. */
    public static void main(String[] arguments) throws IOException {
        String graves = Path.of(arguments[0], "munsingen.csv").toString();
        String constraints = Path.of(arguments[0], "munsingen-constraints.txt").toString();
        String graph = arguments[1];
        Files.write(
                Path.of(graph),
                IntStream.range(2, 2 * VERTICES)
                        .mapToObj(k -> "v" + (k + 1) / 2 + " v" + (k / 2 - 1))
                        .toList());
        Terminal terminal = Terminal.system();
        System.exit(Main.run(terminal, "solve", graves, "--constraints", constraints)
                | Main.run(terminal, "recover", graves, "--constraints", constraints, "--resamples", "4")
                | Main.run(terminal, "solve", graph, "--kind", "graph", "--format", "json"));
    }
}
