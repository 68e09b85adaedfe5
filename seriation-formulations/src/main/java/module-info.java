/** The permutahedron and Birkhoff relaxations of 2-SUM, and a linear program for linear arrangement. */
module org.seriation.formulations {
    requires org.seriation.api;
    requires ejml.core;
    requires ejml.ddense;
    requires static org.jspecify;

    provides org.seriation.api.Formulation with
            org.seriation.formulations.PermutahedronFormulation,
            org.seriation.formulations.BirkhoffVectorFormulation,
            org.seriation.formulations.BirkhoffMatrixFormulation,
            org.seriation.formulations.EdgeLengthsFormulation;
}
