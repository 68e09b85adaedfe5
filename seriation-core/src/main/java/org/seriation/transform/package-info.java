/** The transforms of tables and matrices. */
@NullMarked
package org.seriation.transform;

import org.jspecify.annotations.NullMarked;
