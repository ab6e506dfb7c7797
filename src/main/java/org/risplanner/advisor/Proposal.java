package org.risplanner.advisor;

import java.util.List;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Plan;

/**
 * The advisor's answer. Its figures are the plan's objective in bit/s/Hz, on realizations that the
 * search never saw.
 *
 * @param plan the original itself if nothing better was found
 * @param change after less before, one realization at a time
 * @param notes what else the user should know
 * @param servedBefore the mean number of users served
 */
public record Proposal(
    Plan original,
    Plan plan,
    Estimate before,
    Estimate after,
    Estimate change,
    List<String> notes,
    double servedBefore,
    double servedAfter) {
  /** With every user served on both sides. */
  public Proposal(
      Plan original,
      Plan plan,
      Estimate before,
      Estimate after,
      Estimate change,
      List<String> notes) {
    this(
        original,
        plan,
        before,
        after,
        change,
        notes,
        original.layout().userCount(),
        plan.layout().userCount());
  }

  public Proposal {
    notes = List.copyOf(notes);
  }

  /** Whether the proposed plan differs from the original. */
  public boolean changesAnything() {
    return !plan.equals(original);
  }
}
