package org.risplanner.advisor.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.placement.OrientationOptimiser;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Signal;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Layout;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/**
 * Where the zones fall short with the base stations alone. Among several base stations that is a
 * few rooms of a large floor, which evenly spread points would miss, so searches aim and score
 * there.
 *
 * @param weak the points that fail or nearly do; where all pass, those with the least margin
 * @param failing those of them that fail, or all if none does
 * @param rest the other points
 */
public record WeakPlaces(
    List<SamplePoint> weak, List<SamplePoint> failing, List<SamplePoint> rest) {
  private static final int FEWEST_POINTS = 300;
  private static final int POINTS_PER_STATION = 30;

  /** A point with less to spare may fail under a rougher trace, or a little more interference. */
  private static final double NEARLY_DB = 1;

  private static final double LEAST_WEAK_SHARE = 0.05;

  /** A trial is scored on so many weak points, and so many others, where it may do harm. */
  private static final int WEAK_SCORED = 36;

  private static final int REST_SCORED = 12;

  /** Where a plan's routes should lead. */
  public static List<User> targets(Plan plan, Task task) {
    if (!matter(plan)) {
      return OrientationOptimiser.targets(plan.layout());
    }
    List<SamplePoint> groups =
        SamplePoint.grouped(of(plan, task).failing, OrientationOptimiser.MOST_TARGETS);
    double largest = groups.stream().mapToDouble(SamplePoint::share).max().orElseThrow();
    return groups.stream().map(group -> group.user().withWeight(group.share() / largest)).toList();
  }

  /** {@link SearchObjective#OBJECTIVE}, for other equipment on this plan's site. */
  public static SearchObjective objective(Plan plan, Task task) {
    return matter(plan) ? scoredOn(of(plan, task).sample(REST_SCORED)) : SearchObjective.OBJECTIVE;
  }

  /** The zones' merit from these points. */
  static SearchObjective scoredOn(List<SamplePoint> points) {
    return SearchObjective.readingZones(
        (trial, fidelity, stop) -> {
          List<Signal> signals =
              SamplePoint.signals(points, Simulation.of(trial, fidelity).field(stop), stop);
          return 100
              * IntStream.range(0, points.size())
                  .mapToDouble(
                      k ->
                          points.get(k).share()
                              * ZoneResult.merit(
                                  signals.get(k).marginDb(points.get(k).requirement(), trial)))
                  .sum();
        });
  }

  private static boolean matter(Plan plan) {
    return BaseStations.several(plan.layout())
        && plan.layout().hasRequirements()
        && plan.links() == LinkSet.ALL;
  }

  /**
   * The plan must have zones and the direct link. It ends even after a stop, since a search then
   * still needs it.
   */
  static WeakPlaces of(Plan plan, Task task) {
    Plan bare = plan.withoutSurfaces().orElseThrow().withoutAttachments();
    Task finishing = task.quiet().stoppedBy(() -> false);
    return finishing.cached(() -> find(bare, finishing), WeakPlaces.class, bare);
  }

  private static WeakPlaces find(Plan bare, Task task) {
    List<SamplePoint> points = SamplePoint.inZones(bare.layout(), pointCount(bare.layout()));
    List<Signal> signals = SamplePoint.signals(points, Simulation.of(bare).field(task), task);
    double[] margins =
        IntStream.range(0, points.size())
            .mapToDouble(k -> signals.get(k).marginDb(points.get(k).requirement(), bare))
            .toArray();
    double limit =
        Math.max(
            NEARLY_DB,
            Arrays.stream(margins).sorted().toArray()[(int) (LEAST_WEAK_SHARE * margins.length)]);
    Function<DoublePredicate, List<SamplePoint>> where =
        test ->
            IntStream.range(0, margins.length)
                .filter(k -> test.test(margins[k]))
                .mapToObj(points::get)
                .toList();
    List<SamplePoint> weak = where.apply(margin -> margin <= limit);
    List<SamplePoint> failing = where.apply(margin -> margin < 0);
    return new WeakPlaces(
        weak, failing.isEmpty() ? weak : failing, where.apply(margin -> margin > limit));
  }

  /** Enough to see each cell. */
  static int pointCount(Layout layout) {
    return Math.max(FEWEST_POINTS, POINTS_PER_STATION * BaseStations.on(layout).size());
  }

  /** A few dozen weak points and so many others, which together stand for all of the zones. */
  List<SamplePoint> sample(int others) {
    return Stream.concat(
            SamplePoint.grouped(weak, WEAK_SCORED).stream(),
            SamplePoint.grouped(rest, others).stream())
        .toList();
  }
}
