package org.seriation.linear;

import java.util.Optional;
import java.util.SplittableRandom;
import org.seriation.api.Shape;
import org.seriation.constraints.Orientation;
import org.seriation.constraints.Repair;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Vectors;
import org.seriation.multilevel.Level;
import org.seriation.multilevel.Tournament;
import org.seriation.search.Input;
import org.seriation.search.Links;
import org.seriation.search.Search;

/**
 * What a linear arrangement under gaps and windows needs before the generic search, and after it.
 *
 * <p>Basins that cost about the same without the rules can differ widely with them. So a {@link Tournament} is held in
 * which each order of the usual {@link Lineages} is repaired, annealed by insertions that the rules allow, and only then
 * judged. Every order keeps all precedences and windows, but may break gaps.
 */
public final class RuledSearch implements Tournament.Breeder {
    /** The first temperature in {@linkplain Level#energy energies}, and the last as a share of it. */
    private static final double HEAT = 0.2;

    private static final double COOLING = 0.05;
    /** The share of children that go through a cycle. The rest are only annealed, which dense rules need. */
    private static final double CYCLED = 0.5;
    /** The shares of an unconstrained search's budget. */
    private static final double OUTLINE = 0.7;

    private static final double POLISH = 0.3;

    /** The objects as they are numbered here, which keeps neighbours close in memory. */
    private final int[] numbering;

    private final Level level;
    private final Rules rules;
    private final Links links;
    private final Search search;
    private final Lineages free;
    /** About what it costs to widen a gap by one place: a vertex's weight. */
    private final double widening;

    private RuledSearch(SparseMatrix graph, Shape shape, Rules rules, int[] numbering, Search search) {
        this.numbering = numbering;
        this.rules = renumbered(rules, Permutations.inverse(numbering));
        this.search = search.reportingTo(cost -> {});
        level = Level.finest(graph.select(numbering), shape == Shape.CIRCLE);
        links = new Links(this.rules);
        free = new Lineages(level, this.search);
        widening = Vectors.absoluteSum(graph.weights(), 0, graph.weights().length) / graph.size();
    }

    /** Takes the best order without the rules. Returns nothing for a matrix that is too large to be a graph. */
    public static Optional<RuledSearch> of(Input input, int[] unconstrained, Search search) {
        return LinearSearch.graph(input.matrix())
                .map(graph -> new RuledSearch(graph, input.shape(), input.rules(), unconstrained, search));
    }

    /** Returns an order in a basin that suits the rules. */
    public int[] outline() {
        double budget = OUTLINE * LinearSearch.budget(level, search);
        Tournament tournament = new Tournament(this, search);
        int[] start = fitted(Permutations.identity(level.size()));
        return Permutations.composed(
                numbering,
                tournament.rounds(budget) > 1 ? tournament.run(start, budget) : tournament.improve(start, budget / 2));
    }

    /** Returns an order annealed afresh, which may be worse. */
    public int[] polished(int[] order) {
        int[] start = Permutations.composed(Permutations.inverse(numbering), order);
        double budget = POLISH * LinearSearch.budget(level, search);
        return Permutations.composed(numbering, annealed(start, budget, new SplittableRandom(~search.seed())));
    }

    @Override
    public double runWork() {
        return free.runWork();
    }

    @Override
    public int[] fresh(double budget, SplittableRandom random) {
        return annealed(fitted(free.fresh(budget / 2, random)), budget / 2, random);
    }

    @Override
    public int[] varied(int[] parent, double budget, SplittableRandom random) {
        return random.nextDouble() < CYCLED
                ? annealed(fitted(free.varied(parent, budget / 2, random)), budget / 2, random)
                : annealed(parent, budget, random);
    }

    @Override
    public double cost(int[] order) {
        int[] place = Permutations.inverse(order);
        double shortfall = 0;
        for (int rule : rules.broken(place)) {
            shortfall +=
                    rules.isWindow(rule) ? 0 : rules.gap(rule) - (place[rules.after(rule)] - place[rules.before(rule)]);
        }
        return level.cost(order) + widening * shortfall;
    }

    @Override
    public boolean settled(double best, double median) {
        return median <= best;
    }

    private int[] fitted(int[] order) {
        return Repair.nearest(rules, Orientation.facing(rules, order, level.circle ? Shape.CIRCLE : Shape.LINE, true));
    }

    /** An insertion can shift other objects out of their windows, so the order is repaired again. */
    private int[] annealed(int[] order, double budget, SplittableRandom random) {
        Insertions insertions = new Insertions(level, order, random, search.stop()).keeping(links);
        insertions.anneal(HEAT * level.energy(level.cost(order)), COOLING, 0.9 * budget);
        insertions.descend(0.1 * budget);
        return Repair.nearest(rules, insertions.order());
    }

    private static Rules renumbered(Rules rules, int[] number) {
        Rules.Builder builder = Rules.builder(number.length);
        for (int rule = 0; rule < rules.count(); rule++) {
            if (rules.isWindow(rule)) {
                builder.window(number[rules.object(rule)], rules.earliest(rule), rules.latest(rule));
            } else {
                builder.gap(number[rules.before(rule)], number[rules.after(rule)], rules.gap(rule));
            }
        }
        return builder.build();
    }
}
