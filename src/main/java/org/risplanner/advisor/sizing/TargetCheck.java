package org.risplanner.advisor.sizing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.placement.CandidateSites;
import org.risplanner.advisor.placement.OrientationOptimiser;
import org.risplanner.advisor.search.SearchObjective;
import org.risplanner.advisor.search.WeakPlaces;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Fidelity;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.analysis.zones.RoomOutline;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.math.Decibels;
import org.risplanner.math.Estimate;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Method;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.plan.Zone;
import org.risplanner.plan.field.RequirementFields;
import org.risplanner.task.Task;

/** Measures plans against a target. */
final class TargetCheck {
  /**
   * A confirmation takes at most so many times the plan's own realizations, within these bounds.
   */
  private static final int FRESH_PER_OWN = 12;

  private static final int FEWEST_FRESH = 16;
  private static final int MOST_FRESH = 200;

  /** The bits of the seed that a confirmation changes. */
  private static final long FRESH_SEED = 0x5151;

  private final RateTarget target;
  private final CoverageArea floor;
  private final Throughput throughput;

  /**
   * Whether the area is zones: the plan's own, or the floor as one, for a setting to be made for.
   */
  private final boolean zoned;

  /** The plan gives the floor, which stays the same wherever the surfaces go. */
  TargetCheck(Plan plan, RateTarget target) {
    this.target = target;
    floor = new CoverageArea(plan);
    throughput = plan.solver().throughput();
    zoned =
        target.isArea()
            && (plan.layout().hasRequirements() || plan.solver().control() != Control.PER_DRAW);
    if (throughput.sinrFor(target.rate()) == Double.POSITIVE_INFINITY) {
      throw new InputException(
          AdviceText.format(
              "%s throughput stops at %.2f bit/s/Hz, so no equipment gives %s. Ask for less, and widen the band for more Mbit/s.",
              throughput == Throughput.WIFI ? "Wi-Fi" : "Practical",
              throughput.rate(throughput.mostSinr()),
              target.words(target.rate())));
    }
    if (target.ofZones() && !plan.layout().hasRequirements()) {
      throw new InputException("The plan has no zone to size for. Draw one, or ask for a rate.");
    }
    if (zoned) {
      ZoneCheck.faults(prepare(plan)).stream()
          .findFirst()
          .ifPresent(
              fault -> {
                throw new InputException(fault);
              });
    }
  }

  /**
   * The plan as it must be run: to give every user the same rate, or with its setting made for the
   * area.
   */
  Plan prepare(Plan plan) {
    if (!target.isArea()) {
      return plan.withSolver(
              solver -> solver.withMethod(Method.DUAL).withObjective(Objective.MAX_MIN))
          .withLayout(
              layout ->
                  layout
                      .withUsers(layout.users().stream().map(user -> user.withWeight(1)).toList())
                      .withClusters(
                          layout.clusters().stream().map(cluster -> cluster.withWeight(1)).toList())
                      .withZones(layout.zones().stream().map(zone -> zone.withWeight(1)).toList()));
    }
    boolean held = plan.solver().control() != Control.PER_DRAW;
    return plan.withSolver(
            solver ->
                held ? solver.withMethod(Method.DUAL).withObjective(Objective.COVERAGE) : solver)
        .withLayout(
            layout -> target.ofZones() || !zoned ? layout : layout.withZones(zones(layout)));
  }

  /** The plan's own with the target as their requirement, or one over each part of the floor. */
  private List<Zone> zones(Layout layout) {
    Requirement asked =
        Requirement.ofSinr(
                RequirementFields.SINR
                    .range()
                    .clamp(Decibels.of(throughput.sinrFor(target.rate()))))
            .withShare(Math.max(0.01, target.areaShare()));
    User user = RouteEstimator.targets(layout).get(0);
    List<List<Vec3>> parts = layout.hasRequirements() ? List.of() : RoomOutline.ofFloor(floor);
    return layout.hasRequirements()
        ? layout.zones().stream().map(zone -> zone.withRequirement(asked)).toList()
        : Stream.concat(
                layout.zones().stream(),
                IntStream.range(0, parts.size())
                    .mapToObj(
                        i ->
                            Zone.of(i == 0 ? "Floor" : "Floor " + (i + 1), parts.get(i), asked)
                                .withUsers(0)
                                .withHeight(floor.area().min().z())
                                .withAntenna(user.antenna())
                                .withGainDbi(user.gainDbi())))
            .toList();
  }

  /** The rate that the target's share gets at least, as the window gives it. */
  double achieved(Plan plan, Task task) {
    return achieved(Simulation.of(plan), false, throughput::rate, task);
  }

  /**
   * The worst user's rate under another seed, on more realizations until they show which side of
   * the target it is on. Empty for an area, which has no realizations, and if nothing is random.
   */
  Optional<Estimate> onFreshRealizations(Plan plan, Task task) {
    if (target.isArea() || !plan.isRandom()) {
      return Optional.empty();
    }
    int most =
        Math.max(
            Math.max(FEWEST_FRESH, plan.realizations()),
            Math.min(MOST_FRESH, FRESH_PER_OWN * plan.realizations()));
    Plan fresh = plan.withSampling(sampling -> sampling.withSeed(sampling.seed() ^ FRESH_SEED));
    for (int count = Math.max(FEWEST_FRESH, plan.realizations()); ; count = most) {
      Averages rates =
          Simulation.of(fresh, Fidelity.of(fresh).withRealizations(count)).averages(task);
      Estimate worst =
          IntStream.range(0, rates.users())
              .mapToObj(k -> Estimate.of(rates.rates(k)))
              .min(Comparator.comparingDouble(Estimate::mean))
              .orElseThrow();
      if (count == most
          || Math.abs(worst.mean() - target.rate()) > 2 * worst.halfWidth().orElse(0)) {
        return Optional.of(worst);
      }
    }
  }

  /** The same for a search, on a map that may be coarse, and with this rate for an SINR. */
  private double achieved(
      Simulation simulation, boolean coarse, DoubleUnaryOperator rate, Task task) {
    Plan plan = simulation.plan();
    if (zoned) {
      double margin = Decibels.toRatio(simulation.zones(task).marginDb());
      return target.ofZones()
          ? margin
          : rate.applyAsDouble(
              margin * Decibels.toRatio(plan.layout().requirement().leastSinrDb(plan)));
    }
    return target.isArea()
        ? rate.applyAsDouble(
            Decibels.toRatio(map(simulation, coarse, task).quantile(1 - target.areaShare())))
        : Arrays.stream(simulation.averages(task).userRates()).min().orElseThrow();
  }

  /**
   * A quantile is flat while too much of the floor is dark, so a search also earns from every cell
   * it lifts.
   */
  SearchObjective objective(Plan site, Task stop) {
    if (!target.isArea()) {
      return estimate();
    }
    return zoned
        ? WeakPlaces.objective(site, stop)
        : marked(
            (plan, fidelity, task) -> {
              FloorMap map = map(Simulation.of(plan, fidelity), true, task);
              return 0.1 * rate(map.quantile(1 - target.areaShare()))
                  + IntStream.range(0, map.cells().count())
                      .mapToDouble(map::value)
                      .filter(Double::isFinite)
                      .map(snr -> Math.min(target.rate(), rate(snr)))
                      .average()
                      .orElse(0);
            });
  }

  /**
   * Where routes should lead: the users, the zones, or the points of the floor that fall short with
   * no surfaces.
   */
  List<User> targets(Plan plan, Task stop) {
    List<User> users = OrientationOptimiser.targets(plan.layout());
    if (!target.isArea() || zoned) {
      return zoned ? WeakPlaces.targets(plan, stop) : users;
    }
    List<User> dark =
        pointsBelowTarget(plan.withoutSurfaces().orElse(plan), true, stop).stream()
            .map(users.get(0).withWeight(1)::withPosition)
            .toList();
    return dark.isEmpty() ? users : CandidateSites.spread(dark, 6);
  }

  /** The spots that fall short, from the worst to the best. */
  List<Vec3> pointsBelowTarget(Plan plan, boolean coarse, Task stop) {
    if (zoned) {
      return Simulation.of(plan).zones(stop).zones().stream()
          .filter(zone -> !zone.passes())
          .sorted(Comparator.comparingDouble(ZoneResult::marginDb))
          .flatMap(zone -> zone.worst().stream())
          .map(ZoneResult.Place::position)
          .toList();
    }
    FloorMap map = map(Simulation.of(plan), coarse, stop);
    return IntStream.range(0, map.cells().count())
        .filter(cell -> rate(map.value(cell)) < target.rate())
        .boxed()
        .sorted(Comparator.comparingDouble(map::value))
        .map(map.cells()::centre)
        .toList();
  }

  /**
   * For panels with grouped elements: on a few realizations, or on the whole map, whose worst cells
   * a coarse one misses.
   */
  SearchObjective estimate() {
    return marked(
        (plan, fidelity, task) ->
            achieved(Simulation.of(plan, fidelity), false, this::smooth, task));
  }

  /** The same on a coarse map. */
  SearchObjective roughly() {
    return marked(
        (plan, fidelity, task) ->
            achieved(Simulation.of(plan, fidelity), true, this::smooth, task));
  }

  private SearchObjective marked(SearchObjective objective) {
    return target.isArea() ? SearchObjective.readingZones(objective) : objective;
  }

  private FloorMap map(Simulation simulation, boolean coarse, Task stop) {
    return simulation.sinrMap(
        floor.cells(coarse ? 24 : Coverage.finestCells(simulation.plan())), stop);
  }

  private double rate(double snrDb) {
    return smooth(Decibels.toRatio(snrDb));
  }

  /**
   * The rate at an SINR. A search would find no slope on steps, so they become Shannon's curve,
   * scaled to reach the target where they do.
   */
  private double smooth(double sinr) {
    return throughput.steps().isEmpty()
        ? throughput.rate(sinr)
        : Throughput.SHANNON.rate(sinr) * scale();
  }

  private double scale() {
    return target.rate() / Throughput.SHANNON.rate(throughput.sinrFor(target.rate()));
  }

  /** What a score of {@link #estimate} comes to under the plan's own curve. */
  double stepped(double score) {
    return throughput.steps().isEmpty() || !target.isArea() || target.ofZones()
        ? score
        : throughput.rate(Throughput.SHANNON.sinrFor(score / scale()));
  }
}
