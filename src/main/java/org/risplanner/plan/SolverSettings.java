package org.risplanner.plan;

import org.risplanner.plan.field.SolverFields;

/**
 * How a plan is solved.
 *
 * @param starts random starts, of which the best is kept
 * @param iterations the most that one start may take
 * @param tolerance a start ends when its gain per iteration falls to this share of its objective
 */
public record SolverSettings(
    Method method,
    int starts,
    int iterations,
    double tolerance,
    FirstPrecoder firstPrecoder,
    Objective objective) {
  public static final SolverSettings DEFAULT = of(Method.DUAL);

  public SolverSettings {
    SolverFields.STARTS.check(starts);
    SolverFields.ITERATIONS.check(iterations);
    SolverFields.TOLERANCE.check(tolerance);
    if (method.alternates() && objective != Objective.SUM_RATE) {
      throw new InputException(
          "The objective "
              + objective.key()
              + " needs the solver dual or random: "
              + method.key()
              + " maximises only the sum rate.");
    }
  }

  /** A method's default settings. */
  public static SolverSettings of(Method method) {
    return new SolverSettings(
        method,
        method.defaultStarts(),
        method.defaultIterations(),
        method.defaultTolerance(),
        FirstPrecoder.ZERO_FORCING,
        Objective.SUM_RATE);
  }

  /**
   * Another method brings its own default starts, iterations and tolerance, and keeps the objective
   * if it can.
   */
  public SolverSettings withMethod(Method value) {
    return value == method
        ? this
        : of(value)
            .withFirstPrecoder(firstPrecoder)
            .withObjective(value.alternates() ? Objective.SUM_RATE : objective);
  }

  public SolverSettings withStarts(int value) {
    return new SolverSettings(method, value, iterations, tolerance, firstPrecoder, objective);
  }

  public SolverSettings withIterations(int value) {
    return new SolverSettings(method, starts, value, tolerance, firstPrecoder, objective);
  }

  public SolverSettings withTolerance(double value) {
    return new SolverSettings(method, starts, iterations, value, firstPrecoder, objective);
  }

  public SolverSettings withFirstPrecoder(FirstPrecoder value) {
    return new SolverSettings(method, starts, iterations, tolerance, value, objective);
  }

  public SolverSettings withObjective(Objective value) {
    return new SolverSettings(method, starts, iterations, tolerance, firstPrecoder, value);
  }
}
