package org.risplanner.plan;

import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * One number of a plan that can be set by name.
 *
 * @param name its path in a plan file, or a short name for what has no one place there
 * @param label for an axis, without the unit
 */
public record Parameter(
    String name,
    String label,
    Range range,
    ToDoubleFunction<Plan> read,
    BiFunction<Plan, Double, Plan> write) {
  /** The plan with this value, or a refusal that names the parameter and its range. */
  public Plan set(Plan plan, double value) {
    return write.apply(plan, range.check(name, value));
  }

  /** For example "Noise (dBm)". */
  public String axisLabel() {
    return range.unit().isEmpty() ? label : label + " (" + range.unit() + ")";
  }
}
