/** The fast paths of 2-SUM, which rest on its algebra: the flow, the continuation in mu, and the deltas of swaps. */
@NullMarked
package org.seriation.twosum;

import org.jspecify.annotations.NullMarked;
