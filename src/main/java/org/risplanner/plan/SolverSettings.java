package org.risplanner.plan;

import org.risplanner.plan.field.SolverFields;

/**
 * How a plan is solved.
 *
 * @param starts random starts, of which the best is kept
 * @param iterations the most that one start may take
 * @param tolerance a start ends when its gain per iteration falls to this share of its objective
 * @param codebookSize the number of settings under codebook control
 * @param targetRate what a user must get to count as served, in bit/s/Hz; 0 for any useful rate
 */
public record SolverSettings(
    Method method,
    int starts,
    int iterations,
    double tolerance,
    FirstPrecoder firstPrecoder,
    Objective objective,
    Control control,
    Throughput throughput,
    int codebookSize,
    double targetRate) {
  private static final int DEFAULT_CODEBOOK_SIZE = 4;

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
    SolverFields.CODEBOOK_SIZE.check(codebookSize);
    SolverFields.TARGET_RATE.check(targetRate);
    if (method.alternates() && (control != Control.PER_DRAW || throughput != Throughput.SHANNON)) {
      throw new InputException(
          (control == Control.PER_DRAW
                  ? "The throughput " + throughput.key()
                  : "The control " + control.key())
              + " needs the solver dual or random: "
              + method.key()
              + " maximises Shannon's rate in one realization at a time.");
    }
  }

  /** With phases for each realization, and Shannon's rates. */
  public SolverSettings(
      Method method,
      int starts,
      int iterations,
      double tolerance,
      FirstPrecoder firstPrecoder,
      Objective objective) {
    this(
        method,
        starts,
        iterations,
        tolerance,
        firstPrecoder,
        objective,
        Control.PER_DRAW,
        Throughput.SHANNON,
        DEFAULT_CODEBOOK_SIZE,
        0);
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
   * Another method brings its own default starts, iterations and tolerance, and keeps the
   * objective, the control and the throughput if it can.
   */
  public SolverSettings withMethod(Method value) {
    return value == method
        ? this
        : of(value)
            .withFirstPrecoder(firstPrecoder)
            .withObjective(value.alternates() ? Objective.SUM_RATE : objective)
            .withControl(value.alternates() ? Control.PER_DRAW : control)
            .withThroughput(value.alternates() ? Throughput.SHANNON : throughput)
            .withCodebookSize(codebookSize)
            .withTargetRate(targetRate);
  }

  public SolverSettings withStarts(int value) {
    return new SolverSettings(
        method,
        value,
        iterations,
        tolerance,
        firstPrecoder,
        objective,
        control,
        throughput,
        codebookSize,
        targetRate);
  }

  public SolverSettings withIterations(int value) {
    return new SolverSettings(
        method,
        starts,
        value,
        tolerance,
        firstPrecoder,
        objective,
        control,
        throughput,
        codebookSize,
        targetRate);
  }

  public SolverSettings withTolerance(double value) {
    return new SolverSettings(
        method,
        starts,
        iterations,
        value,
        firstPrecoder,
        objective,
        control,
        throughput,
        codebookSize,
        targetRate);
  }

  public SolverSettings withFirstPrecoder(FirstPrecoder value) {
    return new SolverSettings(
        method,
        starts,
        iterations,
        tolerance,
        value,
        objective,
        control,
        throughput,
        codebookSize,
        targetRate);
  }

  public SolverSettings withObjective(Objective value) {
    return new SolverSettings(
        method,
        starts,
        iterations,
        tolerance,
        firstPrecoder,
        value,
        control,
        throughput,
        codebookSize,
        targetRate);
  }

  public SolverSettings withControl(Control value) {
    return new SolverSettings(
        method,
        starts,
        iterations,
        tolerance,
        firstPrecoder,
        objective,
        value,
        throughput,
        codebookSize,
        targetRate);
  }

  public SolverSettings withThroughput(Throughput value) {
    return new SolverSettings(
        method,
        starts,
        iterations,
        tolerance,
        firstPrecoder,
        objective,
        control,
        value,
        codebookSize,
        targetRate);
  }

  public SolverSettings withCodebookSize(int value) {
    return new SolverSettings(
        method,
        starts,
        iterations,
        tolerance,
        firstPrecoder,
        objective,
        control,
        throughput,
        value,
        targetRate);
  }

  public SolverSettings withTargetRate(double value) {
    return new SolverSettings(
        method,
        starts,
        iterations,
        tolerance,
        firstPrecoder,
        objective,
        control,
        throughput,
        codebookSize,
        value);
  }
}
