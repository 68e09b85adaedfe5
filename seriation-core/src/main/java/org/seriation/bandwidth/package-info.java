/** The search for a narrow band, on a line or a circle. */
@NullMarked
package org.seriation.bandwidth;

import org.jspecify.annotations.NullMarked;
