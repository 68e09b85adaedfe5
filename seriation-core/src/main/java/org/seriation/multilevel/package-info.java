/** What the searches for a linear arrangement and for a narrow band share. */
@NullMarked
package org.seriation.multilevel;

import org.jspecify.annotations.NullMarked;
