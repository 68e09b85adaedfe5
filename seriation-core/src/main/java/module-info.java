import org.jspecify.annotations.NullMarked;

/** The seriation library: start at {@link org.seriation.Seriation}. */
@NullMarked
module org.seriation.core {
    requires transitive org.seriation.api;
    requires ejml.core;
    requires ejml.ddense;

    exports org.seriation;
    exports org.seriation.compare;

    uses org.seriation.api.Criterion;
    uses org.seriation.api.Formulation;
    uses org.seriation.api.Method;
    uses org.seriation.api.Network;
    uses org.seriation.api.QpSolver;

    provides org.seriation.api.Criterion with
            org.seriation.criteria.TwoSum,
            org.seriation.criteria.Linear,
            org.seriation.criteria.ShortestPath,
            org.seriation.criteria.Bandwidth,
            org.seriation.criteria.Robinson;
}
