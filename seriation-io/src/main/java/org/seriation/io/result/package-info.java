/** Writes a result or a comparison as a table, as CSV and as JSON. */
@NullMarked
package org.seriation.io.result;

import org.jspecify.annotations.NullMarked;
