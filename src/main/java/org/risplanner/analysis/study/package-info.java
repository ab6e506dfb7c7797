/** Curves averaged over many draws: the article's experiments, and sweeps of any plan. */
@NullMarked
package org.risplanner.analysis.study;

import org.jspecify.annotations.NullMarked;
