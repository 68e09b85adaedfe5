/** Held and Karp's bound on paths and tours, and branch and bound on it. */
@NullMarked
package org.seriation.bound.tree;

import org.jspecify.annotations.NullMarked;
