/** A contract for each kind of plugin: extend one in your tests and hand it your plugin. */
@NullMarked
package org.seriation.testkit;

import org.jspecify.annotations.NullMarked;
