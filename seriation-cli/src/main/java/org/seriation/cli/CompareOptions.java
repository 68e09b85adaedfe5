package org.seriation.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.Similarity;
import org.seriation.api.Shape;
import org.seriation.compare.Comparison;
import picocli.CommandLine.Option;

/** What to compare, and how often. */
final class CompareOptions {
    @Option(
            names = {"--criterion", "--criteria"},
            paramLabel = "NAME",
            split = ",",
            description =
                    "Search for each, and score every row by all: two-sum, linear, path, bandwidth, robinson, or plugins.")
    List<String> criteria = new ArrayList<>();

    @Option(
            names = {"--method", "--methods"},
            paramLabel = "NAME",
            split = ",",
            description = "search, ca, olo, or plugins. Default: search.")
    List<String> methods = new ArrayList<>();

    @Option(names = "--shape", paramLabel = "SHAPE", description = "${COMPLETION-CANDIDATES}. Default: line.")
    Shape shape = Shape.LINE;

    @Option(
            names = {"--formulation", "--formulations"},
            paramLabel = "NAME",
            split = ",",
            description =
                    "Plugins, or spectral. Default: permutahedron if networks, solvers or mu levels are listed; as for solve with criteria or methods; or else all.")
    List<String> formulations = new ArrayList<>();

    @Option(
            names = {"--network", "--networks"},
            paramLabel = "NAME",
            split = ",",
            description = "Sorting networks. A combination that needs none is run once.")
    List<String> networks = new ArrayList<>();

    @Option(
            names = {"--solver", "--solvers"},
            paramLabel = "NAME",
            split = ",",
            description = "Default: the best usable one; see 'seriate plugins'.")
    List<String> solvers = new ArrayList<>();

    @Option(
            names = {"--mu", "--mus", "--mu-levels"},
            paramLabel = "LEVEL",
            split = ",",
            description = "Regularisation, from 0 to 1. Default: 0.9.")
    List<Double> muLevels = new ArrayList<>();

    @Option(
            names = "--columns-of-y",
            paramLabel = "P",
            split = ",",
            description = "For the Birkhoff formulations: numbers, n or 4n. Default: 1.")
    List<String> columnsOfY = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N", description = "Runs of each combination. Default: 1.")
    int runs = 1;

    @Option(
            names = "--random-constraints",
            paramLabel = "K",
            description = "Draw K constraints from --truth for each run, the same for every combination.")
    int randomConstraints;

    @Option(names = "--seed", paramLabel = "N", description = "The first run's seed; later runs count up. Default: 1.")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "For each solve. Default: all cores.")
    @Nullable
    Integer threads;

    @Option(names = "--no-warm-up", description = "Skip the untimed rehearsal, of about a second for each kind of row.")
    boolean cold;

    Comparison comparisonOf(Similarity similarity) {
        return Comparison.of(similarity)
                .criteria(criteria.toArray(String[]::new))
                .methods(methods.toArray(String[]::new))
                .shape(shape)
                .formulations(formulations.toArray(String[]::new))
                .networks(networks.toArray(String[]::new))
                .solvers(solvers.toArray(String[]::new))
                .muLevels(muLevels.stream().mapToDouble(Double::doubleValue).toArray())
                .columnsOfY(columnsOfY.stream()
                        .mapToInt(p -> SetupOptions.columns(p, similarity.size()))
                        .toArray())
                .runs(runs)
                .randomConstraints(randomConstraints)
                .seed(seed)
                .warmUp(!cold)
                .configure(job -> threads == null ? job : job.threads(threads));
    }
}
