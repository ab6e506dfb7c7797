package org.risplanner.plan;

import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.field.SolverFields;

/**
 * How a plan is solved.
 *
 * @param starts random starts, of which the best is kept
 * @param iterations the most that one start may take
 * @param tolerance a start ends when its gain per iteration falls to this share of its objective
 * @param codebookSize the number of settings under codebook control
 * @param targetRate what a user must get to count as served, in bit/s/Hz; 0 for any useful rate
 * @param plugin the key of an installed solver that sets the phases in place of the method; empty
 *     for none
 * @param cooperation among several base stations
 * @param phases those to hold, in place of any solver's; null for none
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
    double targetRate,
    String plugin,
    Cooperation cooperation,
    @API(status = API.Status.INTERNAL) @Nullable GivenPhases phases) {
  private static final int DEFAULT_CODEBOOK_SIZE = 4;

  public static final SolverSettings DEFAULT = of(Method.DUAL);

  /**
   * With a plug-in, cooperation or given phases.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public SolverSettings {
    if (!plugin.isEmpty() && method != Method.DUAL) {
      throw new InputException(
          "A plugin takes the place of the method " + method.key() + ". Give just one.");
    }
    SolverFields.STARTS.check(starts);
    SolverFields.ITERATIONS.check(iterations);
    SolverFields.TOLERANCE.check(tolerance);
    if (method.alternates() && objective != Objective.SUM_RATE) {
      throw InputException.of(
          "The objective %s needs the solver dual or random: %s maximises only the sum rate.",
          objective.key(), method.key());
    }
    SolverFields.CODEBOOK_SIZE.check(codebookSize);
    SolverFields.TARGET_RATE.check(targetRate);
    if (method.alternates() && (control != Control.PER_DRAW || throughput != Throughput.SHANNON)) {
      throw InputException.of(
          "The %s needs the solver dual or random: %s maximises Shannon's rate in one realization at a time.",
          control == Control.PER_DRAW
              ? "throughput " + throughput.key()
              : "control " + control.key(),
          method.key());
    }
  }

  /** With no plug-in. */
  public SolverSettings(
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
    this(
        method,
        starts,
        iterations,
        tolerance,
        firstPrecoder,
        objective,
        control,
        throughput,
        codebookSize,
        targetRate,
        "",
        Cooperation.NONE,
        null);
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
   * objective, the control and the throughput if it can. Any method takes the place of a plug-in
   * and of given phases.
   */
  public SolverSettings withMethod(Method value) {
    return value == method
        ? withPhases(null).with(copy -> copy.plugin = "")
        : of(value)
            .withFirstPrecoder(firstPrecoder)
            .withObjective(value.alternates() ? Objective.SUM_RATE : objective)
            .withControl(value.alternates() ? Control.PER_DRAW : control)
            .withThroughput(value.alternates() ? Throughput.SHANNON : throughput)
            .withCodebookSize(codebookSize)
            .withTargetRate(targetRate)
            .withCooperation(cooperation);
  }

  /**
   * With an installed solver, which has the fast solver's default starts, iterations and tolerance.
   */
  public SolverSettings withPlugin(String key) {
    return withMethod(Method.DUAL).with(copy -> copy.plugin = key);
  }

  /**
   * Null lets the solver set them again.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public SolverSettings withPhases(@Nullable GivenPhases value) {
    return with(copy -> copy.phases = value);
  }

  /**
   * For a quick look: the fast solver in place of an alternating one or a plug-in. Random and given
   * phases stay.
   */
  @API(status = API.Status.INTERNAL)
  public SolverSettings withFastMethod() {
    return method == Method.RANDOM ? this : withMethod(Method.DUAL).withPhases(phases);
  }

  /** The name of the plug-in, or else of the method. */
  public String solverKey() {
    return plugin.isEmpty() ? method.key() : plugin;
  }

  public SolverSettings withStarts(int value) {
    return with(copy -> copy.starts = value);
  }

  public SolverSettings withIterations(int value) {
    return with(copy -> copy.iterations = value);
  }

  public SolverSettings withTolerance(double value) {
    return with(copy -> copy.tolerance = value);
  }

  public SolverSettings withFirstPrecoder(FirstPrecoder value) {
    return with(copy -> copy.firstPrecoder = value);
  }

  public SolverSettings withObjective(Objective value) {
    return with(copy -> copy.objective = value);
  }

  public SolverSettings withControl(Control value) {
    return with(copy -> copy.control = value);
  }

  public SolverSettings withThroughput(Throughput value) {
    return with(copy -> copy.throughput = value);
  }

  public SolverSettings withCooperation(Cooperation value) {
    return with(copy -> copy.cooperation = value);
  }

  public SolverSettings withCodebookSize(int value) {
    return with(copy -> copy.codebookSize = value);
  }

  public SolverSettings withTargetRate(double value) {
    return with(copy -> copy.targetRate = value);
  }

  private SolverSettings with(Consumer<Builder> change) {
    Builder copy = new Builder();
    change.accept(copy);
    return new SolverSettings(
        copy.method,
        copy.starts,
        copy.iterations,
        copy.tolerance,
        copy.firstPrecoder,
        copy.objective,
        copy.control,
        copy.throughput,
        copy.codebookSize,
        copy.targetRate,
        copy.plugin,
        copy.cooperation,
        copy.phases);
  }

  private final class Builder {
    Method method = method();
    int starts = starts();
    int iterations = iterations();
    double tolerance = tolerance();
    FirstPrecoder firstPrecoder = firstPrecoder();
    Objective objective = objective();
    Control control = control();
    Throughput throughput = throughput();
    int codebookSize = codebookSize();
    double targetRate = targetRate();
    String plugin = plugin();
    Cooperation cooperation = cooperation();
    @Nullable GivenPhases phases = phases();
  }
}
