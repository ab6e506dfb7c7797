package org.risplanner.analysis.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.analysis.Evaluation;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.channel.probe.FarFieldBudget;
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

  /** Empty if cancelled. */
  public static Optional<ImpairmentSensitivity> of(Evaluation result, Task task) {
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
    List<double[]> realizations = new ArrayList<>();
    Map<List<Object>, Double> known = new ConcurrentHashMap<>();
    task.withThreads(MemoryEstimate.threadsThatFit(plan, task.threads()))
        .forEach(
            large ? 4 : 24,
            (realization, stop) -> measure(result, variants, known, realization, stop),
            realizations::add);
    if (task.stopped()) {
      return Optional.empty();
    }
    Iterator<Estimate> columns =
        IntStream.range(0, realizations.get(0).length)
            .mapToObj(i -> Estimate.of(realizations.stream().mapToDouble(row -> row[i]).toArray()))
            .iterator();
    return Optional.of(
        new ImpairmentSensitivity(
            columns.next(),
            Arrays.stream(MOUNTING_ERRORS)
                .map(error -> new Mounted(error[0], error[1], columns.next(), columns.next()))
                .toList(),
            bits.stream().map(each -> new Case(each, columns.next())).toList(),
            errors.stream().map(error -> new Case(error, columns.next())).toList()));
  }

  /** {@code known} keeps the rates that are the same in every trial on one realization. */
  private static double[] measure(
      Evaluation result,
      List<Plan> variants,
      Map<List<Object>, Double> known,
      int trial,
      Task stop) {
    Plan plan = result.plan();
    int realization = trial % plan.realizations();
    DoubleStream.Builder rates = DoubleStream.builder();
    ChannelGenerator model = new ChannelGenerator(TraceAccuracy.DRAFT);
    Solution planned =
        realization == 0 && !BeamformingMethod.needsTraining(plan) && !plan.model().isTraced()
            ? result.first().solution()
            : method(plan).solve(model.acrossBand(plan, realization), realization, stop);
    rates.add(planned.rates().sumRate());
    // The fast solver starts from the planned phases, so that the luck of its starts does not drown
    // the effect. The others have one start, which they take again.
    BiFunction<Plan, Channels, Double> solved =
        (variant, channels) ->
            (plan.solver().method().alternates()
                    ? method(variant).solve(channels, realization, stop)
                    : method(variant)
                        .resume(
                            channels,
                            variant.radio().equals(plan.radio()) ? realization : trial,
                            planned,
                            stop))
                .rates()
                .sumRate();
    for (double[] error : MOUNTING_ERRORS) {
      Plan asBuilt = misplaced(plan, error[0], error[1], trial);
      Channels built = new ChannelGenerator(TraceAccuracy.DRAFT).acrossBand(asBuilt, realization);
      rates.add(
          BeamformingMethod.of(
                  plan.withSolver(
                      solver -> solver.withMethod(Method.RANDOM).withControl(Control.PER_DRAW)))
              .resume(built, realization, planned, stop)
              .rates()
              .sumRate());
      rates.add(solved.apply(asBuilt, built));
    }
    variants.forEach(
        variant ->
            rates.add(
                known.computeIfAbsent(
                    List.of(variant, variant.radio().equals(plan.radio()) ? realization : trial),
                    key -> solved.apply(variant, model.acrossBand(variant, realization)))));
    return rates.build().toArray();
  }

  /**
   * A fixed setting is chosen anew for every case, and so on few realizations. A large plan gets
   * few starts.
   */
  private static BeamformingMethod method(Plan plan) {
    return BeamformingMethod.draft(
        plan.withSolver(
            solver ->
                solver.withStarts(
                    plan.storedCoefficients() * plan.layout().userCount() > LARGE
                        ? Math.min(2, solver.starts())
                        : solver.starts())),
        24);
  }

  /** A panel cannot slip into or through a wall, so such a slip is taken the other way. */
  public static Plan misplaced(Plan plan, double metres, double degrees, int realization) {
    RandomStream random = RandomStream.of(plan.sampling().seed(), realization, STREAM);
    FarFieldBudget budget = new FarFieldBudget(plan);
    return plan.withLayout(
        layout ->
            layout.withSurfaces(
                layout.surfaces().stream()
                    .map(
                        surface -> {
                          Vec3 slip =
                              new Vec3(random.normal(), random.normal(), random.normal())
                                  .times(metres);
                          Surface turned =
                              surface.withMounting(
                                  surface
                                      .mounting()
                                      .turnedBy(
                                          degrees * random.normal(), degrees * random.normal()));
                          Vec3 place = surface.position().plus(slip);
                          boolean blocked =
                              budget.hitsWall(surface.withPosition(place))
                                  || budget
                                      .cut(
                                          budget.user(User.at(surface.position())),
                                          budget.user(User.at(place)))
                                      .isPresent();
                          return turned.withPosition(
                              blocked ? surface.position().minus(slip) : place);
                        })
                    .toList()));
  }
}
