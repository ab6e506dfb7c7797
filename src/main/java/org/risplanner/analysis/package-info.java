/**
 * Evaluates plans: the mean rates over channel realizations, and the first realization in detail.
 */
@NullMarked
package org.risplanner.analysis;

import org.jspecify.annotations.NullMarked;
