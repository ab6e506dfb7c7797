/** The command line: a thin front end on analysis and io. */
@NullMarked
package org.risplanner.cli;

import org.jspecify.annotations.NullMarked;
