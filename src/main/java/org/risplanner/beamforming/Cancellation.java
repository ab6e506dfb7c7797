package org.risplanner.beamforming;

/** Asked at every iteration whether to stop. A stopped solver returns its best so far. */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> false;

  boolean requested();
}
