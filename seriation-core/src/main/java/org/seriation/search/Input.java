package org.seriation.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seriation.api.EntryConsumer;
import org.seriation.api.Instance;
import org.seriation.api.Rows;
import org.seriation.api.Shape;
import org.seriation.bound.SideRows;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Components;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;
import org.seriation.spectral.Spectrum;

/** One problem as core sees it: the data, the rules and the shape. What is costly to work out is kept once it is. */
public final class Input implements Instance {
    /** The cost of forming the distances among about 3,000 points. */
    private static final double CHEAP = 1e8;

    private final Proximity proximity;
    private final Rules rules;
    private final Shape shape;
    private final Search search;

    /** Shared with copies that have the same data. */
    private final Known known;

    private static final class Known {
        volatile @Nullable Spectrum spectrum;
        volatile @Nullable Components components;
    }

    /** Takes the search whose seed, workers and stop signal serve for whatever is worked out later. */
    public Input(Proximity proximity, Rules rules, Shape shape, Search search) {
        this(proximity, rules, shape, search, new Known());
    }

    private Input(Proximity proximity, Rules rules, Shape shape, Search search, Known known) {
        this.proximity = proximity;
        this.rules = rules;
        this.shape = shape;
        this.search = search;
        this.known = known;
    }

    /** Returns the instance itself if core made it, and otherwise a dense copy without its constraints. */
    public static Input of(Instance instance) {
        if (instance instanceof Input input) {
            return input;
        }
        int n = instance.size();
        double[][] values = new double[n][n];
        Map<Double, Double> distances = new HashMap<>();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                values[i][j] = instance.similarity(i, j);
                if (i != j) {
                    distances.put(values[i][j], instance.distance(i, j));
                }
            }
        }
        return new Input(
                Proximity.of(new DenseMatrix(values)).withDistances(value -> distances.getOrDefault(value, 0.0)),
                Rules.none(n),
                instance.shape(),
                new Search(false, instance.seed(), Workers.SERIAL, () -> false, value -> {}));
    }

    public Input with(Rules others) {
        return new Input(proximity, others, shape, search, known);
    }

    public Input on(Shape other) {
        return new Input(proximity, rules, other, search, known);
    }

    public Input withoutRules() {
        return with(Rules.none(size()));
    }

    /** Returns the problem among some objects, numbered as listed, without rules. */
    public Input select(int[] members) {
        return part(proximity.select(members, whole -> whole.select(members)));
    }

    /** As {@link #select}, in time that depends on the component alone. */
    public Input component(Components components, int component) {
        return components.count() == 1
                ? withoutRules()
                : part(proximity.select(components.members(component), whole -> components.matrix(whole, component)));
    }

    private Input part(Proximity part) {
        return new Input(part, Rules.none(part.size()), shape, search);
    }

    public Proximity proximity() {
        return proximity;
    }

    public Rules rules() {
        return rules;
    }

    public Workers workers() {
        return search.workers();
    }

    /** Returns the similarity, which may mean forming it. */
    public Matrix matrix() {
        return proximity.matrix(workers());
    }

    /** Returns whether the similarity can be had for little more than reading the input took. */
    public boolean matrixIsCheap() {
        return proximity.formingCost() <= CHEAP || !proximity.isEuclidean();
    }

    /** Returns the similarity if it is stored as a graph. Distances between points are not formed to find out. */
    public Optional<SparseMatrix> graph() {
        return proximity.isEuclidean() ? Optional.empty() : matrix().asGraph();
    }

    /** Returns whether the work should end now. */
    public boolean stopped() {
        return search.stopped();
    }

    public Distances distances() {
        return proximity.distances(workers());
    }

    /** Needs two objects or more. */
    public Spectrum spectrum() {
        Spectrum spectrum = known.spectrum;
        if (spectrum == null) {
            spectrum = Spectrum.of(matrix(), workers(), search.stop());
            known.spectrum = spectrum;
        }
        return spectrum;
    }

    public Components components() {
        Components components = known.components;
        if (components == null) {
            components = new Components(matrix());
            known.components = components;
        }
        return components;
    }

    /** Returns the spectrum if it has been worked out. */
    public Optional<Spectrum> knownSpectrum() {
        return Optional.ofNullable(known.spectrum);
    }

    /** Returns the order of the Fiedler vector. */
    public int[] spectralOrder() {
        return size() < 2
                ? new int[size()]
                : Permutations.firstBeforeLast(Permutations.sortedBy(spectrum().fiedler()));
    }

    @Override
    public int size() {
        return proximity.size();
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public double similarity(int i, int j) {
        return matrix().get(i, j);
    }

    @Override
    public void forEachPair(EntryConsumer consumer) {
        matrix().forEachPair(consumer);
    }

    @Override
    public double distance(int i, int j) {
        return distances().get(i, j);
    }

    @Override
    public Optional<Cells> table() {
        return proximity.table().map(rows -> new Cells() {
            @Override
            public int columns() {
                return rows.columns();
            }

            @Override
            public void forEach(EntryConsumer consumer) {
                rows.forEach(consumer);
            }
        });
    }

    @Override
    public Rows constraints() {
        return SideRows.withoutTieBreak(rules.withoutGroups());
    }

    @Override
    public long seed() {
        return search.seed();
    }
}
