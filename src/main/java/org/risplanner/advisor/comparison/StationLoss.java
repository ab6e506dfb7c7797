package org.risplanner.advisor.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.advisor.search.RemovalScreen;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Layout;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/**
 * What is lost without some base stations, and whether the plan's surfaces make up for it.
 *
 * @param stations their indices
 * @param whole with every base station on but for others that are off and not needed, and no
 *     surfaces
 * @param bare without these, and with no surfaces
 * @param with without these, and with the surfaces set anew
 */
public record StationLoss(
    List<Integer> stations, Verdict.Side whole, Verdict.Side bare, Verdict.Side with) {
  /** The answer, from the best on. */
  public enum Outcome {
    /** The network does as well without them, even with no surfaces. */
    NOT_NEEDED,
    REPLACED,
    /** The realizations are too few. */
    NOT_KNOWN,
    NEEDED
  }

  /** Of those that are switched off. Empty if none is, or the plan has no direct link. */
  public static Optional<StationLoss> ofOutage(Plan plan, Task task) {
    List<Integer> off = indicesOff(plan);
    return off.isEmpty()
        ? Optional.empty()
        : Optional.of(of(off, plan, switched(plan, off, true), plan, task));
  }

  /**
   * Of each base station that is on, or among many of the {@linkplain RemovalScreen likeliest few},
   * from the best on. Empty unless several are on, with the direct link.
   */
  public static List<StationLoss> ofRemovals(Plan plan, Task task) {
    if (!BaseStations.several(plan.layout()) || plan.links() != LinkSet.ALL) {
      return List.of();
    }
    // Those that are off may only have interfered, and would then set too low a bar.
    Plan whole =
        ofOutage(plan, task)
            .filter(outage -> outage.outcome(plan) != Outcome.NOT_NEEDED)
            .map(outage -> switched(plan, outage.stations, true))
            .orElse(plan);
    return task
        .cached(
            () -> RemovalScreen.likeliest(plan, task),
            RemovalScreen.class,
            plan.withoutAttachments())
        .stream()
        .map(b -> of(List.of(b), plan, whole, switched(plan, List.of(b), false), task))
        .sorted(
            Comparator.<StationLoss, Outcome>comparing(loss -> loss.outcome(plan))
                .thenComparingInt(loss -> -loss.with.zones().passing())
                .thenComparingDouble(loss -> -loss.with.figure(plan)))
        .toList();
  }

  private static StationLoss of(
      List<Integer> stations, Plan plan, Plan whole, Plan reduced, Task task) {
    Function<Plan, Verdict.Side> side =
        each -> Verdict.Side.judged(PlanComparison.beside(plan, each), task.quiet());
    return new StationLoss(
        stations,
        side.apply(whole.withoutSurfaces().orElseThrow()),
        side.apply(reduced.withoutSurfaces().orElseThrow()),
        side.apply(reduced));
  }

  /**
   * None for a plan with no direct link, where base stations alone give nothing to compare with.
   */
  static List<Integer> indicesOff(Plan plan) {
    List<BaseStation> all = plan.layout().baseStations();
    return IntStream.range(0, all.size())
        .filter(b -> plan.links() == LinkSet.ALL && !all.get(b).enabled())
        .boxed()
        .toList();
  }

  /** With these on or off, and the surfaces set anew. */
  static Plan switched(Plan plan, List<Integer> stations, boolean on) {
    Plan changed = plan;
    for (int b : stations) {
      changed =
          changed
              .withLayout(layout -> layout.withBaseStation(b, station -> station.withEnabled(on)))
              .withoutGivenPhases();
    }
    return changed;
  }

  public Outcome outcome(Plan plan) {
    if (standing(bare, whole, plan).compareTo(Verdict.Standing.AS_GOOD) <= 0) {
      return Outcome.NOT_NEEDED;
    }
    return switch (standing(with, bare, plan)) {
      case BETTER, AS_GOOD ->
          plan.layout().surfaces().isEmpty() ? Outcome.NOT_KNOWN : Outcome.REPLACED;
      case NOT_KNOWN -> Outcome.NOT_KNOWN;
      case WORSE -> Outcome.NEEDED;
    };
  }

  /** A zone that is lost is not made up for by another that is won. */
  private Verdict.Standing standing(Verdict.Side side, Verdict.Side baseline, Plan plan) {
    List<ZoneResult> zones = whole.zones().zones();
    return IntStream.range(0, zones.size())
            .anyMatch(z -> zones.get(z).passes() && !side.zones().zones().get(z).passes())
        ? Verdict.Standing.WORSE
        : whole.standingOf(side, baseline, plan);
  }

  /** For example "AP-2", "AP-2 and AP-3" or "5 base stations". */
  public String names(Layout layout) {
    return names(layout, stations);
  }

  static String names(Layout layout, List<Integer> stations) {
    return stations.size() > 2
        ? stations.size() + " base stations"
        : stations.stream()
            .map(b -> BaseStations.inSentence(layout, b))
            .collect(Collectors.joining(" and "));
  }
}
