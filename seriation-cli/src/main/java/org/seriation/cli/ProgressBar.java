package org.seriation.cli;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import org.seriation.Progress;
import org.seriation.Progress.Stage;
import org.seriation.Seriation;
import org.seriation.io.terminal.Printable;

/**
 * A line of progress for long work on a terminal. The bar fills by stages, and a mark moves within the current one,
 * whose length is unknown. It has its own thread, so the clock runs even when a stage reports nothing.
 */
final class ProgressBar implements AutoCloseable {
    private static final long FIRST_FRAME_NANOS = 400_000_000;
    private static final long FRAME_NANOS = 125_000_000;
    private static final List<Stage> STAGES = List.of(Stage.values());
    /** Reading, the library's stages, and writing. */
    private static final int STEPS = STAGES.size() + 2;

    private static final int STEP_WIDTH = 3;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private int step;
    private String stage = "read";
    private OptionalDouble gap = OptionalDouble.empty();
    private OptionalDouble best = OptionalDouble.empty();
    private OptionalDouble bound = OptionalDouble.empty();
    private boolean closed;

    ProgressBar(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Starts drawing, if anyone is watching. */
    ProgressBar start() {
        if (terminal.showsProgress()) {
            Thread painter = new Thread(this::paint, "progress");
            painter.setDaemon(true);
            painter.start();
        }
        return this;
    }

    /** Returns the same job, reporting to this bar. */
    Seriation follow(Seriation job) {
        show(1, Stage.SPECTRUM.toString());
        return terminal.showsProgress() ? job.onProgress(this::update) : job;
    }

    void writing() {
        show(STEPS - 1, "write");
    }

    synchronized void update(Progress progress) {
        show(
                1 + STAGES.indexOf(progress.stage()),
                progress.resampled().isPresent()
                        ? "resample " + Math.round(100 * progress.resampled().getAsDouble()) + "%"
                        : progress.lowerBound().isPresent()
                                ? "bound"
                                : progress.stage().toString());
        bound = progress.lowerBound();
        gap = progress.gap();
        best = progress.stage() == Stage.REFINE ? progress.objective() : OptionalDouble.empty();
    }

    private synchronized void show(int newStep, String newStage) {
        step = newStep;
        stage = newStage;
        gap = OptionalDouble.empty();
        best = OptionalDouble.empty();
        bound = OptionalDouble.empty();
    }

    private void paint() {
        LockSupport.parkNanos(FIRST_FRAME_NANOS);
        for (int frame = 0; draw(frame); frame++) {
            LockSupport.parkNanos(FRAME_NANOS);
        }
    }

    /** Draws one frame, and returns whether more are wanted. */
    synchronized boolean draw(int frame) {
        if (!closed) {
            StringBuilder bar =
                    new StringBuilder("#".repeat(step * STEP_WIDTH) + ".".repeat((STEPS - step) * STEP_WIDTH));
            bar.setCharAt(step * STEP_WIDTH + frame % STEP_WIDTH, '>');
            long tenths = (System.nanoTime() - start) / 100_000_000;
            terminal.status("[" + bar + "] " + stage
                    + (gap.isPresent() ? "  gap " + Printable.rounded(100 * gap.getAsDouble(), 2) + "%" : "")
                    + (best.isPresent() ? "  best " + Printable.number(best.getAsDouble()) : "")
                    + (bound.isPresent() ? "  at least " + Printable.number(bound.getAsDouble()) : "")
                    + "  " + tenths / 10 + "." + tenths % 10 + " s");
        }
        return !closed;
    }

    @Override
    public synchronized void close() {
        closed = true;
        terminal.status("");
    }
}
