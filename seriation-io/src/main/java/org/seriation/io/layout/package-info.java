/** Detects the header, the labels and the shape of rows of cells. Each rule looks at the first rows and returns a guess. */
@NullMarked
package org.seriation.io.layout;

import org.jspecify.annotations.NullMarked;
