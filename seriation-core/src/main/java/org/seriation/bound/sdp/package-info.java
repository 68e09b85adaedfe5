/** The semidefinite relaxation of orders, and branch and bound on it. */
@NullMarked
package org.seriation.bound.sdp;

import org.jspecify.annotations.NullMarked;
