/** The search that serves any criterion under any constraints, and the parts that faster searches share with it. */
@NullMarked
package org.seriation.search;

import org.jspecify.annotations.NullMarked;
