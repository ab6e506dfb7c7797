package org.risplanner.analysis.sensitivity;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Fidelity;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.Workload;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.channel.network.Association;
import org.risplanner.channel.network.Network;
import org.risplanner.math.Estimate;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * What is left of the sum rate when the surfaces are mounted badly, have coarser phases, or are set
 * from noisy estimates. Every case sees the same few realizations, with a draft's paths.
 *
 * @param reference the plan as it is, by the same method
 * @param estimation empty if the links are too large to expand
 */
public record ImpairmentSensitivity(
    Estimate reference, List<Mounted> mounting, List<Case> bits, List<Case> estimation) {
  /** Standard deviations: metres along each axis, and degrees of azimuth and of tilt. */
  private static final double[][] MOUNTING_ERRORS = {{0.01, 1}, {0.03, 3}, {0.1, 10}};

  private static final long STREAM = 5;

  /** With more coefficients times users than this, a plan gets few trials. */
  private static final long LARGE = 50_000;

  /** An estimate has an error in every coefficient, so no link can stay in factors. */
  private static final long MOST_EXPANDED = Limits.MOST_COEFFICIENTS / 2;

  /** The sum rate at one setting. */
  public record Case(double setting, Estimate sumRate) {}

  /** The sum rate with the planned phases and a new precoder, and with both found anew. */
  public record Mounted(double metres, double degrees, Estimate phasesKept, Estimate solvedAgain) {}

  public static ImpairmentSensitivity of(Evaluation result, Task task) {
    return task.cached(
        () -> measure(result, task.withOwnCache()),
        ImpairmentSensitivity.class,
        result.plan().withoutAttachments());
  }

  private static ImpairmentSensitivity measure(Evaluation result, Task task) {
    Plan plan = result.plan();
    boolean large =
        plan.coefficients() * plan.layout().userCount() > LARGE
            || plan.solver().method().alternates()
            || plan.radio().subcarriers() > 1;
    List<Integer> bits = List.of(1, 2, 3);
    List<Double> errors =
        plan.coefficients() * plan.radio().subcarriers() > MOST_EXPANDED
            ? List.of()
            : List.of(1e-4, 1e-2, 1e-1);
    List<Plan> variants =
        Stream.concat(
                bits.stream().map(each -> plan.withLayout(layout -> Edits.setBits(layout, each))),
                errors.stream()
                    .map(error -> plan.withRadio(radio -> radio.withEstimationError(error))))
            .toList();
    List<double[]> realizations =
        task.withThreads(Workload.threadsThatFit(plan, task.threads()))
            .all(large ? 4 : 24, (trial, stop) -> measure(result, variants, trial, stop));
    Iterator<Estimate> columns =
        IntStream.range(0, realizations.get(0).length)
            .mapToObj(i -> Estimate.of(realizations.stream().mapToDouble(row -> row[i]).toArray()))
            .iterator();
    return new ImpairmentSensitivity(
        columns.next(),
        Arrays.stream(MOUNTING_ERRORS)
            .map(error -> new Mounted(error[0], error[1], columns.next(), columns.next()))
            .toList(),
        bits.stream().map(each -> new Case(each, columns.next())).toList(),
        errors.stream().map(error -> new Case(error, columns.next())).toList());
  }

  private static double[] measure(Evaluation result, List<Plan> variants, int trial, Task stop) {
    Plan plan = result.plan();
    int realization = trial % plan.realizations();
    DoubleStream.Builder rates = DoubleStream.builder();
    ChannelGenerator model = new ChannelGenerator(TraceAccuracy.DRAFT);
    Association association = Simulation.of(plan, Fidelity.of(plan).draft(24)).association(stop);
    Solution planned =
        realization == 0 && !PhaseControl.needsTraining(plan) && !plan.model().isTraced()
            ? result.first().solution()
            : control(plan, stop)
                .solve(
                    model.acrossBand(Network.of(plan, realization, association)),
                    realization,
                    stop);
    rates.add(planned.rates().sumRate());
    // The fast solver starts from the planned phases, so that the luck of its starts does not drown
    // the effect. The others have one start, which they take again.
    BiFunction<Plan, Channels, Double> solved =
        (variant, channels) ->
            (plan.solver().method().alternates()
                    ? control(variant, stop).solve(channels, realization, stop)
                    : control(variant, stop)
                        .resume(
                            channels,
                            variant.radio().equals(plan.radio()) ? realization : trial,
                            planned,
                            stop))
                .rates()
                .sumRate();
    for (double[] error : MOUNTING_ERRORS) {
      Plan asBuilt = misplaced(plan, error[0], error[1], trial);
      Channels built =
          new ChannelGenerator(TraceAccuracy.DRAFT)
              .acrossBand(Network.of(asBuilt, realization, association));
      rates.add(
          PhaseControl.of(
                  plan.withSolver(
                      solver -> solver.withMethod(Method.RANDOM).withControl(Control.PER_DRAW)),
                  stop)
              .resume(built, realization, planned, stop)
              .rates()
              .sumRate());
      rates.add(solved.apply(asBuilt.withoutGivenPhases(), built));
    }
    // Some rates are the same in every trial on one realization.
    variants.forEach(
        variant ->
            rates.add(
                stop.cached(
                    () ->
                        solved.apply(
                            variant,
                            model.acrossBand(Network.of(variant, realization, association))),
                    variant,
                    variant.radio().equals(plan.radio()) ? realization : trial)));
    return rates.build().toArray();
  }

  /**
   * A fixed setting is chosen anew for every case, and so on few realizations. A large plan gets
   * few starts.
   */
  private static PhaseControl control(Plan plan, Task task) {
    Fidelity draft = Fidelity.of(plan).draft(24);
    return PhaseControl.of(
        plan,
        plan.storedCoefficients() * plan.layout().userCount() > LARGE
            ? draft.atMostStarts(2)
            : draft,
        task);
  }

  /** A panel cannot slip into or through a wall, so such a slip is taken the other way. */
  static Plan misplaced(Plan plan, double metres, double degrees, int realization) {
    RandomStream random = RandomStream.of(plan.sampling().seed(), realization, STREAM);
    FarFieldBudget budget = new FarFieldBudget(plan);
    return plan.withLayout(
        layout ->
            layout.withEachSurface(
                surface -> {
                  Vec3 slip =
                      new Vec3(random.normal(), random.normal(), random.normal()).times(metres);
                  Surface turned =
                      surface.withMounting(
                          surface
                              .mounting()
                              .turnedBy(degrees * random.normal(), degrees * random.normal()));
                  Vec3 place = surface.position().plus(slip);
                  boolean blocked =
                      budget.hitsWall(surface.withPosition(place))
                          || budget
                              .cut(
                                  budget.user(User.at(surface.position())),
                                  budget.user(User.at(place)))
                              .isPresent();
                  return turned.withPosition(blocked ? surface.position().minus(slip) : place);
                }));
  }
}
