package org.risplanner.advisor.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.search.BaseStationSearch;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.advisor.search.PlateSearch;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.math.Estimate;
import org.risplanner.math.Vec3;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Prices;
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
  public enum Role {
    PRESENT,
    ALTERNATIVE,
    NO_SURFACES,
    BEST_SINGLE,
    METAL_PLATE,
    MOVED_BASE_STATION,
    SECOND_BASE_STATION;

    /** Of equipment in this role, over the present base station with no surfaces. */
    public double cost(Alternative equipment, Prices prices, BaseStation present) {
      return equipment.surfaces().stream().mapToDouble(prices::of).sum()
          + (this == SECOND_BASE_STATION
              ? prices.baseStation()
              : equipment.baseStation().position().equals(present.position())
                  ? 0
                  : prices.relocation());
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
    /** Those that can be set, so none of a plate. */
    public int elements() {
      return equipment.surfaces().stream()
          .filter(surface -> !surface.hardware().isPlate())
          .mapToInt(Surface::elements)
          .sum();
    }

    /** Over the present base station with no surfaces. */
    public double cost(Prices prices, BaseStation present) {
      return role.cost(equipment, prices, present);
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
            new Alternative("No surfaces", plan.layout().baseStation(), List.of())));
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
    remedies(plan, task.quiet())
        .forEach(
            each ->
                entries.add(
                    Entry.of(
                        each.role(), each.equipment(), plan, each.simulation(), task.quiet())));
    return new PlanComparison(
        List.copyOf(entries), plan.solver().objective(), plan.layout().userCount());
  }

  private static Optional<Plan> found(
      Role role, Plan plan, BiFunction<Plan, Task, Optional<Plan>> search, Task task) {
    return task.cached(() -> search.apply(plan, task), role, plan.withoutAlternatives());
  }

  /**
   * Equipment with no surface that can be set. {@code station} is where its moved or second base
   * station stands.
   */
  record Candidate(Role role, Alternative equipment, Vec3 station, Simulation simulation) {}

  /**
   * The best plates, and the best places for the base station and for a second one, where they mean
   * something.
   */
  static List<Candidate> remedies(Plan plan, Task task) {
    List<Candidate> remedies = new ArrayList<>();
    if (!hasOtherRemedies(plan)) {
      return remedies;
    }
    Simulation site = Simulation.of(plan);
    BiConsumer<Role, Alternative> add =
        (role, equipment) ->
            remedies.add(
                new Candidate(
                    role,
                    equipment,
                    equipment.baseStation().position(),
                    site.with(equipment.applyTo(plan))));
    if (!plan.layout().surfaces().isEmpty()) {
      found(Role.METAL_PLATE, plan, PlateSearch::best, task)
          .ifPresent(
              plates ->
                  add.accept(
                      Role.METAL_PLATE,
                      Alternative.of(
                          plates.layout().surfaces().size() == 1 ? "Metal plate" : "Metal plates",
                          plates)));
    }
    found(Role.MOVED_BASE_STATION, plan, BaseStationSearch::moved, task)
        .ifPresent(
            moved ->
                add.accept(
                    Role.MOVED_BASE_STATION,
                    Alternative.of("Base station moved to " + place(moved), moved)));
    found(Role.SECOND_BASE_STATION, plan, BaseStationSearch::second, task)
        .ifPresent(
            second -> {
              List<BaseStation> all = second.layout().baseStations();
              Vec3 added = all.get(all.size() - 1).position();
              remedies.add(
                  new Candidate(
                      Role.SECOND_BASE_STATION,
                      Alternative.of(
                          "Second base station at " + AdviceText.position(added), second),
                      added,
                      site.with(second)));
            });
    return remedies;
  }

  private static String place(Plan plan) {
    return AdviceText.position(plan.layout().baseStation().position());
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
    return Entry.of(role, equipment, site, Simulation.of(site).with(equipment.applyTo(site)), task);
  }

  public Optional<Entry> entry(Role role) {
    return entries.stream().filter(entry -> entry.role() == role).findFirst();
  }
}
