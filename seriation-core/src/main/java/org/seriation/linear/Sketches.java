package org.seriation.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.seriation.api.Shape;
import org.seriation.lengths.GradientSort;
import org.seriation.lengths.LengthSums;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Vectors;
import org.seriation.multilevel.Clustering;
import org.seriation.multilevel.Level;
import org.seriation.search.Search;
import org.seriation.spectral.Sparsifier;

/** Rough orders of a matrix with long rows, for {@link GradientSort} to choose among. */
final class Sketches {
    /** Each view takes a few dozen passes over the matrix to judge. One pass for each may cost this much in all. */
    private static final double VIEWS_WORK = 1e7;

    private static final double MOST_VIEWS = 24;
    /** With fewer views than this, clusters are a surer guide. */
    private static final double FEWEST_VIEWS = 4;
    /** The effort for a stand-in, which only has to show the outline. */
    private static final double OUTLINE = 0.1;

    /** A row is narrow if its weight is spread over less than this share of the objects. */
    private static final double NARROW = 0.5;

    private static final int PROBES = 16;

    private final Matrix matrix;
    private final Shape shape;
    private final double effort;
    private final Search search;
    private final SplittableRandom random;

    Sketches(Matrix matrix, Shape shape, double effort, Search search) {
        this.matrix = matrix;
        this.shape = shape;
        this.effort = effort;
        this.search = search.reportingTo(cost -> {});
        random = new SplittableRandom(search.seed());
    }

    /** Returns at least one. Views and clusters show the outline of smooth data, and a sample that of a narrow band. */
    List<int[]> all() {
        List<int[]> sketches = new ArrayList<>();
        Optional<SparseMatrix> sample = matrix.formed() && matrix.nonNegative() && isNarrow()
                ? Optional.of(Sparsifier.of(matrix.toDense()))
                : matrix.sampledGraph(random);
        sample.ifPresent(graph -> sketches.add(LinearSearch.order(graph, shape, null, OUTLINE * effort, search)));
        if (sample.isPresent() && matrix.sparse()) {
            return sketches;
        }
        double views = effort * Math.min(MOST_VIEWS, VIEWS_WORK / LengthSums.cost(matrix));
        for (int k = 0; k < search.preset().effort() * views && (k == 0 || !search.stopped()); k++) {
            sketches.add(view());
        }
        if (views < FEWEST_VIEWS && Clustering.suits(matrix) && !search.stopped()) {
            Clustering clustering = new Clustering(matrix, random);
            Level level = new Level(clustering.coarseMatrix().toGraph(), clustering.volumes(), shape == Shape.CIRCLE);
            int[] coarse = LinearSearch.order(level, OUTLINE * effort, search);
            sketches.add(Permutations.sortedBy(clustering.interpolate(level.centres(coarse))));
        }
        return sketches;
    }

    /** Returns whether some of a few random rows have their weight on few objects. */
    private boolean isNarrow() {
        int n = matrix.size();
        for (int k = 0; k < PROBES; k++) {
            int i = random.nextInt(n);
            double[] row = matrix.row(i, new double[n]);
            double squares = Vectors.dot(row, row, 0, i) + Vectors.dot(row, row, i + 1, n);
            if (matrix.degrees()[i] * matrix.degrees()[i] < NARROW * n * squares) {
                return true;
            }
        }
        return false;
    }

    /** Sorts the objects by which of two random ones they are more like, or on a circle by the angle in two such views. */
    private int[] view() {
        double[] keys = contrast();
        if (shape == Shape.CIRCLE) {
            double[] across = contrast();
            Arrays.setAll(keys, i -> StrictMath.atan2(across[i], keys[i]));
        }
        return Permutations.sortedBy(keys);
    }

    private double[] contrast() {
        int n = matrix.size();
        double[] contrast = matrix.row(random.nextInt(n), new double[n]).clone();
        Vectors.add(-1, matrix.row(random.nextInt(n), new double[n]), contrast);
        Vectors.centre(contrast);
        return contrast;
    }
}
