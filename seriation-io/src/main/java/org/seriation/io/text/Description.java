package org.seriation.io.text;

import java.util.List;

/** All that was detected about an input: every guess that was adopted, by topic, and every warning. Immutable. */
public record Description(List<Guess<?>> guesses, List<String> warnings) {}
