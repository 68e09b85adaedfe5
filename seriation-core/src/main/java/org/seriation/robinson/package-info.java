/** Counts anti-Robinson events, and searches for the order with the fewest. */
@NullMarked
package org.seriation.robinson;

import org.jspecify.annotations.NullMarked;
