/** Searches that prove their answer optimal, for very few objects. */
@NullMarked
package org.seriation.exact;

import org.jspecify.annotations.NullMarked;
