/**
 * Searches over plans: where the surfaces go, how many there are, and how large. Effort is counted
 * in work and never in time, so that a seed gives the same advice on any number of cores.
 */
@NullMarked
package org.risplanner.advisor;

import org.jspecify.annotations.NullMarked;
