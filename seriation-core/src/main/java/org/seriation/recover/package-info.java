/** Chooses, from the data alone, the distance, scale, criterion and shape that bring out their true order. */
@NullMarked
package org.seriation.recover;

import org.jspecify.annotations.NullMarked;
