package org.risplanner.analysis;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.beamforming.Solution;
import org.risplanner.plan.Plan;

/**
 * What is known so far about a plan.
 *
 * @param baseline Algorithm 1 on the first realization, to compare with; null when not asked for or
 *     ready
 * @param seconds spent so far
 * @param previewField the signal everywhere, as roughly as a drag needs it; null but in a preview
 */
public record Evaluation(
    Plan plan,
    Stage stage,
    FirstDraw first,
    @Nullable Solution baseline,
    Averages averages,
    double seconds,
    @API(status = API.Status.INTERNAL) @Nullable SignalField previewField) {
  /**
   * With a preview's field.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public Evaluation {}

  /** With no field. */
  public Evaluation(
      Plan plan,
      Stage stage,
      FirstDraw first,
      @Nullable Solution baseline,
      Averages averages,
      double seconds) {
    this(plan, stage, first, baseline, averages, seconds, null);
  }

  /** How far the work has come. */
  public enum Stage {
    /**
     * The first realization alone, optimised briefly from the last solution. It depends on past
     * edits.
     */
    PREVIEW,
    /** Solved from scratch, with more realizations to come. */
    SETTLING,
    /** Every realization is in. */
    COMPLETE,
    /** The first realization at one step of Algorithm 1, whatever the plan's solver. */
    STEP
  }

  /** As the result of a plan that {@link Plan#solvesLike solves like} its own. */
  public Evaluation withPlan(Plan same) {
    return new Evaluation(same, stage, first, baseline, averages, seconds, previewField);
  }

  Evaluation withBaseline(Solution solution) {
    return new Evaluation(plan, stage, first, solution, averages, seconds, previewField);
  }
}
