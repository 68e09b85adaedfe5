package org.seriation.recover;

import java.util.stream.IntStream;
import org.seriation.api.Shape;
import org.seriation.linear.LinearSearch;
import org.seriation.matrix.SparseMatrix;
import org.seriation.neighbours.RankGraphs;
import org.seriation.search.Search;

/**
 * One size of neighbourhood, tried out. The scale to take is that at which the data look most like a curve. Below it,
 * noise scatters an object's neighbours along the order; above it, they reach across to other stretches of the curve.
 * Either thickens the band.
 *
 * @param thickness the band's {@linkplain Band#excess excess}, made comparable between scales
 */
record Scale(int neighbours, Band band, double thickness) {
    /** A band below this thickness shows a curve, and one above it could come from a cloud of points. */
    static final double THIN = 0.8;

    /** Each is about 1.6 times the last, since the order changes little over less. */
    private static final int[] LADDER = {2, 3, 5, 9, 15, 24, 40, 64};

    /** A folded curve is a fair band at a wide scale, so an order must be this much thinner to overrule a thin one. */
    private static final double TO_OVERRULE = 3;

    /** Of bands that are all but perfect, the wider rests on more evidence. */
    private static final double FLOOR = 0.01;

    /** Tries the scales, narrowest first, and returns the best. */
    static Scale choose(RankGraphs graphs, Shape shape, Search search) {
        int[] ladder = ladder(graphs);
        Scale best = of(graphs, ladder[0], shape, search);
        for (int rung = 1; rung < ladder.length && !search.stopped(); rung++) {
            Scale wider = of(graphs, ladder[rung], shape, search);
            if (wider.thickness * (wider.contradicts(best) ? TO_OVERRULE : 1) < best.thickness) {
                best = wider;
            }
        }
        return best;
    }

    static Scale of(RankGraphs graphs, int k, Shape shape, Search search) {
        SparseMatrix graph = graphs.amongDistinct(k);
        Band band = new Band(graph, LinearSearch.order(graph, shape, null, 1, search), shape);
        // A search can thin the band of a few links whatever they are: a graph of one neighbour each is a forest.
        double freedom = (k + 1.0) / Math.max(0.5, k - 1);
        return new Scale(k, band, (band.excess() + FLOOR) * freedom * freedom);
    }

    /** Neighbourhoods stop at half of the objects, beyond which the two ends of a line are neighbours. */
    private static int[] ladder(RankGraphs graphs) {
        int top = Math.max(LADDER[0], Math.min(graphs.widest(), graphs.distinct().length / 2));
        return IntStream.concat(IntStream.of(LADDER).filter(k -> 1.2 * k < top), IntStream.of(top))
                .toArray();
    }

    /** Lepski's test: a narrower scale places objects to within a link's length, so a wider one should agree to that. */
    private boolean contradicts(Scale narrower) {
        return narrower.thickness < THIN && band.displacement(narrower.band) > narrower.band.meanLength();
    }
}
