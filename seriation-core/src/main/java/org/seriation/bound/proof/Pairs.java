package org.seriation.bound.proof;

/**
 * Numbers the variables of the ordering relaxation. For {@code i < j}, a variable is +1 if i is before j, and -1 if it
 * is after. Variable {@link #ONE} is always +1.
 */
public final class Pairs {
    public static final int ONE = 0;

    private Pairs() {}

    /** Returns how many variables n objects have, with {@link #ONE}. */
    public static int count(int n) {
        return 1 + n * (n - 1) / 2;
    }

    /** Returns the variable of two objects, given either way round; {@link #ONE} if they are the same. */
    public static int of(int i, int j) {
        return i == j ? ONE : count(Math.max(i, j)) + Math.min(i, j);
    }

    /** Returns the value that their variable has when i is before j. */
    public static int sign(int i, int j) {
        return i < j ? 1 : -1;
    }
}
