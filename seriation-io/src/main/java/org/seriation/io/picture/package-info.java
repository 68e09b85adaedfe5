/** Bins, colours and lays out heatmaps and charts, and draws them as PNG or SVG. */
@NullMarked
package org.seriation.io.picture;

import org.jspecify.annotations.NullMarked;
