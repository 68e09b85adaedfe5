package org.seriation.groups;

import org.seriation.constraints.Rules;
import org.seriation.matrix.Proximity;
import org.seriation.search.Input;
import org.seriation.search.Search;

/** A way to make one object of each of some parts of an input. Which suits a criterion is found by trying. */
enum Contraction {
    /** Similarities are added up, which suits criteria that sum over all pairs. */
    SUM {
        @Override
        boolean suits(Input input) {
            return input.matrixIsCheap() || input.knownSpectrum().isPresent();
        }

        @Override
        Input of(Input input, int[][] parts, Search search) {
            int[] partOf = new int[input.size()];
            for (int part = 0; part < parts.length; part++) {
                for (int member : parts[part]) {
                    partOf[member] = part;
                }
            }
            Proximity sums = Proximity.of(input.matrix().contracted(partOf, parts.length));
            return new Input(sums, Rules.none(parts.length), input.shape(), search);
        }
    },

    /** The middle member stands for the part, which keeps distances as they are and needs no matrix. */
    SAMPLE {
        @Override
        boolean suits(Input input) {
            return !SUM.suits(input) || input.matrix().asGraph().isEmpty();
        }

        @Override
        Input of(Input input, int[][] parts, Search search) {
            int[] middles = new int[parts.length];
            for (int part = 0; part < parts.length; part++) {
                middles[part] = parts[part][parts[part].length / 2];
            }
            return input.select(middles);
        }
    };

    abstract boolean suits(Input input);

    /** Returns the problem among parts that hold each object once, without rules. */
    abstract Input of(Input input, int[][] parts, Search search);
}
