/** The search for any criterion under rules on groups. */
@NullMarked
package org.seriation.groups;

import org.jspecify.annotations.NullMarked;
