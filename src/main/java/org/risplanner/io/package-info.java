/** Reads and writes the user's files. */
@NullMarked
package org.risplanner.io;

import org.jspecify.annotations.NullMarked;
