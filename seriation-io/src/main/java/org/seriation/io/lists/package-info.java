/** Files that speak of objects by label: constraints, stratigraphies, groups and orders. */
@NullMarked
package org.seriation.io.lists;

import org.jspecify.annotations.NullMarked;
