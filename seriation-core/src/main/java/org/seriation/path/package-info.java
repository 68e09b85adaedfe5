/** Shortest paths and tours through all the objects: start at {@link org.seriation.path.PathSearch}. */
@NullMarked
package org.seriation.path;

import org.jspecify.annotations.NullMarked;
