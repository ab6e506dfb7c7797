/** Reads and writes plans and channel files. */
@NullMarked
package org.risplanner.io;

import org.jspecify.annotations.NullMarked;
