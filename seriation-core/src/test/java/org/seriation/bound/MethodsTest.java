package org.seriation.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.seriation.api.Shape;
import org.seriation.bound.Puzzle.Kind;
import org.seriation.bound.assignment.AssignmentBound;
import org.seriation.bound.proof.Bracket;
import org.seriation.bound.proof.Spacing;
import org.seriation.bound.sdp.OrderingBound;
import org.seriation.bound.tree.TreeBound;
import org.seriation.matrix.Permutations;

/** Each method against brute force, from an order that is seldom the best. */
class MethodsTest {
    private static final double ROUNDING = 1e-6;

    @Property(tries = 80, seed = "1")
    void theOrderingRelaxationBoundsAndThenFindsTheOptimum(@ForAll long seed, @ForAll boolean whole) {
        Puzzle puzzle = Puzzle.quadratic(seed);
        Bracket bracket = puzzle.bracket();
        OrderingBound bound = new OrderingBound(puzzle.cost(), whole, bracket);

        bound.tighten();
        assertThat(bracket.lower()).isLessThanOrEqualTo(puzzle.optimum() + ROUNDING);

        bound.branch();
        assertSolved(puzzle, bracket);
    }

    @Property(tries = 300, seed = "2")
    void oneTreesBoundAndThenFindTheOptimum(@ForAll long seed, @ForAll Shape shape) {
        Puzzle puzzle = new Puzzle(seed, Kind.PATH, shape);
        Bracket bracket = puzzle.bracket();
        TreeBound bound = new TreeBound((i, j) -> puzzle.data[i][j], shape, bracket);

        bound.climb(50);
        assertThat(bracket.lower()).isLessThanOrEqualTo(puzzle.optimum() + ROUNDING);

        bound.branch();
        assertSolved(puzzle, bracket);
    }

    @Property(tries = 200, seed = "3")
    void theAssignmentBoundIsBelowTheOptimum(@ForAll long seed, @ForAll boolean squared, @ForAll Shape shape) {
        Puzzle puzzle = new Puzzle(seed, squared ? Kind.TWO_SUM : Kind.LINEAR, shape);
        Bracket bracket = puzzle.bracket();

        new AssignmentBound(puzzle.data, new Spacing(puzzle.n, shape, squared), bracket).climb(60);

        assertThat(bracket.lower()).isFinite().isLessThanOrEqualTo(puzzle.optimum() + ROUNDING);
    }

    private static void assertSolved(Puzzle puzzle, Bracket bracket) {
        assertThat(bracket.closed()).isTrue();
        assertThat(puzzle.rules.countBroken(Permutations.inverse(bracket.order())))
                .isZero();
        assertThat(puzzle.value(bracket.order())).isCloseTo(puzzle.optimum(), within(ROUNDING));
        assertThat(bracket.lower()).isCloseTo(puzzle.optimum(), within(ROUNDING));
    }
}
