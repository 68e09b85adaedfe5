package org.seriation.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.seriation.api.Criterion;
import org.seriation.api.Formulation;
import org.seriation.api.Instance;
import org.seriation.api.Network;
import org.seriation.api.Objective;
import org.seriation.api.Polytope;
import org.seriation.api.Problem;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Relaxation;
import org.seriation.api.Rows;
import org.seriation.api.SparseProgram;

class FormulationContractTest {
    /** Equation (10), with a method for each part that a test spoils. */
    static class Subsets implements Formulation {
        @Override
        public String name() {
            return "subsets";
        }

        double mu(Problem problem) {
            return problem.mu(problem.lambda2());
        }

        double entry(int i, int j, double laplacian) {
            return laplacian;
        }

        Polytope polytope(int size) {
            return Orbit.permutahedron(size);
        }

        Rows sideRows(Problem problem) {
            return problem.sideRows();
        }

        double position(double coordinate) {
            return coordinate;
        }

        @Override
        public Relaxation relax(Problem problem, Network network) {
            int size = problem.size();
            double mu = mu(problem);
            Dense matrix = Dense.ofLowerEntries(size, entries -> {
                problem.laplacian().forEachLowerEntry((i, j, value) -> entries.accept(i, j, entry(i, j, value)));
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j <= i; j++) {
                        entries.accept(i, j, mu / size - (i == j ? mu : 0));
                    }
                }
            });
            return new Relaxation() {
                @Override
                public QuadraticProgram program() {
                    return QuadraticProgram.of(
                            new Quadratic(matrix, new double[size]), polytope(size), sideRows(problem));
                }

                @Override
                public double mu() {
                    return mu;
                }

                @Override
                public double[] positions(double[] point) {
                    return Arrays.stream(point).map(Subsets.this::position).toArray();
                }
            };
        }
    }

    /** Relaxes the position of object 0, and claims this much more than the program shows. */
    private record FirstEarly(double boast) implements Formulation, Supplier<Criterion> {
        @Override
        public String name() {
            return "first-early";
        }

        @Override
        public String criterion() {
            return "position";
        }

        @Override
        public Criterion get() {
            return new Criterion() {
                @Override
                public String name() {
                    return "position";
                }

                @Override
                public double value(Instance instance, int[] order) {
                    return 1 + Arrays.stream(order).boxed().toList().indexOf(0);
                }
            };
        }

        @Override
        public Relaxation relax(Problem problem, Network network) {
            double[] cost = new double[problem.size()];
            cost[0] = 1;
            return new Relaxation() {
                @Override
                public QuadraticProgram program() {
                    return QuadraticProgram.of(
                            Objective.ofLinear(cost), new Box(cost.length, 1, cost.length), problem.sideRows());
                }

                @Override
                public double mu() {
                    return 0;
                }

                @Override
                public double[] positions(double[] point) {
                    return point.clone();
                }

                @Override
                public OptionalDouble lowerBound(double objective) {
                    return OptionalDouble.of(objective + boast);
                }
            };
        }
    }

    /** Describes one set and projects on another. */
    private record TwoFaced(Shape view, Shape oracles) implements Shape {
        @Override
        public int dimension() {
            return view.dimension();
        }

        @Override
        public void describe(SparseProgram.Builder program) {
            view.describe(program);
        }

        @Override
        public Optional<Projector> projector(Rows cuts, int iterations) {
            return oracles.projector(cuts, iterations);
        }
    }

    @Test
    void aCorrectFormulationPasses() {
        Verdict verdict = Verdict.on(new Subsets());

        assertThat(verdict.failed).isEmpty();
        assertThat(verdict.passed).anyMatch(line -> line.startsWith("oraclesAgreeWithTheSparseView"));
        assertThat(verdict.skipped).allMatch(line -> line.contains("no oracle"));
    }

    @Test
    void aTrueBoundOnAnotherCriterionPasses() {
        Verdict verdict = Verdict.on(new FirstEarly(0));
        assertThat(verdict.failed).isEmpty();
        assertThat(verdict.passed).anyMatch(line -> line.startsWith("boundsItsCriterion"));
    }

    @Test
    void aFalseBoundOnAnotherCriterionFails() {
        assertFails("but the order", new FirstEarly(0.01));
    }

    @Test
    void namingACriterionThatTheTestDoesNotSupplyFails() {
        assertFails("override criterion()", new Subsets() {
            @Override
            public String criterion() {
                return "linear";
            }
        });
    }

    @Test
    void aNonConvexFormulationFails() {
        assertFails("is not convex", new Subsets() {
            @Override
            double mu(Problem problem) {
                return problem.lambda2() + 0.01;
            }
        });
    }

    @Test
    void aMuThatIsConvexOnlyForPositiveSimilaritiesFails() {
        assertFails("isConvex: negative similarities", new Subsets() {
            @Override
            double mu(Problem problem) {
                return problem.muLevel() * problem.lambda2();
            }
        });
    }

    @Test
    void anotherObjectiveFails() {
        assertFails("relaxesTwoSum", new Subsets() {
            @Override
            double entry(int i, int j, double laplacian) {
                return i == j ? 2 * laplacian : laplacian;
            }
        });
    }

    @Test
    void droppedSideRowsFail() {
        assertFails("pointsStandForPositions: the tie-break", new Subsets() {
            @Override
            Rows sideRows(Problem problem) {
                return Rows.none(problem.size());
            }
        });
    }

    @Test
    void positionsFromZeroFail() {
        assertFails("positions lie from 1 to n", new Subsets() {
            @Override
            double position(double coordinate) {
                return coordinate - 1;
            }
        });
    }

    @Test
    void aPolytopeThatMissesOrdersFails() {
        assertFails("no point has the positions", new Subsets() {
            @Override
            Polytope polytope(int size) {
                return new Box(size, 1, size - 0.5);
            }
        });
    }

    @Test
    void anOracleForAnotherSetFails() {
        assertFails("the projection", new Subsets() {
            @Override
            Polytope polytope(int size) {
                return new TwoFaced(Orbit.permutahedron(size), new Box(size, 1, size));
            }
        });
    }

    @Test
    void askingForComparatorsTooEarlyFails() {
        assertFails("leave the network", new Subsets() {
            @Override
            public Relaxation relax(Problem problem, Network network) {
                assertThat(network.comparators(problem.size()).size()).isPositive();
                return super.relax(problem, network);
            }
        });
    }

    @Test
    void refusingEverythingFails() {
        assertFails("every problem is refused", new Subsets() {
            @Override
            double mu(Problem problem) {
                throw new IllegalArgumentException("too large");
            }
        });
    }

    private static void assertFails(String complaint, Formulation formulation) {
        assertThat(Verdict.on(formulation).failed).anyMatch(line -> line.contains(complaint));
    }
}
