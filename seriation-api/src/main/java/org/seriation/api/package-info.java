/**
 * What plugins implement and exchange.
 *
 * <p>A {@link org.seriation.api.Formulation} turns a {@link org.seriation.api.Problem} into a {@link
 * org.seriation.api.QuadraticProgram}, with the help of a {@link org.seriation.api.Network}. A {@link
 * org.seriation.api.QpSolver} solves it, either through the program's oracles or through its {@link
 * org.seriation.api.SparseProgram} view. A {@link org.seriation.api.Criterion} scores the orders of an {@link
 * org.seriation.api.Instance}, and a {@link org.seriation.api.Method} finds one. Variables, rows and wires are counted from 0; positions from 1.
 */
@NullMarked
package org.seriation.api;

import org.jspecify.annotations.NullMarked;
