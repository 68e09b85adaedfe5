package org.seriation.search;

/**
 * How hard the searches try. Work is in units of about a nanosecond of one core, but is counted and never timed.
 *
 * @param effort multiplies the work of a whole search
 * @param attemptLength multiplies the steps and sweeps of each attempt under constraints; the rest of the effort goes
 *     on more attempts
 * @param restarts the attempts under constraints that start at random, which pay only when there is time for many
 * @param workPerObject the least work for each object, since trees and clusters have many basins even when small
 * @param workPerRoot the work for each root of the cost of a step, so that small inputs get hundreds of runs and the
 *     largest just one
 * @param explorationWork what looking for better basins under constraints may cost, about as much as the first attempts
 *     on a few hundred objects
 * @param idleAttempts how many of those attempts in a row may find nothing
 * @param idleWork what a level that inherits its basins may spend without finding a new one, so that a small level
 *     searches long and a large one only while that pays
 */
public record Preset(
        double effort,
        int attemptLength,
        int restarts,
        double workPerObject,
        double workPerRoot,
        double explorationWork,
        int idleAttempts,
        double idleWork) {
    public static final Preset FAST = new Preset(1, 1, 0, 3e5, 1.2e6, 2.5e8, 40, 2e7);
    public static final Preset THOROUGH = new Preset(10, 3, 8, 3e5, 1.2e6, 2.25e9, 360, Double.POSITIVE_INFINITY);

    /** Returns the same with the effort multiplied. */
    public Preset times(double factor) {
        return new Preset(
                factor * effort,
                attemptLength,
                restarts,
                workPerObject,
                workPerRoot,
                factor * explorationWork,
                idleAttempts,
                idleWork);
    }
}
