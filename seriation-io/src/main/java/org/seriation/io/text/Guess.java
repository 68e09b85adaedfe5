package org.seriation.io.text;

/**
 * One thing that was detected about an input. Rules return guesses, and nothing comes of one until it is {@linkplain Notes#adopt adopted}.
 *
 * @param finding the value in words
 * @param reason the evidence for it
 * @param warning what its owner must be told if it is in doubt, or else empty
 */
public record Guess<T>(Topic topic, T value, String finding, String reason, String warning) {
    /** Returns the same guess, in doubt. */
    public Guess<T> doubted(String warning) {
        return new Guess<>(topic, value, finding, reason, warning);
    }
}
