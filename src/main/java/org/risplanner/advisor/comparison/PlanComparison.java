package org.risplanner.advisor.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.search.BaseStationSearch;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.advisor.search.PlateSearch;
import org.risplanner.advisor.search.RemovalScreen;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.math.Estimate;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Layout;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.task.Task;

/**
 * A plan beside its own alternatives and those that a buyer would ask about, on the same
 * realizations.
 */
public record PlanComparison(List<Entry> entries, Objective objective, int users) {

  /** The maps' cells along the longer side. */
  private static final int CELLS = 120;

  private static final String PRESENT = "This plan";

  /** Why an entry is in the comparison. */
  public enum Role implements Keyed {
    PRESENT,
    ALTERNATIVE,
    NO_SURFACES,
    BEST_SINGLE,
    METAL_PLATE,
    MOVED_BASE_STATION,
    ADDED_BASE_STATION,
    SWITCHED_ON,
    REMOVED_BASE_STATION;

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * One way to equip the site. Rates are in bit/s/Hz.
   *
   * @param lowRate the 5th percentile over all users and realizations
   * @param covered the share of the zones that meets their requirements; with none, that of the
   *     floor which meets the default one
   * @param objectiveValue the mean of what was maximised, over the users in reach
   * @param served the mean number of users served
   * @param userRates the mean of each user; empty if no link is left
   * @param sinr the map of what is installed; null if no link is left
   */
  public record Entry(
      Role role,
      Alternative equipment,
      Estimate sumRate,
      double lowRate,
      double covered,
      double objectiveValue,
      double served,
      List<Double> userRates,
      @Nullable FloorMap sinr,
      ZoneCheck zones) {
    /** Those that are on. */
    public int baseStations() {
      return (int) equipment.baseStations().stream().filter(BaseStation::enabled).count();
    }

    /** Those that can be set, so none of a plate. */
    public int elements() {
      return equipment.surfaces().stream()
          .filter(surface -> !surface.hardware().isPlate())
          .mapToInt(Surface::elements)
          .sum();
    }

    /** At a plan's prices, over its base stations with no surfaces. */
    public double cost(Plan plan) {
      return plan.attachments().prices().of(equipment, plan.layout());
    }

    private static Entry of(
        Role role, Alternative equipment, Plan site, Simulation simulation, Task task) {
      Averages rates = simulation.averages(task);
      FloorMap sinr =
          simulation.sinrMap(
              new CoverageArea(site).cells(site.model().isTraced() ? Coverage.TRACED_CELLS : CELLS),
              task);
      ZoneCheck zones = simulation.zones(task);
      return new Entry(
          role,
          equipment,
          rates.sumRate(),
          Vectors.quantile(rates.sortedRates(IntStream.range(0, rates.users()).toArray()), 0.05),
          site.layout().hasRequirements()
              ? zones.share()
              : sinr.shareAbove(CoverageQuantity.SINR.threshold(site)),
          rates.objective().mean(),
          rates.usersServed(),
          Arrays.stream(rates.userRates()).boxed().toList(),
          sinr,
          zones);
    }
  }

  /** The single surface is left out if the plan has none, or its rules leave no place for one. */
  public static PlanComparison of(Plan plan, Task task) {
    Entry present = measure(plan, Role.PRESENT, Alternative.of(PRESENT, plan), task.quiet());
    List<Map.Entry<Role, Alternative>> all = new ArrayList<>();
    plan.attachments().alternatives().forEach(each -> all.add(Map.entry(Role.ALTERNATIVE, each)));
    all.add(
        Map.entry(
            Role.NO_SURFACES,
            new Alternative(
                "No surfaces",
                plan.layout().baseStation(),
                List.of(),
                plan.layout().otherBaseStations())));
    found(Role.BEST_SINGLE, plan, PlacementSearch::bestSingle, task.part(0, 0.5))
        .ifPresent(
            single ->
                all.add(
                    Map.entry(Role.BEST_SINGLE, Alternative.of("Best single surface", single))));

    List<Entry> entries = new ArrayList<>(List.of(present));
    for (Map.Entry<Role, Alternative> each : all) {
      Entry entry = measure(plan, each.getKey(), each.getValue(), task.quiet());
      // A plan with one surface is itself a single surface, so the best is never worse.
      boolean worse =
          entry.role() == Role.BEST_SINGLE
              && plan.layout().surfaces().size() == 1
              && (plan.layout().hasRequirements()
                  ? present.zones().isBetterThan(entry.zones())
                  : entry.objectiveValue() < present.objectiveValue()
                      && (!plan.solver().objective().isFair()
                          || entry.served() <= present.served()));
      entries.add(
          worse
              ? measure(
                  plan, entry.role(), Alternative.of(entry.equipment().name(), plan), task.quiet())
              : entry);
      task.progress(0.5 + 0.3 * entries.size() / (all.size() + 1));
    }
    switchedOn(plan)
        .forEach(each -> entries.add(measure(plan, Role.SWITCHED_ON, each, task.quiet())));
    remedies(plan, task.quiet())
        .forEach(each -> entries.add(measure(plan, each.role(), each.equipment(), task.quiet())));
    task.progress(0.9);
    removed(plan, task.quiet())
        .forEach(each -> entries.add(measure(plan, Role.REMOVED_BASE_STATION, each, task.quiet())));
    return new PlanComparison(
        List.copyOf(entries), plan.solver().objective(), plan.layout().userCount());
  }

  private static Optional<Plan> found(
      Role role, Plan plan, BiFunction<Plan, Task, Optional<Plan>> search, Task task) {
    return task.cached(() -> search.apply(plan, task), role, plan.withoutAlternatives());
  }

  /**
   * Equipment with no surface that can be set. {@code words} name it at the start of a sentence.
   */
  record Candidate(Role role, Alternative equipment, String words) {}

  /**
   * The best plates, the best move of a base station and the best further one, where they mean
   * something.
   */
  static List<Candidate> remedies(Plan plan, Task task) {
    if (!hasOtherRemedies(plan)) {
      return List.of();
    }
    return Stream.of(
            plan.layout().surfaces().isEmpty()
                ? Optional.<Candidate>empty()
                : found(Role.METAL_PLATE, plan, PlateSearch::best, task)
                    .map(PlanComparison::plates),
            found(Role.MOVED_BASE_STATION, plan, BaseStationSearch::moved, task)
                .map(moved -> moved(plan.layout(), moved)),
            found(Role.ADDED_BASE_STATION, plan, BaseStationSearch::added, task)
                .map(added -> added(plan.layout(), added)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Candidate plates(Plan plates) {
    boolean one = plates.layout().surfaces().size() == 1;
    return new Candidate(
        Role.METAL_PLATE,
        Alternative.of(one ? "Metal plate" : "Metal plates", plates),
        one ? "A metal plate" : "Metal plates");
  }

  private static Candidate moved(Layout present, Plan moved) {
    List<BaseStation> all = moved.layout().baseStations();
    List<Integer> on = BaseStations.indicesOn(present);
    int index =
        on.stream()
            .filter(b -> !all.get(b).equals(present.baseStations().get(b)))
            .findFirst()
            .orElse(on.get(0));
    String place = AdviceText.position(all.get(index).position());
    return new Candidate(
        Role.MOVED_BASE_STATION,
        Alternative.of(BaseStations.name(present, index) + " moved to " + place, moved),
        "Moving " + BaseStations.inSentence(present, index) + " to " + place);
  }

  private static Candidate added(Layout present, Plan added) {
    BaseStation station = added.layout().baseStations().get(present.baseStations().size());
    boolean second = present.otherBaseStations().isEmpty();
    String where =
        " base station at "
            + AdviceText.position(station.position())
            + (BaseStations.channels(added.layout(), added.radio()) > 1
                ? " on " + AdviceText.channel(BaseStations.frequencyHz(station, added.radio()))
                : "");
    return new Candidate(
        Role.ADDED_BASE_STATION,
        Alternative.of((second ? "Second" : "Further") + where, added),
        (second ? "A second" : "A further") + where);
  }

  /**
   * With no surfaces, those that are off switched on again: all together, and each of a few alone.
   */
  private static Stream<Alternative> switchedOn(Plan plan) {
    List<Integer> off = StationLoss.indicesOff(plan);
    return Stream.concat(
            Stream.of(off),
            off.stream().filter(b -> off.size() <= RemovalScreen.MOST_CHECKED).map(List::of))
        .filter(stations -> !stations.isEmpty())
        .distinct()
        .map(
            stations ->
                Alternative.of(
                    "No surfaces, " + StationLoss.names(plan.layout(), stations) + " switched on",
                    StationLoss.switched(plan, stations, true).withoutSurfaces().orElseThrow()));
  }

  /**
   * The plan without each base station that was checked, and with no surfaces either without the
   * first that is not needed.
   */
  private static Stream<Alternative> removed(Plan plan, Task task) {
    List<StationLoss> losses = StationLoss.ofRemovals(plan, task);
    BiFunction<Plan, StationLoss, Alternative> without =
        (from, loss) ->
            Alternative.of(
                (from.equals(plan) ? PRESENT : "No surfaces,")
                    + " without "
                    + loss.names(plan.layout()),
                StationLoss.switched(from, loss.stations(), false));
    return Stream.concat(
            losses.stream().map(loss -> without.apply(plan, loss)),
            losses.stream()
                .filter(loss -> loss.outcome(plan) == StationLoss.Outcome.NOT_NEEDED)
                .limit(1)
                .map(loss -> without.apply(plan.withoutSurfaces().orElseThrow(), loss)))
        .distinct();
  }

  /**
   * Other equipment on a plan's realizations. Several base stations get the fast solver, since the
   * others take only one.
   */
  static Simulation beside(Plan site, Plan other) {
    return Simulation.of(site)
        .with(
            BaseStations.several(other.layout()) && !BaseStations.several(site.layout())
                ? other.withSolver(SolverSettings::withFastMethod)
                : other);
  }

  /** Plates and other base stations mean something only in a building, with the direct link. */
  public static boolean hasOtherRemedies(Plan plan) {
    return plan.model().hasWalls() && plan.links() == LinkSet.ALL;
  }

  private static Entry measure(Plan site, Role role, Alternative equipment, Task task) {
    if (equipment.surfaces().isEmpty() && site.links() != LinkSet.ALL) {
      return new Entry(
          role,
          equipment,
          Estimate.of(0),
          0,
          0,
          0,
          0,
          List.of(),
          null,
          Simulation.of(site).zonesWithoutSurfaces(task));
    }
    return Entry.of(role, equipment, site, beside(site, equipment.applyTo(site)), task);
  }

  public Optional<Entry> entry(Role role) {
    return entries.stream().filter(entry -> entry.role() == role).findFirst();
  }
}
