/** The numbers, words and labels of an input, whatever file they came from, and measures of them. */
@NullMarked
package org.seriation.io.grid;

import org.jspecify.annotations.NullMarked;
