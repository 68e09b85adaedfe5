package org.seriation.robinson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;
import org.seriation.search.Search;

/**
 * Searches for the order with the fewest anti-Robinson events, by {@linkplain IteratedDescent iterated descent} from the
 * best of several basins. A few hundred objects find their basins from random starts. Of more, a random sample does, and
 * the rest are {@linkplain Skeleton fitted to it}. Work is counted in about nanoseconds.
 */
public final class RobinsonSearch {
    /** Up to this many objects, a random start settles in some tens of milliseconds. */
    private static final int SAMPLE = 400;

    /** The objects on which orders of a larger input are compared: enough to tell apart those that differ by 1%. */
    private static final int JUDGED = 1500;

    /** Random starts, and the kicks in a row that each may try in vain. Starts find basins sooner than kicks do. */
    private static final int RUNS = 12;

    private static final int IDLE_KICKS_OF_A_RUN = 4;
    private static final int IDLE_KICKS = 100;

    /** A sample can misjudge its basins by a few percent, so this many are tried on more objects. */
    private static final int BASINS = 4;

    /** Orders whose events differ by less than this share are taken to lie in one basin. */
    private static final double SAME_BASIN = 0.001;

    /** The work of the last descent, and for each object besides. */
    private static final double WORK = 3e8;

    private static final double WORK_PER_OBJECT = 5e4;

    /** The most work of a run, for each cube of the size: about twice that of a descent from a random order. */
    private static final double RUN_WORK = 1;

    private final Search search;
    private final Workers workers;
    private final SplittableRandom random;
    private final double effort;

    public RobinsonSearch(Search search) {
        this.search = search;
        workers = search.workers();
        random = new SplittableRandom(search.seed());
        effort = search.preset().effort();
    }

    /** Searches from some starts of its own as well as these. */
    public int[] order(Distances distances, List<int[]> starts) {
        if (distances.size() <= SAMPLE) {
            Function<int[], Crossings> pricing = Crossings.of(distances, effort, workers);
            return finish(pricing, basins(distances, pricing, starts).get(0));
        }
        int[] shuffled = Permutations.shuffled(distances.size(), random);
        Sample judged = new Sample(distances, Arrays.copyOf(shuffled, Math.min(JUDGED, shuffled.length)));
        List<int[]> all = new ArrayList<>(starts);
        all.add(bestSkeleton(judged).extend(Permutations.identity(shuffled.length), search));
        int[] best = all.get(fewest(all, order -> Events.count(judged, judged.within(order), workers)));
        return search.stopped() ? best : finish(Crossings.of(distances, effort, workers), best);
    }

    /** Searches from at least one start. A sample of a sparse graph would say nothing. */
    public int[] order(SparseMatrix graph, List<int[]> starts) {
        return graph.size() <= SAMPLE
                ? order(Distances.from(graph, weight -> -weight), starts)
                : finish(Crossings.of(graph), starts.get(fewest(starts, order -> Events.count(graph, order))));
    }

    private Skeleton bestSkeleton(Sample judged) {
        Sample sample = new Sample(judged.whole(), Arrays.copyOf(judged.members(), SAMPLE));
        List<Skeleton> skeletons = new ArrayList<>();
        for (int[] basin : basins(sample, Crossings.of(sample, effort, workers), List.of())) {
            Arrays.setAll(basin, p -> sample.members()[basin[p]]);
            skeletons.add(new Skeleton(judged.whole(), basin, workers));
        }
        return skeletons.get(fewest(
                skeletons, skeleton -> Events.count(judged, skeleton.extend(judged.members(), search), workers)));
    }

    /** Returns the best order of each of the best few basins, the best first. */
    private List<int[]> basins(Distances distances, Function<int[], Crossings> pricing, List<int[]> starts) {
        int n = distances.size();
        int[][] orders = new int[starts.size() + (int) Math.ceil(RUNS * effort * search.share())][];
        double[] events = new double[orders.length];
        long seed = random.nextLong();
        workers.run(orders.length, run -> {
            SplittableRandom own = new SplittableRandom(seed + run);
            orders[run] = run < starts.size() ? starts.get(run).clone() : Permutations.shuffled(n, own);
            if (!search.stopped()) {
                double work = RUN_WORK * n * n * n + WORK_PER_OBJECT * n;
                new IteratedDescent(pricing.apply(orders[run]), work, search.stop()).run(IDLE_KICKS_OF_A_RUN, own);
            }
            events[run] = (double) Events.count(distances, orders[run], Workers.SERIAL);
        });
        List<int[]> basins = new ArrayList<>();
        double last = -1;
        for (int run : Permutations.sortedBy(events)) {
            if (events[run] > last * (1 + SAME_BASIN) && basins.size() < BASINS) {
                basins.add(orders[run]);
                last = events[run];
            }
        }
        return basins;
    }

    private int[] finish(Function<int[], Crossings> pricing, int[] start) {
        int[] order = start.clone();
        double work = effort * search.share() * (WORK + WORK_PER_OBJECT * order.length);
        new IteratedDescent(pricing.apply(order), work, search.stop()).run((int) (IDLE_KICKS * effort), random);
        return order;
    }

    /** Returns the number of the first that has the fewest events. */
    private <T> int fewest(List<T> choices, ToLongFunction<T> events) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int k = 0; k < choices.size() && choices.size() > 1 && !search.stopped(); k++) {
            long count = events.applyAsLong(choices.get(k));
            if (count < least) {
                least = count;
                best = k;
            }
        }
        return best;
    }
}
