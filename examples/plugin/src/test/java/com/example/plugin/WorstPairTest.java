package com.example.plugin;

import org.seriation.api.Criterion;
import org.seriation.testkit.CriterionContract;

class WorstPairTest extends CriterionContract {
    @Override
    protected Criterion criterion() {
        return new WorstPair();
    }
}
