package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The functions for R and Python in examples/, on a band of counts whose row i belongs at place 7i mod 12. */
@DisabledOnOs(OS.WINDOWS)
class ScriptsIT {
    /** A stand-in for the command whose intervals all differ, and are not listed in the input's order. */
    private static final String CANNED = """
            #!/bin/sh
            [ "$3" != --output ] || exec >"$4"
            echo '{"warnings": [], "positions": {"a": 2, "b": 3, "c": 1}, "columnOrder": [],
                   "recovery": {"intervals": {"c": [1, 2], "a": [2, 3], "b": [3, 3]}}}'
            """;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void copyTheScripts() throws Exception {
        shell = Shell.in(folder).with("SERIATE", Shell.ROOT.resolve("seriation-cli/target/app/bin/seriate"));
        for (String script : new String[] {"seriate.py", "seriate.R"}) {
            Files.copy(Shell.ROOT.resolve("examples").resolve(script), folder.resolve(script));
        }
        shell.run("chmod", "+x", Files.writeString(folder.resolve("canned"), CANNED))
                .succeeded();
    }

    @Test
    void pythonGetsTheOrderTheIntervalsAndTheErrors() throws Exception {
        assumeRuns("python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))'", "Python 3.10");
        Outcome ran = shell.run("python3", "-c", """
                import os
                from seriate import order_rows
                place = [7 * i % 12 for i in range(12)]
                counts = [[max(0, 90 - 30 * abs(p - j)) for j in range(12)] for p in place]
                found = order_rows(counts, ["0 < 5"], kind="abundance", resamples=20)
                print([place[i] for i in found.order], found.columns == list(range(12)))
                try:
                    order_rows(counts, "0 < 5\\n5 < 0", "solve", kind="abundance")
                except RuntimeError as error:
                    print("5 < 0" in str(error))
                os.environ["SERIATE"] = "./canned"
                print(order_rows([[1], [2], [3]]).intervals)
                """);
        assertThat(ran.succeeded().out().lines())
                .containsExactly("[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] True", "True", "[(2, 3), (3, 3), (1, 2)]");
    }

    @Test
    void rGetsTheOrderTheIntervalsAndTheErrors() throws Exception {
        assumeRuns("Rscript -e 'library(jsonlite)'", "R with jsonlite");
        Path script = Files.writeString(folder.resolve("test.R"), """
                source("seriate.R")
                place <- (7 * 0:11) %% 12
                counts <- data.frame(pmax(90 - 30 * abs(outer(place, 0:11, "-")), 0), row.names = paste("site,", place))
                found <- order_rows(counts, "site, 0 < site, 11", kind = "abundance", resamples = 20)
                cat(place[found$order], identical(found$columns, 1:12), fill = TRUE)
                refusal <- try(order_rows(counts, command = "solve", kind = "banana"), silent = TRUE)
                cat(grepl("banana", refusal), fill = TRUE)
                cat(t(order_rows(matrix(1:3), program = "./canned")$intervals))
                """);
        assertThat(shell.run("Rscript", script).succeeded().out().lines())
                .containsExactly("0 1 2 3 4 5 6 7 8 9 10 11 TRUE", "TRUE", "2 3 3 3 1 2");
    }

    private void assumeRuns(String command, String needed) throws Exception {
        assumeTrue(shell.run("sh", "-c", command).code() == 0, needed + " is not installed");
    }
}
