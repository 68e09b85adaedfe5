/** Each object's nearest neighbours, found without forming a matrix of distances. */
@NullMarked
package org.seriation.neighbours;

import org.jspecify.annotations.NullMarked;
