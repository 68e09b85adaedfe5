package org.seriation.path;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.Workers;
import org.seriation.neighbours.Duplicates;
import org.seriation.neighbours.Neighbours;
import org.seriation.neighbours.PairDistance;
import org.seriation.search.Input;

/** What a path pays for each step, and how to find the cheap steps. Costs may be negative. */
public interface Steps extends PairDistance {
    int size();

    /** Returns what a path on a line pays for starting or ending at an object. */
    default double end(int i) {
        return 0;
    }

    /** Returns each object's cheapest steps. The lists' distances need only rise with the costs. */
    default Neighbours nearest(int k, Workers workers, BooleanSupplier stop) {
        return Neighbours.of(size(), this, k, workers, stop);
    }

    /** Returns whether some objects may be near to most others, and it is cheap to look at all pairs again. */
    default boolean worthRescanning() {
        return false;
    }

    /** Returns the groups of objects that a shortest path can keep side by side, if it is cheap to know. */
    default Optional<Duplicates> duplicates() {
        return Optional.empty();
    }

    /** Returns the steps among these objects, numbered as listed. */
    Steps select(int[] members);

    /** Returns steps that rank all paths as an input's distances do, without forming anything that it lacks. */
    static Steps of(Input input) {
        if (input.proximity().isEuclidean()) {
            return between(input.distances().points().orElseThrow());
        }
        return input.matrix().formed() ? stored(input.size(), input.distances()::get) : against(input.matrix());
    }

    /** Returns the Euclidean distances between rows. */
    static Steps between(RowStore rows) {
        return new RowSteps(rows, false);
    }

    /** Returns steps that rank all paths as the largest similarity less each similarity would. */
    static Steps against(Matrix similarity) {
        if (similarity.asGraph().isPresent()) {
            return new GraphSteps(similarity.asGraph().get());
        }
        return similarity
                .asFactor()
                .<Steps>map(rows -> new RowSteps(rows, true))
                .orElseGet(() -> stored(similarity.size(), (i, j) -> -similarity.get(i, j)));
    }

    /** Returns any distances that are cheap to read. */
    static Steps stored(int n, PairDistance distance) {
        return new StoredSteps(n, distance);
    }
}
