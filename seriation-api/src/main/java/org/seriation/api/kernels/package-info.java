/** Routines on primitive arrays that seriate's own modules share. They are not public API. */
@NullMarked
package org.seriation.api.kernels;

import org.jspecify.annotations.NullMarked;
