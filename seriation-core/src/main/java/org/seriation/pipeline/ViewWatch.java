package org.seriation.pipeline;

import java.util.Optional;
import org.seriation.api.Comparators;
import org.seriation.api.Network;
import org.seriation.api.Polytope;
import org.seriation.api.ProgramSize;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Rows;
import org.seriation.api.SparseProgram;

/** Sees whether a solve builds the sparse view and whether that needs the network, so that no plugin has to say. */
final class ViewWatch {
    private volatile boolean described;
    private volatile boolean networkAsked;

    boolean usedSparseView() {
        return described;
    }

    boolean usedNetwork() {
        return described && networkAsked;
    }

    Network watch(Network network) {
        return new Network() {
            @Override
            public String name() {
                return network.name();
            }

            @Override
            public boolean provenToSort() {
                return network.provenToSort();
            }

            @Override
            public Comparators comparators(int wires) {
                networkAsked = true;
                return network.comparators(wires);
            }
        };
    }

    QuadraticProgram watch(QuadraticProgram program) {
        return QuadraticProgram.of(program.objective(), new Watched(program.polytope()), program.sideRows());
    }

    private final class Watched implements Polytope {
        private final Polytope polytope;

        Watched(Polytope polytope) {
            this.polytope = polytope;
        }

        @Override
        public int dimension() {
            return polytope.dimension();
        }

        @Override
        public void describe(SparseProgram.Builder program) {
            described = true;
            polytope.describe(program);
        }

        @Override
        public ProgramSize describedSize() {
            return polytope.describedSize();
        }

        @Override
        public Optional<Projector> projector(Rows cuts, int iterations) {
            return polytope.projector(cuts, iterations);
        }

        @Override
        public Optional<LinearMinimiser> linearMinimiser(Rows cuts) {
            return polytope.linearMinimiser(cuts);
        }
    }
}
