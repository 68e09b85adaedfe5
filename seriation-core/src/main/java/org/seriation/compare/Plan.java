package org.seriation.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seriation.Constraint;
import org.seriation.Order;
import org.seriation.Plugins;
import org.seriation.Refinement;
import org.seriation.Seriation;
import org.seriation.Similarity;
import org.seriation.api.Shape;
import org.seriation.compare.Combination.Goal;
import org.seriation.criteria.TwoSum;
import org.seriation.plugins.Kind;

/** What a {@link Comparison} was told. It is written only just after it is cloned. */
final class Plan implements Cloneable {
    private static final String PERMUTAHEDRON = "permutahedron";
    private static final double USUAL_MU_LEVEL = 0.9;

    final Similarity similarity;
    Seriation shared;
    UnaryOperator<Seriation> configuration = job -> job;
    List<String> criteria = List.of();
    List<String> methods = List.of();
    Shape shape = Shape.LINE;
    List<String> formulations = List.of();
    List<String> networks = List.of();
    List<String> solvers = List.of();
    List<Double> muLevels = List.of();
    List<Integer> columnsOfY = List.of();
    List<Integer> projectionCaps = List.of();

    @Nullable
    Order truth;

    int randomConstraints;
    int runs = 1;
    long seed = 1;
    Plugins plugins = Plugins.installed();
    boolean scoreIterates;
    boolean warmUp = true;
    Consumer<String> listener = line -> {};
    BooleanSupplier cancelled = () -> false;

    Plan(Similarity similarity) {
        this.similarity = similarity;
        shared = Seriation.of(similarity).refine(Refinement.NONE);
    }

    /** Refuses an unknown name or a value out of range, even one that no combination would use. */
    void check() {
        for (String criterion : scored()) {
            if (!plugins.criterion(criterion).supports(shape)) {
                throw new IllegalArgumentException("the criterion " + criterion + " is not defined on a " + shape);
            }
        }
        methods.stream().filter(name -> !name.equals(Kind.SEARCH)).forEach(plugins::method);
        formulations.stream().filter(name -> !name.equals(Kind.SPECTRAL)).forEach(plugins::formulation);
        networks.forEach(plugins::network);
        solvers.forEach(plugins::solver);
        muLevels.forEach(shared::muLevel);
        columnsOfY.forEach(shared::columnsOfY);
        projectionCaps.forEach(shared::projectionIterations);
    }

    /** Returns the criteria that every order is scored by. There are none when only relaxations are compared. */
    List<String> scored() {
        return criteria.isEmpty() && (!methods.isEmpty() || shape != Shape.LINE) ? List.of(TwoSum.NAME) : criteria;
    }

    /** Returns what all combinations share in a run, counted from 0. */
    Seriation job(int run) {
        // Without refinement a criterion would change nothing, so there it has the default of a solve.
        Seriation base = scored().isEmpty() ? shared : configuration.apply(Seriation.of(similarity));
        Seriation job = base.shape(shape).plugins(plugins).cancelWhen(cancelled).seed(seed + run);
        if (randomConstraints == 0) {
            return job;
        }
        if (truth == null) {
            throw new IllegalArgumentException("random constraints are drawn from a true order, but none was given");
        }
        return job.require(Constraint.drawn(similarity.labels(), truth, randomConstraints, seed + run));
    }

    /** Returns the combinations without their networks, since only a solve shows whether it uses one. */
    List<Combination> combinations() {
        if (scored().isEmpty()) {
            return relaxations(new Goal(Kind.SEARCH, null));
        }
        boolean relaxes = !formulations.isEmpty() || listsSolving();
        Set<String> chosen = new LinkedHashSet<>(relaxes || methods.isEmpty() ? List.of(Kind.SEARCH) : List.of());
        chosen.addAll(methods);
        List<Combination> all = new ArrayList<>();
        for (String method : chosen) {
            for (String criterion : method.equals(Kind.SEARCH) ? scored() : scored().subList(0, 1)) {
                Goal goal = new Goal(method, criterion);
                all.addAll(goal.searches() && relaxes ? relaxations(goal) : List.of(Combination.of(goal, null)));
            }
        }
        return all;
    }

    private boolean listsSolving() {
        return !networks.isEmpty() || !solvers.isEmpty() || !muLevels.isEmpty();
    }

    private List<Combination> relaxations(Goal goal) {
        List<Combination> all = new ArrayList<>();
        for (String formulation : chosenFormulations()) {
            if (formulation.equals(Kind.SPECTRAL)) {
                all.add(Combination.of(goal, formulation));
                continue;
            }
            List<Integer> columns = formulation.equals(PERMUTAHEDRON) ? List.of() : columnsOfY;
            for (Optional<String> solver : orDefault(solvers)) {
                for (Optional<Integer> p : orDefault(columns)) {
                    for (Optional<Integer> cap : orDefault(projectionCaps)) {
                        for (double level : muLevels.isEmpty() ? List.of(USUAL_MU_LEVEL) : muLevels) {
                            all.add(new Combination(
                                    goal,
                                    formulation,
                                    null,
                                    solver.orElse(null),
                                    level,
                                    p.orElse(null),
                                    cap.orElse(null)));
                        }
                    }
                }
            }
        }
        return all;
    }

    private List<String> chosenFormulations() {
        if (!formulations.isEmpty()) {
            return formulations;
        }
        if (listsSolving()) {
            return List.of(plugins.formulation(PERMUTAHEDRON).name());
        }
        List<String> every = new ArrayList<>(List.of(Kind.SPECTRAL));
        // Rows that minimise different criteria are compared only when they are asked for.
        plugins.formulations().stream()
                .filter(formulation -> formulation.criterion().equals(TwoSum.NAME))
                .forEach(formulation -> every.add(formulation.name()));
        return every;
    }

    private static <T> List<Optional<T>> orDefault(List<T> values) {
        return values.isEmpty()
                ? List.of(Optional.empty())
                : values.stream().map(Optional::of).toList();
    }

    @Override
    protected Plan clone() {
        try {
            return (Plan) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
