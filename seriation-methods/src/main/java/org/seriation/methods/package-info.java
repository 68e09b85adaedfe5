/** Two classic methods of seriation, written against the plugin interface alone. */
@NullMarked
package org.seriation.methods;

import org.jspecify.annotations.NullMarked;
