package org.risplanner.advisor;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;

/**
 * The objective against one slider, with the total held, on common draws. Large panels are thinned.
 *
 * @param values by the slider's setting
 */
public record AllocationCurve(NavigableMap<Integer, Double> values, int present) {
  private static final int STEPS = 12;
  private static final double WORK = 2500;

  /** Against the elements of one of at least two surfaces; empty if stopped. */
  public static Optional<AllocationCurve> ofSplit(Plan plan, int index, Work work) {
    Range held = Allocation.heldRange(plan.layout());
    return measure(
        plan,
        plan.layout().surfaces().get(index).elements(),
        IntStream.rangeClosed(0, STEPS)
            .map(i -> (int) Math.round(held.min() + (held.max() - held.min()) * i / STEPS)),
        elements ->
            plan.withLayout(layout -> Allocation.setElements(layout, index, elements, true)),
        work);
  }

  /** Against L, with new surfaces where the slider puts them; empty if stopped. */
  public static Optional<AllocationCurve> ofCount(Plan plan, Work work) {
    return ofCount(plan, plan, work);
  }

  /** The same, where the other values of L are reached from {@code start}. */
  public static Optional<AllocationCurve> ofCount(Plan plan, Plan start, Work work) {
    return measure(
        plan,
        plan.layout().surfaces().size(),
        IntStream.rangeClosed(1, Limits.MOST_SURFACES),
        count -> SiteEdits.setSurfaceCount(start, count, true),
        work);
  }

  private static Optional<AllocationCurve> measure(
      Plan plan, int present, IntStream settings, IntFunction<Plan> planAt, Work work) {
    Map<Integer, List<Surface>> choices = new TreeMap<>(Map.of(present, plan.layout().surfaces()));
    settings.forEach(
        setting -> {
          try {
            choices.putIfAbsent(setting, planAt.apply(setting).layout().surfaces());
          } catch (InputException pastALimit) {
            // The slider refuses this setting too, so the curve has no point there.
            choices.remove(setting);
          }
        });
    List<Candidate> scored =
        Scorer.affording(
                WORK / choices.size(),
                plan,
                plan.layout().surfaces(),
                Goal.OBJECTIVE,
                plan.layout().totalElements() > 128)
            .score(List.copyOf(choices.values()), work);
    NavigableMap<Integer, Double> values = new TreeMap<>();
    Iterator<Integer> keys = choices.keySet().iterator();
    scored.forEach(candidate -> values.put(keys.next(), candidate.score()));
    return work.stopped()
        ? Optional.empty()
        : Optional.of(new AllocationCurve(Collections.unmodifiableNavigableMap(values), present));
  }

  /** The setting with the highest value. */
  public int best() {
    return Collections.max(values.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
