package org.seriation.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.seriation.Bound;
import org.seriation.Constraint;
import org.seriation.MarkovChain;
import org.seriation.Seriation;

class ProgressBarTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Terminal terminal =
            new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, UTF_8, true);
    private final ProgressBar bar = new ProgressBar(terminal);

    @Test
    void showsTheBoundWhileItIsRaised() {
        Seriation.of(MarkovChain.generate(14, 10, 1).similarity())
                .bound(Bound.TIGHT)
                .onProgress(progress -> {
                    bar.update(progress);
                    bar.draw(0);
                })
                .solve();
        assertThat(err.toString(UTF_8)).containsPattern("] bound  best -?[0-9.]+  at least -?[0-9.]+  \\d+\\.\\d s");
    }

    @Test
    void showsTheStageWithItsGapOrBestValueAndTheTime() {
        MarkovChain chain = MarkovChain.generate(60, 50, 1);
        Seriation.of(chain.similarity())
                .require(Constraint.drawn(chain.similarity().labels(), chain.truth(), 60, 1))
                .onProgress(progress -> {
                    bar.update(progress);
                    bar.draw(0);
                })
                .solve();
        assertThat(err.toString(UTF_8))
                .containsPattern("\r\\[#+>\\.+] relax  gap [0-9.]+%  \\d+\\.\\d s")
                .containsPattern("\r\\[#+>\\.+] refine  best -?[0-9.]+  \\d+\\.\\d s")
                .doesNotContain("\n");
    }

    @Test
    void isRubbedOutBeforeAMessageAndForGoodWhenClosed() {
        bar.draw(0);
        String blank = "\r" + " ".repeat(err.toString(UTF_8).strip().length()) + "\r";
        terminal.note("hello");
        assertThat(err.toString(UTF_8)).contains(blank + "seriate: hello");

        bar.draw(1);
        bar.close();
        assertThat(bar.draw(2)).isFalse();
        assertThat(err.toString(UTF_8)).endsWith(" \r");
    }
}
