/** Reads rows of cells into a grid or a list of entries, as their layout says. */
@NullMarked
package org.seriation.io.parse;

import org.jspecify.annotations.NullMarked;
