package org.risplanner.beamforming;

import org.risplanner.plan.Keyed;

/** Why a solver ended. */
public enum StopReason implements Keyed {
  CONVERGED("converged"),
  ITERATION_LIMIT("iterationLimit"),
  CANCELLED("cancelled");

  private final String key;

  StopReason(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }
}
