package org.seriation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.seriation.matrix.Permutations;

/**
 * Objects listed from first to last. An object is its row in the input, counted from 0. For the inverse view, where
 * each object stands, see {@link Positions}.
 */
public final class Order {
    private final int[] objects;

    Order(int[] objects) {
        this.objects = objects;
    }

    /** Returns the order that lists each of the objects 0 to n - 1 once, as given. */
    public static Order of(int... objects) {
        int fault = Permutations.firstFault(objects);
        if (fault >= 0) {
            throw new IllegalArgumentException("an order lists each of the objects 0 to " + (objects.length - 1)
                    + " once, but " + objects[fault] + " is repeated or out of range");
        }
        return new Order(objects.clone());
    }

    /** Returns the input's own order of n objects. */
    public static Order identity(int n) {
        return new Order(Permutations.identity(n));
    }

    /** Returns the number of objects. */
    public int size() {
        return objects.length;
    }

    /** Returns the object at a position from 1 to n. */
    public int objectAt(int position) {
        return objects[position - 1];
    }

    /** Returns where each object stands. */
    public Positions positions() {
        return new Positions(Permutations.inverse(objects));
    }

    /** Returns the mirror image, which has the same 2-SUM. */
    public Order reversed() {
        return new Order(Permutations.reversed(objects));
    }

    /** Returns Kendall's tau against another order: 1 for the same, -1 for its mirror image. O(n log n). */
    public double kendallTau(Order other) {
        if (other.size() != size()) {
            throw new IllegalArgumentException("orders of " + size() + " and " + other.size() + " objects");
        }
        int n = size();
        int[] place = Permutations.inverse(other.objects);
        // A Fenwick tree counts the earlier objects that the other order puts later.
        int[] seen = new int[n + 1];
        long discordant = 0;
        for (int object : objects) {
            for (int k = n - place[object]; k > 0; k -= k & -k) {
                discordant += seen[k];
            }
            for (int k = n - place[object]; k <= n; k += k & -k) {
                seen[k]++;
            }
        }
        return n < 2 ? 1 : 1 - 4.0 * discordant / ((double) n * (n - 1));
    }

    /** Returns the greatest tau among the rotations of this order. */
    double bestRotatedTau(Order other) {
        int n = size();
        int[] place = Permutations.inverse(other.objects);
        long gain = 0;
        long most = 0;
        for (int object : objects) {
            // Moving the first object to the end turns round all of its pairs.
            gain += 2L * place[object] - (n - 1);
            most = Math.max(most, gain);
        }
        return kendallTau(other) + (n < 2 ? 0 : 4.0 * most / ((double) n * (n - 1)));
    }

    /** Returns a copy of the objects, first to last. */
    public int[] toArray() {
        return objects.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Order order && Arrays.equals(objects, order.objects);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(objects);
    }

    @Override
    public String toString() {
        return "Order" + Arrays.toString(objects);
    }
}
