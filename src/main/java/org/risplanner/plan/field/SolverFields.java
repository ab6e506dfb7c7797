package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;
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

  public static final NumericField<SolverSettings> CODEBOOK_SIZE =
      NumericField.ofInt(
          "codebookSize",
          "Codebook size",
          Range.counting(1, 64),
          "Under codebook control, the number of stored phase settings.",
          SolverSettings::codebookSize,
          SolverSettings::withCodebookSize);
  public static final NumericField<SolverSettings> TARGET_RATE =
      NumericField.of(
          "targetRate",
          "Target rate",
          new Range(0, 100, "bit/s/Hz", false),
          "What each user must get in a realization to count as served. At 0, any useful rate counts.",
          SolverSettings::targetRate,
          SolverSettings::withTargetRate);

  /** In the order in which they are read and written. */
  public static final List<NumericField<SolverSettings>> ALL =
      List.of(STARTS, ITERATIONS, TOLERANCE, CODEBOOK_SIZE, TARGET_RATE);

  private SolverFields() {}
}
