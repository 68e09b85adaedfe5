/** What a bound rests on: checks that turn any multipliers into a true bound, and know nothing of their source. */
@NullMarked
package org.seriation.bound.proof;

import org.jspecify.annotations.NullMarked;
