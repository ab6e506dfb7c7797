package org.risplanner.report;

import org.risplanner.beamforming.Rates;
import org.risplanner.plan.SolverSettings;

/** Whether a user gets what it should. */
public enum ServiceLevel {
  SERVED("served"),
  BELOW_TARGET("below target"),
  NO_SERVICE("no service");

  private final String words;

  ServiceLevel(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  /** By a mean rate in bit/s/Hz. With no target, any useful rate serves. */
  public static ServiceLevel of(double rate, SolverSettings solver) {
    return isNothing(rate) ? NO_SERVICE : rate < solver.targetRate() ? BELOW_TARGET : SERVED;
  }

  public static boolean isNothing(double rate) {
    return rate < Rates.LEAST_USEFUL_RATE;
  }
}
