/** Runs long work: its threads, its stop and its progress, and what it may reuse. */
@NullMarked
package org.risplanner.task;

import org.jspecify.annotations.NullMarked;
