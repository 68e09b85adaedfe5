package org.seriation.formulations;

import org.seriation.api.Criterion;
import org.seriation.api.Formulation;
import org.seriation.api.Instance;
import org.seriation.testkit.FormulationContract;

class EdgeLengthsContractTest extends FormulationContract {
    @Override
    protected Formulation formulation() {
        return new EdgeLengthsFormulation();
    }

    @Override
    protected Criterion criterion() {
        return new Criterion() {
            @Override
            public String name() {
                return "linear";
            }

            @Override
            public double value(Instance instance, int[] order) {
                double sum = 0;
                for (int p = 0; p < order.length; p++) {
                    for (int q = 0; q < p; q++) {
                        sum += instance.similarity(order[p], order[q]) * (p - q);
                    }
                }
                return sum;
            }
        };
    }
}
