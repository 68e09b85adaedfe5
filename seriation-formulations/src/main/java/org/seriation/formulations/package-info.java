/** Lim and Wright's convex relaxations of 2-SUM, and a linear program for linear arrangement. */
@NullMarked
package org.seriation.formulations;

import org.jspecify.annotations.NullMarked;
