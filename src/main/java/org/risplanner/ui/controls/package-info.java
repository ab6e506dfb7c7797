/** Controls that several parts of the window share. */
@NullMarked
package org.risplanner.ui.controls;

import org.jspecify.annotations.NullMarked;
