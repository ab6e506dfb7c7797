package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Limits;
import org.risplanner.plan.SolverSettings;

/** The numeric fields of {@link SolverSettings}. */
public final class SolverFields {
  public static final NumericField<SolverSettings> STARTS =
      NumericField.ofInt(
          "starts",
          "Starts",
          Limits.STARTS,
          "Random starting points, of which the best result is kept.",
          SolverSettings::starts,
          SolverSettings::withStarts);
  public static final NumericField<SolverSettings> ITERATIONS =
      NumericField.ofInt(
          "iterations",
          "Iterations",
          Limits.ITERATIONS,
          "The most that one start may take.",
          SolverSettings::iterations,
          SolverSettings::withIterations);
  public static final NumericField<SolverSettings> TOLERANCE =
      NumericField.of(
          "tolerance",
          "Tolerance",
          Limits.TOLERANCE,
          "A start ends when its gain per iteration falls to this share of its objective.",
          SolverSettings::tolerance,
          SolverSettings::withTolerance);

  /** In the order in which they are read and written. */
  public static final List<NumericField<SolverSettings>> ALL =
      List.of(STARTS, ITERATIONS, TOLERANCE);

  private SolverFields() {}
}
