package org.seriation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Ordering;
import org.seriation.api.Shape;
import org.seriation.pipeline.Answer;

/** An order, with scores that were worked out from the order alone. Immutable. */
public final class Result {
    private final Answer answer;
    private final Order order;
    private final List<String> names;
    private final List<Constraint> constraints;
    private final List<Constraint> broken;
    private final OptionalDouble kendallTau;
    private final @Nullable Recovery recovery;

    Result(
            Answer answer,
            List<String> names,
            List<Constraint> constraints,
            List<Constraint> broken,
            OptionalDouble kendallTau,
            @Nullable Recovery recovery) {
        this.recovery = recovery;
        this.answer = answer;
        this.names = names;
        this.constraints = constraints;
        this.broken = broken;
        this.kendallTau = kendallTau;
        order = new Order(answer.order());
    }

    /** Returns the objects from first to last. */
    public Order order() {
        return order;
    }

    /** Returns the objects' labels from first to last. */
    public List<String> labels() {
        List<String> labels = new ArrayList<>(order.size());
        for (int position = 1; position <= order.size(); position++) {
            labels.add(names.get(order.objectAt(position)));
        }
        return Collections.unmodifiableList(labels);
    }

    /** Returns the transforms that were applied to the data, in turn. */
    public List<Transform> transforms() {
        return answer.prepared().transforms();
    }

    /** Returns how the rows were compared after them, if the similarity came from a table. */
    public Optional<Measure> measure() {
        return Optional.ofNullable(answer.prepared().measure());
    }

    /** Returns how many nearest neighbours were kept, unless all were. Scores are of that graph. */
    public OptionalInt neighbours() {
        int k = answer.prepared().neighbours();
        return k == 0 ? OptionalInt.empty() : OptionalInt.of(k);
    }

    /** Returns what {@link Seriation#recover} found besides the order, if this came from there. */
    public Optional<Recovery> recovery() {
        return Optional.ofNullable(recovery);
    }

    /** Returns what the objects were laid along. A circle without constraints starts at the input's first object. */
    public Shape shape() {
        return answer.shape();
    }

    /** Returns the name of the method that found the order; nothing if the order was only scored. */
    public Optional<String> method() {
        return Optional.ofNullable(answer.origin().method());
    }

    /** Returns the method's clustering, if it made one and the order keeps its clusters whole. */
    public List<Ordering.Merge> tree() {
        return answer.origin().tree();
    }

    /** Returns the value and the bound by the criterion that was asked for. */
    public Score criterion() {
        return new Score(answer.criterion(), broken.isEmpty());
    }

    /**
     * Returns the value by each built-in criterion, by name. One is empty if it is not defined on this shape, or would
     * cost more than the solve.
     */
    public Map<String, OptionalDouble> scores() {
        Map<String, OptionalDouble> scores = new LinkedHashMap<>();
        answer.scores()
                .forEach((name, value) ->
                        scores.put(name, value.isNaN() ? OptionalDouble.empty() : OptionalDouble.of(value)));
        return Collections.unmodifiableMap(scores);
    }

    /**
     * Returns the sum over ordered pairs of similarity times squared distance on a line, whatever was minimised. Lower
     * is better. Under another criterion it is NaN if it would cost more than the solve.
     */
    public double twoSum() {
        return answer.twoSum().value();
    }

    /** Returns a number that no order which keeps every constraint can beat in 2-SUM; minus infinity if none is known. */
    public double lowerBound() {
        return answer.twoSum().bound();
    }

    /** Returns the {@linkplain Score#gap gap} in 2-SUM, or NaN if no bound is known. */
    public double gap() {
        return new Score(answer.twoSum(), broken.isEmpty()).gap().orElse(Double.NaN);
    }

    /** Returns whether the order keeps every constraint and is proved to have the least 2-SUM of those that do. */
    public boolean optimal() {
        return new Score(answer.twoSum(), broken.isEmpty()).optimal();
    }

    /**
     * Returns how often a similarity rises on a step away from the diagonal, below it; nothing where counting would
     * cost more than the solve.
     */
    public OptionalLong rScore() {
        return answer.rScore();
    }

    /**
     * Returns Kendall's tau against the true order, if one was given: without constraints in the better direction, and
     * on a circle at the best rotation.
     */
    public OptionalDouble kendallTau() {
        return kendallTau;
    }

    /** Returns every constraint that was asked for. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** Returns the constraints that the order breaks. After refinement, these can only be gaps above 1. */
    public List<Constraint> brokenConstraints() {
        return broken;
    }

    /** Returns the relaxation that led to the order, if one did. */
    public Optional<RelaxationSummary> relaxation() {
        return Optional.ofNullable(answer.origin().relaxation()).map(RelaxationSummary::new);
    }

    /** Returns whether the time limit or a cancellation ended the work early. */
    public boolean cutShort() {
        return answer.run().cutShort();
    }

    /** Returns how long the solve took. */
    public Duration elapsed() {
        return answer.run().elapsed();
    }

    /** Returns what the user should know before trusting the order, one sentence each. */
    public List<String> warnings() {
        return answer.run().warnings();
    }

    @Override
    public String toString() {
        return "Result[" + order.size() + " objects, 2-SUM " + twoSum() + ", lower bound " + lowerBound() + ", "
                + broken.size() + " broken constraints]";
    }
}
