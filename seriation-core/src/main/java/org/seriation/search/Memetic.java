package org.seriation.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A memetic search (Moscato, 1989): children of a {@link Population} are each improved by a local search, and the best
 * are kept. They come in broods of a fixed size, each child with its own seed, so the workers do not change the result.
 */
public final class Memetic {
    private static final int BROOD = 4;

    /** A smaller gain than this share is the same basin, settled a little better. */
    private static final double NEW_BASIN = 5e-4;

    private Memetic() {}

    /** Makes and improves a child. It may read the population, and is called from any thread. */
    public interface Breeder {
        /** Returns the child of this number, or null if it is unfit. */
        @Nullable
        Layout child(int number, SplittableRandom random);
    }

    /** Breeds up to so many children, until more than {@code patience} in a row have found no new basin. */
    public static void evolve(
            Population population, int children, int patience, long seed, Search search, Breeder breeder) {
        SplittableRandom seeds = new SplittableRandom(seed);
        for (int born = 0, idle = 0; born + 1 < children && idle <= patience && !search.stopped(); born += BROOD) {
            double before = population.best().cost();
            @Nullable Layout[] brood = new Layout[children - born < BROOD ? 2 : BROOD];
            int first = born;
            long broodSeed = seeds.nextLong();
            search.workers()
                    .run(brood.length, k -> brood[k] = breeder.child(first + k, new SplittableRandom(broodSeed + k)));
            for (Layout child : brood) {
                if (child != null) {
                    population.admit(child);
                }
            }
            search.progress().accept(population.best().cost());
            idle = before - population.best().cost() > NEW_BASIN * Math.abs(before) ? 0 : idle + BROOD;
        }
    }
}
