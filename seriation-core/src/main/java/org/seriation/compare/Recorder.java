package org.seriation.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seriation.Order;
import org.seriation.Progress;
import org.seriation.Progress.Stage;
import org.seriation.RelaxationSummary;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.api.Shape;
import org.seriation.api.Status;
import org.seriation.compare.Trial.Point;
import org.seriation.criteria.TwoSum;

/**
 * Follows one solve on a clock that stops while it records. It keeps reports at geometrically growing intervals, so a
 * curve's length is logarithmic in the number of iterations.
 */
final class Recorder {
    private final boolean keepsOrders;
    private final Thinning objectivesDue = new Thinning(1.06);
    private final Thinning ordersDue = new Thinning(1.4);
    private final Thinning improvementsDue = new Thinning(1.15);
    private final List<Point> objectives = new ArrayList<>();
    private final List<Snapshot> orders = new ArrayList<>();
    private final List<Point> improvements = new ArrayList<>();
    private long recordingNanos;
    private long recordingWhileRelaxingNanos;
    private double relaxedSeconds;
    private @Nullable Result result;

    private record Snapshot(double seconds, Order order) {}

    Recorder(boolean keepsOrders) {
        this.keepsOrders = keepsOrders;
    }

    void solve(Seriation job) {
        result = job.onProgress(this::record).solve();
    }

    /**
     * Scores the result and the orders that were kept, and returns the whole record.
     *
     * @param judgesRelaxation whether the row is about a relaxation, and so takes its status
     */
    Trial trial(Plan plan, Seriation job, boolean judgesRelaxation) {
        Result solved = Objects.requireNonNull(result);
        Duration elapsed = solved.elapsed().minusNanos(recordingNanos);
        Duration relaxing = Duration.ZERO;
        Status status = Status.OPTIMAL;
        if (solved.relaxation().isPresent()) {
            RelaxationSummary relaxation = solved.relaxation().get();
            if (relaxation.solver().isPresent()) {
                relaxation.objective().ifPresent(last -> objectives.add(new Point(relaxedSeconds, last)));
            }
            relaxing = relaxation.elapsed().minusNanos(recordingWhileRelaxingNanos);
            status = judgesRelaxation ? relaxation.status() : status;
        }
        if (solved.cutShort()) {
            status = plan.cancelled.getAsBoolean() ? Status.CANCELLED : Status.TIME_LIMIT;
        }
        double end = elapsed.toNanos() / 1e9;
        List<Point> values = new ArrayList<>(improvements);
        values.add(new Point(end, solved.criterion().value()));
        Trial.Curves curves = new Trial.Curves(objectives, twoSums(plan, solved, end), values);
        return new Trial(solved, status, elapsed, relaxing, curves, scores(plan, job, solved));
    }

    private List<Point> twoSums(Plan plan, Result solved, double end) {
        List<Point> twoSums = new ArrayList<>();
        for (int k = 0; k < orders.size() && !plan.cancelled.getAsBoolean(); k++) {
            twoSums.add(new Point(
                    orders.get(k).seconds(),
                    plan.similarity.twoSum(orders.get(k).order())));
        }
        if (solved.criterion().name().equals(TwoSum.NAME) && solved.shape() == Shape.LINE) {
            twoSums.addAll(improvements);
        }
        if (!Double.isNaN(solved.twoSum())) {
            twoSums.add(new Point(end, solved.twoSum()));
        }
        return twoSums;
    }

    /** A result has only the scores that came cheaply, but one that was named is worth its cost. */
    private static Map<String, Double> scores(Plan plan, Seriation job, Result solved) {
        Map<String, Double> scores = new HashMap<>();
        for (String criterion : plan.scored()) {
            OptionalDouble known = criterion.equals(solved.criterion().name())
                    ? OptionalDouble.of(solved.criterion().value())
                    : solved.scores().getOrDefault(criterion, OptionalDouble.empty());
            scores.put(criterion, known.orElseGet(() -> job.criterion(criterion).value(solved.order())));
        }
        return scores;
    }

    private synchronized void record(Progress progress) {
        long start = System.nanoTime();
        double seconds = (progress.elapsed().toNanos() - recordingNanos) / 1e9;
        double value = progress.objective().orElse(Double.NaN);
        boolean relaxing = progress.stage() == Stage.RELAX && Double.isFinite(value);
        if (relaxing) {
            if (objectivesDue.next()) {
                objectives.add(new Point(seconds, value));
            }
            if (keepsOrders && ordersDue.next()) {
                progress.order().ifPresent(order -> orders.add(new Snapshot(seconds, order)));
            }
        } else if (progress.stage() == Stage.ROUND) {
            relaxedSeconds = seconds;
        } else if (Double.isFinite(value) && improvementsDue.next()) {
            improvements.add(new Point(seconds, value));
        }
        long spent = System.nanoTime() - start;
        recordingNanos += spent;
        recordingWhileRelaxingNanos += relaxing ? spent : 0;
    }

    /** Picks from a series of events, each time waiting until their count has grown by a factor. */
    private static final class Thinning {
        private final double growth;
        private long count;
        private double due;

        Thinning(double growth) {
            this.growth = growth;
        }

        boolean next() {
            if (++count < due) {
                return false;
            }
            due = count * growth;
            return true;
        }
    }
}
