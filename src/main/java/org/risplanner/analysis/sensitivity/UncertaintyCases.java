package org.risplanner.analysis.sensitivity;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Fidelity;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.beamforming.Configuration;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.network.Association;
import org.risplanner.channel.network.Network;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * How what the surfaces add changes with what is least known: the building's losses, the panels'
 * loss, and their mounting.
 */
public final class UncertaintyCases {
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

  /** The share of the zones' area that passes. */
  public static final Measure ZONE_SHARE =
      (planned, draft, built, task) -> {
        List<Configuration> stored = Simulation.of(planned, draft).storedSettings(task);
        return IntStream.range(0, built.apply(0).equals(planned) ? 1 : REALIZATIONS)
            .mapToObj(built)
            .map(draft::applyTo)
            .mapToDouble(
                plan ->
                    ZoneCheck.of(
                            plan,
                            SignalField.installed(
                                plan, stored, new ChannelGenerator(TraceAccuracy.DRAFT)),
                            ZoneCheck.DRAFT_POINTS,
                            task.withThreads(1))
                        .share())
            .average()
            .orElseThrow();
      };

  /**
   * A figure of what is built in each trial. A fixed setting or a codebook is that of the plan,
   * whatever was built. Phases for each realization follow what was built.
   */
  public interface Measure {
    double of(Plan planned, Fidelity draft, IntFunction<Plan> built, Task task);
  }

  private UncertaintyCases() {}

  public static Measure ofRates(ToDoubleFunction<Averages> figure) {
    return (planned, draft, built, task) -> mean(planned, draft, built, figure, task);
  }

  /**
   * Each case's gain over no surfaces, from few realizations, and so set against the plan's known
   * {@code gain}.
   */
  public static DoubleSummaryStatistics gains(Plan plan, double gain, Measure measure, Task task) {
    Fidelity draft =
        Fidelity.of(plan).atMostSubcarriers(SUBCARRIERS).atMostStarts(2).draft(TRAINING);
    List<Plan> cases =
        new ArrayList<>(
            List.of(
                plan,
                plan.withLayout(
                    layout ->
                        layout.withEachSurface(
                            surface ->
                                surface.withHardware(
                                    surface
                                        .hardware()
                                        .withLossDb(
                                            Math.min(
                                                Limits.LOSS.max(),
                                                surface.hardware().lossDb()
                                                    + EXTRA_PANEL_LOSS_DB)))))));
    if (!plan.activeWalls().isEmpty()) {
      cases.add(building(plan, WALL_FACTOR, EXTRA_CLUTTER_DB_PER_METRE));
      cases.add(building(plan, 1 / WALL_FACTOR, -EXTRA_CLUTTER_DB_PER_METRE));
    }
    IntFunction<Plan> misplaced =
        trial -> ImpairmentSensitivity.misplaced(plan, MOUNTING_METRES, MOUNTING_DEGREES, trial);
    List<Double> with =
        task.all(
            cases.size() + 1,
            (i, stop) ->
                i < cases.size()
                    ? measure.of(cases.get(i), draft, trial -> cases.get(i), stop)
                    : measure.of(plan, draft, misplaced, stop));
    List<Double> none =
        cases.stream()
            .map(
                each ->
                    each.withoutSurfaces()
                        .map(
                            bare ->
                                task.cached(
                                    () -> measure.of(bare, draft, trial -> bare, task.quiet()),
                                    bare,
                                    measure))
                        .orElse(0.0))
            .toList();
    double reference = with.get(0) - none.get(0);
    // A small gain is too noisy to divide by.
    boolean scaled = gain > 0 && reference > CLEAR_GAIN * with.get(0);
    return IntStream.range(0, with.size())
        .mapToDouble(i -> with.get(i) - none.get(i < none.size() ? i : 0))
        .map(each -> scaled ? gain * each / reference : gain + each - reference)
        .summaryStatistics();
  }

  private static double mean(
      Plan planned,
      Fidelity draft,
      IntFunction<Plan> built,
      ToDoubleFunction<Averages> measure,
      Task stop) {
    ChannelGenerator model = new ChannelGenerator(TraceAccuracy.DRAFT);
    PhaseControl method = PhaseControl.of(planned, draft, stop);
    Association association = Simulation.of(planned, draft).association(stop);
    int count = planned.isRandom() || !built.apply(0).equals(planned) ? REALIZATIONS : 1;
    return measure.applyAsDouble(
        Averages.of(
            stop.withThreads(1)
                .all(
                    count,
                    (trial, each) ->
                        method
                            .solve(
                                model.acrossBand(
                                    Network.of(
                                        draft.applyTo(built.apply(trial)), trial, association)),
                                trial,
                                each)
                            .rates())));
  }

  private static Plan building(Plan plan, double factor, double extraClutter) {
    return plan.withEnvironment(
            old ->
                old.withClutterDbPerMetre(
                    Limits.CLUTTER.clamp(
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
                                            Limits.WALL_LOSS.clamp(
                                                factor * wall.lossDb().getAsDouble())))
                                    : wall.withThickness(
                                        Limits.WALL_SIZE.clamp(factor * wall.thickness())))
                        .toList()));
  }
}
