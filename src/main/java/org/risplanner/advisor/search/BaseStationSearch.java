package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.placement.OrientationOptimiser;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * Finds the best change to a plan's base stations when there are no surfaces: one of them moved, or
 * one more. They keep their heights, and directional antennas are aimed at the users' centre.
 */
public final class BaseStationSearch {
  private static final int CELLS = 24;
  private static final int FINALISTS = 5;

  /** Points that pass, by which a move is seen to leave a cell uncovered. */
  private static final int POINTS_PER_STATION = 6;

  private static final int FEWEST_POINTS = 30;

  /** A position is traced to a point if it is nearer than the last of so many base stations. */
  private static final int RIVALS = 5;

  /** In metres. Nearer than this, the best position would be over one user's head. */
  private static final double FROM_USERS = 2;

  private static final double FROM_STATIONS = 1;
  private static final double FROM_WALLS = 0.2;

  /** All the base stations, with one of them changed or added. */
  private record Choice(List<BaseStation> stations, double merit) {}

  private final Plan bare;
  private final Task task;
  private final FarFieldBudget budget;
  private final NetworkEstimate estimate;
  private final List<NetworkEstimate.Sender> senders;

  /** By point, the distance of the last of its {@link #RIVALS}. */
  private final double[] reach;

  private BaseStationSearch(Plan plan, boolean several, Task task) {
    this.task = task;
    bare = plan.withLayout(layout -> layout.withSurfaces(List.of()));
    budget = new FarFieldBudget(bare, TraceAccuracy.COARSE);
    Layout layout = bare.layout();
    List<BaseStation> on = BaseStations.on(layout);
    estimate =
        several && layout.hasRequirements()
            ? new NetworkEstimate(
                bare,
                WeakPlaces.of(bare, task)
                    .sample(Math.max(FEWEST_POINTS, POINTS_PER_STATION * on.size())),
                true)
            : NetworkEstimate.ofUsers(
                bare,
                several ? RouteEstimator.targets(layout) : OrientationOptimiser.targets(layout));
    senders = estimate.senders(budget, task);
    reach =
        estimate.points().stream()
            .mapToDouble(
                point ->
                    on.stream()
                        .mapToDouble(station -> station.position().distanceTo(point.position()))
                        .sorted()
                        .skip(RIVALS - 1)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY))
            .toArray();
  }

  /**
   * The plan with no surfaces and the best move of one base station. A plan's only one may be best
   * where it is. Empty if there is no position.
   */
  public static Optional<Plan> moved(Plan plan, Task task) {
    boolean several = BaseStations.several(plan.layout());
    BaseStationSearch search = new BaseStationSearch(plan, several, task);
    return search.best(search::moves, several ? List.of() : List.of(search.bare));
  }

  /**
   * The plan with no surfaces and a further base station, which is like its nearest one and on the
   * best of the {@linkplain AllowedChannels#of allowed channels}. Empty if there is no position, or
   * the plan can hold no more.
   */
  public static Optional<Plan> added(Plan plan, Task task) {
    if (plan.layout().baseStations().size() == Limits.MOST_BASE_STATIONS) {
      return Optional.empty();
    }
    BaseStationSearch search = new BaseStationSearch(plan, true, task);
    return search.best(search::additions, List.of());
  }

  /** The best few positions by link budget are solved as drafts. */
  private Optional<Plan> best(Function<Vec3, Stream<Choice>> choices, List<Plan> others) {
    List<Vec3> positions = positions();
    Comparator<Choice> bestFirst = Comparator.comparingDouble(Choice::merit).reversed();
    Stream<Plan> finalists =
        task
            .quiet()
            .all(positions.size(), (i, stop) -> choices.apply(positions.get(i)).min(bestFirst))
            .stream()
            .flatMap(Optional::stream)
            .sorted(bestFirst)
            .limit(FINALISTS)
            .map(choice -> bare.withLayout(layout -> layout.withBaseStations(choice.stations)));
    SearchObjective objective =
        BaseStations.several(bare.layout()) && bare.layout().hasRequirements()
            ? WeakPlaces.scoredOn(estimate.points())
            : SearchObjective.OBJECTIVE;
    return QuickRanking.best(Stream.concat(finalists, others.stream()).toList(), objective, task);
  }

  private Stream<Choice> moves(Vec3 position) {
    List<Integer> on = BaseStations.indicesOn(bare.layout());
    Map<FarFieldBudget.End, double[]> traced = new HashMap<>();
    return IntStream.range(0, on.size())
        .mapToObj(
            b -> {
              BaseStation moved = at(senders.get(b).station(), position);
              List<NetworkEstimate.Sender> network = new ArrayList<>(senders);
              network.set(b, sender(moved, traced));
              List<BaseStation> all = new ArrayList<>(bare.layout().baseStations());
              all.set(on.get(b), moved);
              return new Choice(all, estimate.merit(network));
            });
  }

  /** Of channels that are equally good, the nearest to its model's comes first. */
  private Stream<Choice> additions(Vec3 position) {
    Layout layout = bare.layout();
    BaseStation model = at(Edits.another(layout, BaseStations.nearest(layout, position)), position);
    double own = BaseStations.frequencyHz(model, bare.radio());
    double[] snr = sender(model, new HashMap<>()).snr();
    return Stream.concat(
            Stream.of(model),
            AllowedChannels.of(bare).inBandOf(own).stream()
                .sorted(Comparator.comparingDouble(hertz -> Math.abs(hertz - own)))
                .map(model::withFrequencyHz))
        .map(
            station ->
                new Choice(
                    plus(layout.baseStations(), station),
                    estimate.merit(plus(senders, new NetworkEstimate.Sender(station, snr)))));
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  private BaseStation at(BaseStation station, Vec3 position) {
    return station.movedTo(position.withZ(station.position().z()), bare.layout().usersCentre());
  }

  /**
   * Traced from the points, which are fewer than the positions. Base stations with the same antenna
   * share a trace.
   */
  private NetworkEstimate.Sender sender(
      BaseStation station, Map<FarFieldBudget.End, double[]> traced) {
    FarFieldBudget.End end = budget.station(station);
    List<SamplePoint> points = estimate.points();
    double[] gains =
        traced.computeIfAbsent(
            new FarFieldBudget.End(end.terminal(), 1, 1),
            bareEnd ->
                IntStream.range(0, points.size())
                    .mapToDouble(
                        k ->
                            points.get(k).position().distanceTo(end.position()) > reach[k]
                                ? 0
                                : budget.gain(budget.user(points.get(k).user()), end)
                                    / end.gain()
                                    / end.count())
                    .toArray());
    double snr =
        Decibels.toRatio(station.powerDbm() - bare.radio().noiseDbm()) * end.gain() * end.count();
    return new NetworkEstimate.Sender(
        station, Arrays.stream(gains).map(gain -> snr * gain).toArray());
  }

  /**
   * A grid over the floor. Among several base stations it may be coarser than a dark room, so the
   * weak places are tried too.
   */
  private List<Vec3> positions() {
    Layout layout = bare.layout();
    CoverageArea area = new CoverageArea(bare);
    CoverageGrid grid = area.cells(CELLS);
    boolean several = BaseStations.several(layout);
    double height = senders.get(0).station().position().z();
    List<Vec3> users = RouteEstimator.targets(layout).stream().map(User::position).toList();
    return Stream.concat(
            IntStream.range(0, grid.count()).filter(area.mask(grid)).mapToObj(grid::centre),
            WeakPlaces.targets(bare, task).stream()
                .filter(target -> several && layout.hasRequirements())
                .map(User::position))
        .map(point -> point.rounded(1).withZ(height))
        .filter(point -> users.stream().allMatch(user -> user.distanceTo(point) >= FROM_USERS))
        .filter(
            point ->
                !several
                    || BaseStations.nearest(layout, point).position().distanceTo(point)
                        >= FROM_STATIONS)
        .filter(
            point ->
                bare.activeWalls().stream()
                    .allMatch(
                        wall ->
                            wall.nearest(point, 0).distanceTo(point.withZ(0))
                                >= wall.thickness() / 2 + FROM_WALLS))
        .toList();
  }
}
