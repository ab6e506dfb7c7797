/** The Studies tab. */
@NullMarked
package org.risplanner.ui.studies;

import org.jspecify.annotations.NullMarked;
