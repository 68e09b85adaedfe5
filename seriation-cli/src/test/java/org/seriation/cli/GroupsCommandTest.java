package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroupsCommandTest {
    private static final String GENES = "gene,set,late,early\na,1,1.5,9.5\nb,2,2.5,8.5\nc,1,5.5,4.5\nd,2,7.5,1.5\n";

    @TempDir
    Path folder;

    @Test
    void groupsComeFromAColumnOrAFileAndConstraintsCanNameThem() throws IOException {
        Path known = Files.writeString(folder.resolve("known.txt"), "2 < 1\n");
        Path sets = Files.writeString(folder.resolve("sets.csv"), "a,1\nb,2\nc,1\nd,2\n");
        Path reordered = folder.resolve("reordered.csv");
        Outcome byColumn = Outcome.withInput(
                        GENES,
                        "solve",
                        "-",
                        "--groups",
                        "set",
                        "--constraints",
                        known,
                        "--keep-columns",
                        "--reordered",
                        reordered)
                .succeeded();
        assertThat(byColumn.out()).containsPattern("1  [bd] +2\n +2  [bd] +2\n").contains("3 kept, 0 broken");
        assertThat(Files.readString(reordered)).contains(",set,late,early\n");
        Outcome byFile =
                Outcome.withInput(GENES, "solve", "-", "--ignore", "set", "--groups", sets, "--constraints", known);
        assertThat(byFile.succeeded().out()).isEqualTo(byColumn.out());
    }

    @Test
    void aStratigraphysDirectionIsAmongTheWarnings() throws IOException {
        Path strata = Files.writeString(folder.resolve("strata.csv"), "unit,relation,other\na,fills,pit\npit,cuts,d\n");
        Outcome solved = Outcome.withInput(GENES, "solve", "-", "--constraints", strata, "--format", "json");
        assertThat(solved.succeeded().order()).containsSubsequence("d", "a");
        assertThat(solved.json().get("warnings").toString()).contains("older (lower) units first", "passed on");
    }

    @Test
    void aPrecedenceThatSplitsAGroupIsAContradiction() throws IOException {
        Path known = Files.writeString(folder.resolve("known.txt"), "a < b < c\n");
        Outcome.withInput(GENES, "solve", "-", "--groups", "set", "--constraints", known)
                .failed(ExitCode.CONTRADICTION, "together 1 (standard input, column set)", "known.txt, line 1");
    }
}
