/** One plugin of each kind for seriate. */
module com.example.plugin {
    requires org.seriation.api;

    provides org.seriation.api.Network with
            com.example.plugin.InsertionNetwork;
    provides org.seriation.api.QpSolver with
            com.example.plugin.LineSearchSolver;
    provides org.seriation.api.Criterion with
            com.example.plugin.WorstPair;
    provides org.seriation.api.Formulation with
            com.example.plugin.MinimaxFormulation;
    provides org.seriation.api.Method with
            com.example.plugin.NearestNeighbour;
}
