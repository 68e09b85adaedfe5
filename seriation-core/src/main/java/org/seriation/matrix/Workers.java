package org.seriation.matrix;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on a fixed set of threads without allocating. Kernels are so short that on the JDK's fork-join pool
 * a mesh of a few thousand vertices takes about a tenth longer.
 *
 * <p>Callers split work by its size and never by the number of threads, and combine results in task order, so
 * floating-point sums do not depend on the machine.
 */
public final class Workers implements AutoCloseable {
    /** Runs everything on the calling thread. */
    public static final Workers SERIAL = new Workers(1);

    /** Kernels come in quick succession, and waking a parked thread costs more than a short spin. */
    private static final int SPINS = 2000;

    private final Thread[] helpers;
    private final AtomicBoolean busy = new AtomicBoolean();
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private volatile IntConsumer task = number -> {};
    private volatile Thread caller = Thread.currentThread();
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;
    private boolean started;

    /** Uses up to {@code threads} threads, counting the caller. None starts before there is work for it. */
    public Workers(int threads) {
        helpers = new Thread[threads - 1];
    }

    /** Returns workers on every core. */
    public static Workers onAllCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** Runs tasks {@code 0} to {@code count - 1}, the last first, and waits. A call from inside a task is serial. */
    public void run(int count, IntConsumer body) {
        if (count < 2 || helpers.length == 0 || closed || !busy.compareAndSet(false, true)) {
            for (int number = count - 1; number >= 0; number--) {
                body.accept(number);
            }
            return;
        }
        task = body;
        caller = Thread.currentThread();
        unfinished.set(count);
        unclaimed.set(count);
        wakeHelpers(count - 1);
        drain();
        for (int spin = 0; unfinished.get() > 0; spin++) {
            pause(spin);
        }
        Throwable thrown = failure;
        failure = null;
        busy.set(false);
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    /** Returns where part {@code part} of {@code parts} equal parts of {@code 0..length} begins. */
    public static int split(int length, int parts, int part) {
        return (int) ((long) length * part / parts);
    }

    /** Returns into how many tasks this many multiply-adds are worth splitting. */
    public static int tasksFor(long work) {
        return (int) Math.max(1, Math.min(32, Long.highestOneBit(work / 100_000)));
    }

    @Override
    public void close() {
        closed = true;
        if (started) {
            wakeHelpers(helpers.length);
        }
    }

    private void wakeHelpers(int wanted) {
        if (!started) {
            started = true;
            for (int k = 0; k < helpers.length; k++) {
                helpers[k] = new Thread(this::serve, "seriation-worker-" + k);
                helpers[k].setDaemon(true);
                helpers[k].start();
            }
        }
        for (int k = 0; k < Math.min(wanted, helpers.length); k++) {
            LockSupport.unpark(helpers[k]);
        }
    }

    private void serve() {
        int spin = 0;
        while (!closed) {
            if (unclaimed.get() > 0) {
                drain();
                spin = 0;
            } else {
                pause(spin);
                spin = Math.min(spin + 1, SPINS);
            }
        }
    }

    private void drain() {
        for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
            if (unclaimed.compareAndSet(left, left - 1)) {
                try {
                    task.accept(left - 1);
                } catch (Throwable thrown) {
                    failure = thrown;
                }
                if (unfinished.decrementAndGet() == 0) {
                    LockSupport.unpark(caller);
                }
            }
        }
    }

    private static void pause(int spin) {
        if (spin < SPINS) {
            Thread.onSpinWait();
        } else {
            LockSupport.park();
        }
    }
}
