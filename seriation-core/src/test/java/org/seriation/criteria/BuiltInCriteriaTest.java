package org.seriation.criteria;

import org.junit.jupiter.api.Nested;
import org.seriation.api.Criterion;
import org.seriation.testkit.CriterionContract;

class BuiltInCriteriaTest {
    @Nested
    class OfTwoSum extends CriterionContract {
        @Override
        protected Criterion criterion() {
            return new TwoSum();
        }
    }

    @Nested
    class OfLinear extends CriterionContract {
        @Override
        protected Criterion criterion() {
            return new Linear();
        }
    }

    @Nested
    class OfPath extends CriterionContract {
        @Override
        protected Criterion criterion() {
            return new ShortestPath();
        }
    }

    @Nested
    class OfBandwidth extends CriterionContract {
        @Override
        protected Criterion criterion() {
            return new Bandwidth();
        }
    }

    @Nested
    class OfRobinson extends CriterionContract {
        @Override
        protected Criterion criterion() {
            return new Robinson();
        }
    }
}
