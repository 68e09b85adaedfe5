/** The spectral plus assignment bound. */
@NullMarked
package org.seriation.bound.assignment;

import org.jspecify.annotations.NullMarked;
