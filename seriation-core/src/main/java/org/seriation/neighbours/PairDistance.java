package org.seriation.neighbours;

/** How far apart two objects are. It is symmetric, never NaN, and safe on any thread, but need not be a metric. */
@FunctionalInterface
public interface PairDistance {
    double between(int i, int j);
}
