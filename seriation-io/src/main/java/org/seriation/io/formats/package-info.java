/** File formats: telling them apart, and a class to read each. */
@NullMarked
package org.seriation.io.formats;

import org.jspecify.annotations.NullMarked;
