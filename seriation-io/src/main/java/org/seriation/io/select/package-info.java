/** Parts the data from what only describes it, and gives values to its codes and marks. */
@NullMarked
package org.seriation.io.select;

import org.jspecify.annotations.NullMarked;
