/** Sums of similarity times a function of length: their deltas, their descent, and 2-SUM on a circle. */
@NullMarked
package org.seriation.lengths;

import org.jspecify.annotations.NullMarked;
