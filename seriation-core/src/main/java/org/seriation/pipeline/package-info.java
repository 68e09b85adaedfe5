/** The stages of a solve: check, start, refine, bound and score. */
@NullMarked
package org.seriation.pipeline;

import org.jspecify.annotations.NullMarked;
