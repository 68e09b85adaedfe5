/** The search for a minimum linear arrangement, on a line or a circle. */
@NullMarked
package org.seriation.linear;

import org.jspecify.annotations.NullMarked;
