package org.seriation.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.seriation.Bound;
import org.seriation.Result;
import org.seriation.Score;
import org.seriation.Seriation;
import org.seriation.Similarity;
import org.seriation.api.Shape;
import org.seriation.io.InputReader;

/** How near the lower bounds come, and how long they take. */
final class Proofs {
    private static final String MUNSINGEN = "examples/munsingen.csv";
    private static final double TARGET = 0.025;
    private static final int RANDOM_OBJECTS = 30;

    private Proofs() {}

    /** Takes more inputs, each as {@code FILE[:CRITERION[:SHAPE]]}. */
    static void print(List<String> inputs) throws IOException {
        timeToTarget();
        Markdown.header("Input", "Criterion", "Bound", "Score", "Gap", "Seconds");
        compare("Munsingen", Seriation.of(read(MUNSINGEN)), Bound.QUICK, Bound.TIGHT);
        for (String criterion : List.of("two-sum", "linear")) {
            compare("Random, " + RANDOM_OBJECTS, Seriation.of(random()).criterion(criterion), Bound.EXACT);
        }
        for (String input : inputs) {
            String[] parts = input.split(":", -1);
            Seriation job = Seriation.of(read(parts[0]))
                    .criterion(parts.length > 1 ? parts[1] : "two-sum")
                    .shape(parts.length > 2 && parts[2].equals("circle") ? Shape.CIRCLE : Shape.LINE);
            compare(String.valueOf(Path.of(parts[0]).getFileName()), job, Bound.QUICK, Bound.TIGHT);
        }
    }

    /** Comes first, so that it pays for loading and compiling the code as a command would. */
    private static void timeToTarget() throws IOException {
        long start = System.nanoTime();
        AtomicBoolean reached = new AtomicBoolean();
        Result result = Seriation.of(read(MUNSINGEN))
                .bound(Bound.TIGHT)
                .onProgress(progress -> progress.lowerBound()
                        .ifPresent(bound -> reached.set(
                                bound >= (1 - TARGET) * progress.objective().orElseThrow())))
                .cancelWhen(reached::get)
                .solve();
        double seconds = (System.nanoTime() - start) / 1e9;
        double[] solves = new double[5];
        for (int run = 0; run < solves.length; run++) {
            solves[run] = wholeSolve();
        }
        Arrays.sort(solves);
        Markdown.header("Munsingen's first gap under 2.5%", "Seconds", "A whole solve, median", "Ratio");
        Markdown.row("%.2f%% | %.2f | %.2f | %.1f", 100 * result.gap(), seconds, solves[2], seconds / solves[2]);
    }

    private static double wholeSolve() throws IOException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder("./seriate", "solve", MUNSINGEN)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("./seriate solve failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static void compare(String name, Seriation job, Bound... efforts) {
        for (Bound effort : efforts) {
            Result result = job.bound(effort).timeLimit(Duration.ofMinutes(2)).solve();
            Score score = result.criterion();
            Markdown.row(
                    "%s | %s | %s | %.0f | %.2f%%%s | %.1f",
                    name,
                    score.name(),
                    effort,
                    score.value(),
                    100 * score.gap().orElse(Double.NaN),
                    score.optimal() ? ", optimal" : result.cutShort() ? ", cut short" : "",
                    result.elapsed().toMillis() / 1e3);
        }
    }

    private static Similarity read(String file) throws IOException {
        return InputReader.defaults().read(Path.of(file)).similarity();
    }

    /** Half of the pairs have a weight from 0 to 9, with no structure to help a proof. */
    private static Similarity random() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] values = new double[RANDOM_OBJECTS][RANDOM_OBJECTS];
        for (int i = 0; i < RANDOM_OBJECTS; i++) {
            for (int j = 0; j < i; j++) {
                values[i][j] = random.nextBoolean() ? random.nextInt(10) : 0;
                values[j][i] = values[i][j];
            }
        }
        return Similarity.of(values);
    }
}
