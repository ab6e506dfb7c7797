/** Turns a plan and a draw's number into channel matrices. */
@NullMarked
package org.risplanner.channel;

import org.jspecify.annotations.NullMarked;
