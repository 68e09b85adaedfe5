/** Sets criteria, methods and relaxations side by side: start at {@link org.seriation.compare.Comparison}. */
@NullMarked
package org.seriation.compare;

import org.jspecify.annotations.NullMarked;
