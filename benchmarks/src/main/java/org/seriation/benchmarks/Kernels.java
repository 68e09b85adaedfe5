package org.seriation.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.seriation.api.Polytope.Projector;
import org.seriation.api.Rows;
import org.seriation.api.SymmetricOperator;
import org.seriation.api.kernels.KeySorter;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;

/** The inner loops at n = 5000, under JMH, with the launcher's JVM flags. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseSerialGC",
            "-XX:NewRatio=7",
            "-XX:+UseTransparentHugePages",
            "-XX:-UseCountedLoopSafepoints",
            "-XX:LoopStripMiningIter=0"
        })
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
    private static final int N = 5000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Workers workers = Workers.onAllCores();
    private final Instance instance = new Instance(N, 1);
    private final DenseMatrix matrix = new DenseMatrix(instance.values);
    private final SymmetricOperator laplacian = matrix.laplacian(workers);
    private final Projector projector = instance.relaxation()
            .program()
            .polytope()
            .projector(Rows.none(N), 1)
            .orElseThrow();
    private final KeySorter sorter = new KeySorter(N);
    private final int[][] orders = new int[8][];
    private final double[][] nearby = new double[64][N];
    private final double[] result = new double[N];
    private int turn;

    public Kernels() {
        for (int k = 0; k < orders.length; k++) {
            orders[k] = Permutations.shuffled(N, random);
        }
        for (double[] point : nearby) {
            for (int p = 0; p < N; p++) {
                point[orders[0][p]] = p + 2 * random.nextGaussian();
            }
        }
    }

    @Benchmark
    public double[] denseProduct() {
        laplacian.multiply(nearby[0], result);
        return result;
    }

    @Benchmark
    public double[] scoreEightOrders() {
        return matrix.twoSums(orders, workers);
    }

    @Benchmark
    public double[] projectNearbyPoint() {
        projector.project(nextPoint(), result);
        return result;
    }

    @Benchmark
    public int[] sortNearlySorted() {
        sorter.sort(nextPoint(), orders[0]);
        return orders[0];
    }

    @Benchmark
    public int[] sortFromScratch() {
        return Permutations.sortedBy(nextPoint());
    }

    @TearDown
    public void close() {
        workers.close();
    }

    private double[] nextPoint() {
        turn = (turn + 1) % nearby.length;
        return nearby[turn];
    }
}
