/** How sure a recovered order is: its intervals, evidence, segments and misfits, and the constraints that are in doubt. */
@NullMarked
package org.seriation.certainty;

import org.jspecify.annotations.NullMarked;
