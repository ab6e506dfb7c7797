package org.risplanner.advisor.sizing;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.risplanner.advisor.search.PlacementScorer;
import org.risplanner.advisor.search.ScoredPlacement;
import org.risplanner.advisor.search.SearchObjective;
import org.risplanner.analysis.Confidence;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.SiteEdits;
import org.risplanner.task.Task;

/**
 * The objective against one slider. It begins as an estimate, on a few realizations and with large
 * panels thinned.
 *
 * @param estimates by the slider's setting
 * @param solved the settings that have had a full solve, as the window gives it
 */
public record AllocationCurve(
    NavigableMap<Integer, Double> estimates, int present, NavigableMap<Integer, Solved> solved) {
  /** The objective, and the mean number of users whom a fair one leaves out. */
  public record Solved(double objective, double outOfReach, int realizations) {}

  private static final int STEPS = 12;
  private static final double WORK = 2500;

  /** The plan that each setting of a slider gives. Settings that it would refuse are left out. */
  public record Choices(Map<Integer, Plan> plans, int present) {
    /** For the elements of one of at least two surfaces, with the total held. */
    public static Choices ofSplit(Plan plan, int index) {
      Range held = Allocation.heldRange(plan.layout());
      return of(
          plan,
          plan.layout().surfaces().get(index).elements(),
          IntStream.rangeClosed(0, STEPS)
              .map(i -> (int) Math.round(held.min() + (held.max() - held.min()) * i / STEPS)),
          elements ->
              plan.withLayout(layout -> Allocation.setElements(layout, index, elements, true)));
    }

    /** For L, where its other values are reached from {@code start}. */
    public static Choices ofCount(Plan plan, Plan start, boolean holdTotal) {
      return of(
          plan,
          plan.layout().surfaces().size(),
          IntStream.rangeClosed(1, Limits.MOST_SURFACES),
          count -> SiteEdits.setSurfaceCount(start, count, holdTotal));
    }

    /** Whether every plan has the same number of elements. */
    public boolean holdTotal() {
      return plans.values().stream().map(plan -> plan.layout().totalElements()).distinct().count()
          == 1;
    }

    private static Choices of(
        Plan plan, int present, IntStream settings, IntFunction<Plan> planAt) {
      Map<Integer, Plan> plans = new TreeMap<>(Map.of(present, plan));
      settings.forEach(
          setting -> {
            try {
              plans.computeIfAbsent(setting, planAt::apply);
            } catch (InputException pastALimit) {
              plans.remove(setting);
            }
          });
      return new Choices(plans, present);
    }
  }

  public static AllocationCurve estimate(Choices choices, Task task) {
    Plan plan = Objects.requireNonNull(choices.plans().get(choices.present()));
    List<ScoredPlacement> scored =
        PlacementScorer.affording(
                WORK / choices.plans().size(),
                plan,
                plan.layout().surfaces(),
                SearchObjective.RATES,
                plan.layout().totalElements() > 128)
            .scoreAll(
                choices.plans().values().stream().map(each -> each.layout().surfaces()).toList(),
                task);
    NavigableMap<Integer, Double> values = new TreeMap<>();
    Iterator<Integer> keys = choices.plans().keySet().iterator();
    scored.forEach(candidate -> values.put(keys.next(), candidate.score()));
    task.checkRunning();
    return new AllocationCurve(
        Collections.unmodifiableNavigableMap(values),
        choices.present(),
        Collections.emptyNavigableMap());
  }

  /** With one setting's full solve. */
  public AllocationCurve withSolved(int setting, Solved value) {
    NavigableMap<Integer, Solved> known = new TreeMap<>(solved);
    known.put(setting, value);
    return new AllocationCurve(estimates, present, Collections.unmodifiableNavigableMap(known));
  }

  /** Whether every setting has been solved in full. */
  public boolean isSolved() {
    return solved.size() == estimates.size();
  }

  /**
   * The solved setting with the highest objective, among those that reach the most users. There is
   * none until all are solved, since an estimate can be off by more than the settings differ.
   */
  public Optional<Integer> best() {
    double least = solved.values().stream().mapToDouble(Solved::outOfReach).min().orElse(0);
    return solved.entrySet().stream()
        .filter(
            point ->
                isSolved()
                    && point.getValue().outOfReach()
                        < least + Confidence.noticeableUsers(point.getValue().realizations()))
        .max(Comparator.comparingDouble(point -> point.getValue().objective()))
        .map(Map.Entry::getKey);
  }
}
