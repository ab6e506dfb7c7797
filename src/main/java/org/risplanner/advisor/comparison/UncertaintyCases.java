package org.risplanner.advisor.comparison;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.analysis.montecarlo.BeamformingMethod;
import org.risplanner.analysis.montecarlo.ImpairmentSensitivity;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * How what the surfaces add changes with what is least known: the building's losses, the panels'
 * loss, and their mounting.
 */
final class UncertaintyCases {
  private static final int REALIZATIONS = 6;
  private static final int TRAINING = 24;
  private static final int SUBCARRIERS = 4;

  /** Walls are made so much thicker and thinner, and a given loss as much higher and lower. */
  private static final double WALL_FACTOR = 1.5;

  private static final double EXTRA_CLUTTER_DB_PER_METRE = 0.3;
  private static final double EXTRA_PANEL_LOSS_DB = 5;

  /** Standard deviations along each axis and angle. */
  private static final double MOUNTING_METRES = 0.01;

  private static final double MOUNTING_DEGREES = 1;

  /** As a share of the whole. */
  private static final double CLEAR_GAIN = 0.25;

  private UncertaintyCases() {}

  /**
   * Each case's gain over no surfaces, from few realizations, and so set against the plan's known
   * {@code gain}. Empty after a stop.
   */
  static Optional<DoubleSummaryStatistics> gains(
      Plan given, double gain, ToDoubleFunction<Rates> measure, Task task) {
    Plan plan =
        given
            .withRadio(radio -> radio.withSubcarriers(Math.min(SUBCARRIERS, radio.subcarriers())))
            .withSolver(solver -> solver.withStarts(Math.min(2, solver.starts())));
    List<Plan> cases =
        new ArrayList<>(
            List.of(
                plan,
                plan.withLayout(
                    layout ->
                        layout.withSurfaces(
                            layout.surfaces().stream()
                                .map(
                                    surface ->
                                        surface.withHardware(
                                            surface
                                                .hardware()
                                                .withLossDb(
                                                    Math.min(
                                                        Limits.LOSS.max(),
                                                        surface.hardware().lossDb()
                                                            + EXTRA_PANEL_LOSS_DB))))
                                .toList()))));
    if (!plan.activeWalls().isEmpty()) {
      cases.add(building(plan, WALL_FACTOR, EXTRA_CLUTTER_DB_PER_METRE));
      cases.add(building(plan, 1 / WALL_FACTOR, -EXTRA_CLUTTER_DB_PER_METRE));
    }
    List<Function<Task, Double>> jobs = new ArrayList<>();
    cases.forEach(each -> jobs.add(stop -> mean(each, realization -> each, measure, stop)));
    jobs.add(
        stop ->
            mean(
                plan,
                trial ->
                    ImpairmentSensitivity.misplaced(plan, MOUNTING_METRES, MOUNTING_DEGREES, trial),
                measure,
                stop));
    List<Double> with = task.map(jobs, Function::apply);
    Map<Plan, Double> without = new HashMap<>();
    List<Double> none =
        cases.stream()
            .map(
                each ->
                    each.withoutSurfaces()
                        .map(
                            bare ->
                                without.computeIfAbsent(
                                    bare,
                                    same -> mean(same, realization -> same, measure, task.quiet())))
                        .orElse(0.0))
            .toList();
    if (task.stopped()) {
      return Optional.empty();
    }
    double reference = with.get(0) - none.get(0);
    // A small gain is too noisy to divide by.
    boolean scaled = gain > 0 && reference > CLEAR_GAIN * with.get(0);
    return Optional.of(
        IntStream.range(0, with.size())
            .mapToDouble(i -> with.get(i) - none.get(i < none.size() ? i : 0))
            .map(each -> scaled ? gain * each / reference : gain + each - reference)
            .summaryStatistics());
  }

  /**
   * A fixed setting or a codebook is that of the plan, whatever was built. Phases for each
   * realization follow what was built.
   */
  private static double mean(
      Plan planned, IntFunction<Plan> built, ToDoubleFunction<Rates> measure, Task stop) {
    ChannelGenerator model = new ChannelGenerator(TraceAccuracy.DRAFT);
    BeamformingMethod method = BeamformingMethod.draft(planned, TRAINING);
    int count = planned.isRandom() || !built.apply(0).equals(planned) ? REALIZATIONS : 1;
    return IntStream.range(0, count)
        .takeWhile(trial -> !stop.stopped())
        .mapToDouble(
            trial ->
                measure.applyAsDouble(
                    method.solve(model.acrossBand(built.apply(trial), trial), trial, stop).rates()))
        .average()
        .orElse(0);
  }

  private static Plan building(Plan plan, double factor, double extraClutter) {
    return plan.withEnvironment(
            old ->
                old.withClutterDbPerMetre(
                    within(
                        Limits.CLUTTER,
                        old.clutterDbPerMetre() + (old.streets() ? 0 : extraClutter))))
        .withLayout(
            layout ->
                layout.withWalls(
                    layout.walls().stream()
                        .map(
                            wall ->
                                wall.lossDb().isPresent()
                                    ? wall.withLossDb(
                                        OptionalDouble.of(
                                            within(
                                                Limits.WALL_LOSS,
                                                factor * wall.lossDb().getAsDouble())))
                                    : wall.withThickness(
                                        within(Limits.WALL_SIZE, factor * wall.thickness())))
                        .toList()));
  }

  private static double within(Range range, double value) {
    return Math.max(range.min(), Math.min(range.max(), value));
  }
}
