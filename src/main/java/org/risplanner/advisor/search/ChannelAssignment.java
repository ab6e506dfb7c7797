package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.analysis.coverage.Signal;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * Channels for a plan's base stations that lower the interference in its zones, or with none on its
 * floor.
 *
 * @param plan the original itself if no assignment is really better
 */
public record ChannelAssignment(
    Plan original, Plan plan, AllowedChannels allowed, Figures before, Figures after) {
  /** A smaller gain is not worth changing a channel for. */
  private static final double WORTHWHILE_DB = 0.1;

  /**
   * What the installed equipment gives one user alone, as means over the area.
   *
   * @param interferenceDb how far the SINR lies below the SNR
   */
  public record Figures(double interferenceDb, double sinrDb, ZoneCheck zones) {
    private static Figures of(Plan plan, List<SamplePoint> points, Task task) {
      Simulation simulation = Simulation.of(plan);
      List<Signal> signals = SamplePoint.signals(points, simulation.field(task), task);
      int[] reached =
          IntStream.range(0, points.size()).filter(k -> signals.get(k).server() >= 0).toArray();
      double whole = Arrays.stream(reached).mapToDouble(k -> points.get(k).share()).sum();
      ToDoubleFunction<ToDoubleFunction<Signal>> mean =
          figure ->
              Arrays.stream(reached)
                  .mapToDouble(
                      k -> points.get(k).share() / whole * figure.applyAsDouble(signals.get(k)))
                  .sum();
      return new Figures(
          mean.applyAsDouble(signal -> signal.snrDb() - signal.sinrDb()),
          mean.applyAsDouble(Signal::sinrDb),
          simulation.zones(task));
    }

    private boolean isBetterThan(Figures other) {
      return interferenceDb < other.interferenceDb - WORTHWHILE_DB
          && sinrDb > other.sinrDb
          && !other.zones.isBetterThan(zones);
    }
  }

  /**
   * The search goes by link budgets, and its result is judged on the plan as it is installed. Base
   * stations that are off, or in another band, keep their channels.
   *
   * @throws InputException if only one base station is on
   */
  public static ChannelAssignment of(Plan plan, AllowedChannels allowed, Task task) {
    if (!BaseStations.several(plan.layout())) {
      throw new InputException(
          "Only one base station is on, so nothing interferes. Channels are assigned among two or more.");
    }
    NetworkEstimate estimate = new NetworkEstimate(plan, points(plan), false);
    FarFieldBudget budget = new FarFieldBudget(plan, TraceAccuracy.COARSE);
    List<NetworkEstimate.Sender> direct = estimate.senders(budget, task);
    task.progress(0.2);
    List<Double> centres =
        new ChannelSearch(
                estimate,
                plan.links() == LinkSet.ALL
                    ? direct
                    : estimate.withSurfaces(direct, budget, PlacementScorer.SPREAD_LOSS_DB),
                allowed,
                plan.radio())
            .best(task);
    task.progress(0.4);
    Plan found = tuned(plan, centres);
    Figures before = Figures.of(plan, estimate.points(), task.quiet());
    task.progress(0.7);
    Figures after =
        found.equals(plan) ? before : Figures.of(found, estimate.points(), task.quiet());
    return after.isBetterThan(before) || usesOtherChannels(plan, allowed)
        ? new ChannelAssignment(plan, found, allowed, before, after)
        : new ChannelAssignment(plan, plan, allowed, before, before);
  }

  private static boolean usesOtherChannels(Plan plan, AllowedChannels allowed) {
    return allowed.given()
        && BaseStations.on(plan.layout()).stream()
            .map(station -> BaseStations.frequencyHz(station, plan.radio()))
            .anyMatch(
                hertz ->
                    !allowed.centresHz().contains(hertz) && !allowed.inBandOf(hertz).isEmpty());
  }

  private static List<SamplePoint> points(Plan plan) {
    Layout layout = plan.layout();
    int count = WeakPlaces.pointCount(layout);
    if (layout.hasRequirements()) {
      return SamplePoint.inZones(layout, count);
    }
    CoverageArea floor = new CoverageArea(plan);
    Vec3 size = floor.area().size();
    double ratio = Math.max(size.x(), size.y()) / Math.max(1, Math.min(size.x(), size.y()));
    CoverageGrid grid =
        floor.cells(PlacementScorer.clamp(Math.sqrt(count * ratio), 2, Coverage.TRACED_CELLS));
    User user = RouteEstimator.targets(layout).get(0);
    List<Vec3> places =
        IntStream.range(0, grid.count()).filter(floor.mask(grid)).mapToObj(grid::centre).toList();
    return places.stream()
        .map(
            place ->
                new SamplePoint(user.withPosition(place), 1.0 / places.size(), Requirement.DEFAULT))
        .toList();
  }

  private static Plan tuned(Plan plan, List<Double> centres) {
    List<Integer> on = BaseStations.indicesOn(plan.layout());
    List<BaseStation> all = new ArrayList<>(plan.layout().baseStations());
    for (int b = 0; b < on.size(); b++) {
      BaseStation station = all.get(on.get(b));
      if (BaseStations.frequencyHz(station, plan.radio()) != centres.get(b)) {
        all.set(on.get(b), station.withFrequencyHz(centres.get(b)));
      }
    }
    return all.equals(plan.layout().baseStations())
        ? plan
        : plan.withLayout(layout -> layout.withBaseStations(all)).withoutGivenPhases();
  }

  /** Whether any base station gets another channel. */
  public boolean changesAnything() {
    return !plan.equals(original);
  }

  /**
   * Whether the new channels lower the interference. If not, they were taken only because the old
   * ones are not allowed.
   */
  public boolean isBetter() {
    return after.isBetterThan(before);
  }
}
