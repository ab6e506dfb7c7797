package org.risplanner.advisor.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.Optimiser;
import org.risplanner.advisor.search.BaseStationSearch;
import org.risplanner.advisor.search.PlateSearch;
import org.risplanner.advisor.search.SearchObjective;
import org.risplanner.advisor.search.TwoBaseStations;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.montecarlo.MonteCarloRun;
import org.risplanner.beamforming.Rates;
import org.risplanner.math.Estimate;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.InputException;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Prices;
import org.risplanner.plan.Surface;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * A plan beside its own alternatives and those that a buyer would ask about, on the same
 * realizations.
 */
public record PlanComparison(List<Entry> entries, Objective objective, int users) {
  /** A spot is covered from this SNR on, in dB. */
  public static final double COVERED_DB = 10;

  /** The maps' cells along the longer side. */
  public static final int CELLS = 120;

  private static final String PRESENT = "This plan";

  /** For the sum rate of one user. */
  public PlanComparison(List<Entry> entries) {
    this(entries, Objective.SUM_RATE, 1);
  }

  /** Why an entry is in the comparison. */
  public enum Role {
    PRESENT,
    ALTERNATIVE,
    NO_SURFACES,
    BEST_SINGLE,
    METAL_PLATE,
    MOVED_BASE_STATION,
    SECOND_BASE_STATION
  }

  /**
   * One way to equip the site. Rates are in bit/s/Hz.
   *
   * @param lowRate the 5th percentile over all users and realizations
   * @param covered the share of the area where a single user gets {@link #COVERED_DB}
   * @param objectiveValue the mean of what was maximised, over the users in reach
   * @param served the mean number of users served
   * @param userRates the mean of each user; empty if no link is left
   * @param snr the map of the best SNR; null if no link is left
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
      @Nullable FloorMap snr) {
    /** With no users' rates and no map. */
    public Entry(
        Role role,
        Alternative equipment,
        Estimate sumRate,
        double lowRate,
        double covered,
        double objectiveValue,
        double served) {
      this(role, equipment, sumRate, lowRate, covered, objectiveValue, served, List.of(), null);
    }

    /** Those that can be set, so none of a plate. */
    public int elements() {
      return equipment.surfaces().stream()
          .filter(surface -> !surface.hardware().isPlate())
          .mapToInt(Surface::elements)
          .sum();
    }

    /** Over the present base station with no surfaces. */
    public double cost(Prices prices, BaseStation present) {
      return equipment.surfaces().stream().mapToDouble(prices::of).sum()
          + (role == Role.SECOND_BASE_STATION
              ? prices.baseStation()
              : equipment.baseStation().position().equals(present.position())
                  ? 0
                  : prices.relocation());
    }

    /** For the sum rate of one user. */
    public Entry(
        Role role, Alternative equipment, Estimate sumRate, double lowRate, double covered) {
      this(role, equipment, sumRate, lowRate, covered, sumRate.mean(), sumRate.mean() > 0 ? 1 : 0);
    }

    private static Entry of(
        Role role, Alternative equipment, List<Rates> realizations, FloorMap snr) {
      double[] sorted =
          realizations.stream()
              .flatMapToDouble(rates -> IntStream.range(0, rates.users()).mapToDouble(rates::rate))
              .sorted()
              .toArray();
      return new Entry(
          role,
          equipment,
          Estimate.of(realizations.stream().mapToDouble(Rates::sumRate).toArray()),
          Vectors.quantile(sorted, 0.05),
          snr.shareAbove(COVERED_DB),
          Estimate.of(SearchObjective.objectives(realizations)).mean(),
          realizations.stream().mapToInt(Rates::usersServed).average().orElse(0),
          IntStream.range(0, realizations.get(0).users())
              .mapToObj(
                  k ->
                      realizations.stream().mapToDouble(rates -> rates.rate(k)).average().orElse(0))
              .toList(),
          snr);
    }
  }

  /**
   * Empty if stopped. The single surface is left out if the plan has none, or its rules leave no
   * place for one.
   */
  public static Optional<PlanComparison> of(Plan plan, Task task) {
    return measure(plan, Role.PRESENT, Alternative.of(PRESENT, plan), task)
        .flatMap(present -> beside(plan, present, task));
  }

  /** The same, for a plan whose own rates and map of the best SNR are known. */
  public static Optional<PlanComparison> of(
      Plan plan, List<Rates> realizations, FloorMap snr, Task task) {
    return beside(
        plan, Entry.of(Role.PRESENT, Alternative.of(PRESENT, plan), realizations, snr), task);
  }

  private static Optional<PlanComparison> beside(Plan given, Entry present, Task task) {
    Plan plan = given.withSampling(sampling -> sampling.withRealizations(given.realizations()));
    List<Map.Entry<Role, Alternative>> all = new ArrayList<>();
    plan.attachments().alternatives().forEach(each -> all.add(Map.entry(Role.ALTERNATIVE, each)));
    all.add(
        Map.entry(
            Role.NO_SURFACES,
            new Alternative("No surfaces", plan.layout().baseStation(), List.of())));
    single(plan, task.part(0, 0.5))
        .ifPresent(
            single ->
                all.add(
                    Map.entry(Role.BEST_SINGLE, Alternative.of("Best single surface", single))));
    boolean isSite = hasOtherRemedies(plan);
    if (isSite) {
      all.addAll(remedies(plan, task.part(0.5, 0.5)));
    }
    List<Entry> entries = new ArrayList<>(List.of(present));
    for (Map.Entry<Role, Alternative> each : all) {
      measure(plan, each.getKey(), each.getValue(), task).ifPresent(entries::add);
      task.progress(0.5 + 0.5 * entries.size() / (all.size() + 1));
    }
    if (isSite) {
      BaseStationSearch.second(plan, task.part(1, 1))
          .flatMap(two -> measure(two, plan, task))
          .ifPresent(entries::add);
    }
    if (task.stopped()) {
      return Optional.empty();
    }
    // A plan with one surface is itself a single surface, so the best is never worse.

    entries.replaceAll(
        entry ->
            entry.role() == Role.BEST_SINGLE
                    && plan.layout().surfaces().size() == 1
                    && plan.solver().objective() == Objective.SUM_RATE
                    && entry.sumRate().mean() < present.sumRate().mean()
                ? new Entry(
                    Role.BEST_SINGLE,
                    Alternative.of(entry.equipment().name(), plan),
                    present.sumRate(),
                    present.lowRate(),
                    present.covered(),
                    present.objectiveValue(),
                    present.served(),
                    present.userRates(),
                    present.snr())
                : entry);
    return Optional.of(
        new PlanComparison(
            List.copyOf(entries), plan.solver().objective(), plan.layout().userCount()));
  }

  private static List<Map.Entry<Role, Alternative>> remedies(Plan plan, Task task) {
    List<Map.Entry<Role, Alternative>> found = new ArrayList<>();
    if (!plan.layout().surfaces().isEmpty()) {
      PlateSearch.best(plan, task)
          .ifPresent(
              plates ->
                  found.add(
                      Map.entry(
                          Role.METAL_PLATE,
                          Alternative.of(
                              plates.layout().surfaces().size() == 1
                                  ? "Metal plate"
                                  : "Metal plates",
                              plates))));
    }
    BaseStationSearch.moved(plan, task)
        .ifPresent(
            moved ->
                found.add(
                    Map.entry(
                        Role.MOVED_BASE_STATION,
                        Alternative.of(
                            "Base station moved to "
                                + AdviceText.position(moved.layout().baseStation().position()),
                            moved))));
    return found;
  }

  /** Plates and other base stations mean something only in a building, with the direct link. */
  public static boolean hasOtherRemedies(Plan plan) {
    return plan.model().hasWalls() && plan.links() == LinkSet.ALL;
  }

  private static Optional<Entry> measure(TwoBaseStations two, Plan site, Task task) {
    List<Rates> rates = two.rates(TraceAccuracy.FULL, task.quiet());
    CoverageGrid cells = new CoverageArea(site).cells(CELLS);
    Function<Plan, Optional<FloorMap>> snr = plan -> Coverage.ofSnr(plan).map(cells, task.quiet());
    return snr.apply(two.plan())
        .flatMap(first -> snr.apply(two.fromSecond()).map(first::plus))
        .filter(map -> !task.stopped())
        .map(
            map ->
                Entry.of(
                    Role.SECOND_BASE_STATION,
                    Alternative.of(
                        "Second base station at " + AdviceText.position(two.position()),
                        two.plan()),
                    rates,
                    map));
  }

  private static Optional<Plan> single(Plan plan, Task task) {
    try {
      return plan.layout().surfaces().isEmpty()
          ? Optional.empty()
          : Optimiser.bestSingle(plan, task);
    } catch (InputException noPlace) {
      return Optional.empty();
    }
  }

  private static Optional<Entry> measure(Plan site, Role role, Alternative equipment, Task task) {
    if (equipment.surfaces().isEmpty() && site.links() != LinkSet.ALL) {
      return Optional.of(new Entry(role, equipment, Estimate.of(0), 0, 0));
    }
    Plan plan = equipment.applyTo(site);
    List<Rates> realizations = MonteCarloRun.of(plan).rates(task.quiet());
    return task.stopped()
        ? Optional.empty()
        : Coverage.ofSnr(plan)
            .map(new CoverageArea(site).cells(CELLS), task.quiet())
            .map(map -> Entry.of(role, equipment, realizations, map));
  }

  public Optional<Entry> entry(Role role) {
    return entries.stream().filter(entry -> entry.role() == role).findFirst();
  }
}
