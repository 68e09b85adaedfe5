package com.example.plugin;

import org.seriation.api.Criterion;
import org.seriation.api.Formulation;
import org.seriation.testkit.FormulationContract;

class MinimaxFormulationTest extends FormulationContract {
    @Override
    protected Formulation formulation() {
        return new MinimaxFormulation();
    }

    @Override
    protected Criterion criterion() {
        return new WorstPair();
    }
}
