package org.seriation.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import org.seriation.Similarity;

/** Small inputs whose order is plain, for pictures. */
public final class Finds {
    private Finds() {}

    /** Returns pits p0, p1 and so on by types t0, t1 and so on. */
    public static Dataset table(int pits, int types, IntBinaryOperator count) throws IOException {
        return table(pits, types, count, pit -> "p" + pit);
    }

    /** Returns 30 pits along a gradient, and one more that mixes two far apart. */
    public static Dataset withAMixture(String label) throws IOException {
        return table(
                31,
                16,
                (pit, type) -> pit < 30 ? count(pit, type) : (count(6, type) + count(23, type)) / 2,
                pit -> pit < 30 ? "p" + pit : '"' + label + '"');
    }

    /** Returns a similarity that joins each object to the next, and the last to the first. */
    public static Dataset cycle(int n) {
        Similarity.Builder cycle = Similarity.builder(n);
        for (int i = 0; i < n; i++) {
            cycle.set(i, (i + 1) % n, 1);
        }
        return Dataset.of("cycle", cycle.build());
    }

    /** Returns the finds of a type that is commonest in the pit with twice its number. */
    static int count(int pit, int type) {
        return (int) (60 * Math.exp(-Math.pow((pit - 2 * type) / 4.0, 2)));
    }

    private static Dataset table(int pits, int types, IntBinaryOperator count, IntFunction<String> label)
            throws IOException {
        StringBuilder csv = new StringBuilder("pit");
        for (int type = 0; type < types; type++) {
            csv.append(",t").append(type);
        }
        for (int pit = 0; pit < pits; pit++) {
            csv.append('\n').append(label.apply(pit));
            for (int type = 0; type < types; type++) {
                csv.append(',').append(count.applyAsInt(pit, type));
            }
        }
        return InputReader.defaults()
                .kind(Kind.ABUNDANCE)
                .read(new ByteArrayInputStream(csv.toString().getBytes(UTF_8)), "finds.csv");
    }
}
