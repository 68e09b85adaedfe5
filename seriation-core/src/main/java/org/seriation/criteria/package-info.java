/** The built-in criteria, each with the best way that core has to minimise and to bound it. */
@NullMarked
package org.seriation.criteria;

import org.jspecify.annotations.NullMarked;
