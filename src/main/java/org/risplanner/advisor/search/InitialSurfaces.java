package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.placement.PlacementRepair;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Grid;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Shares;
import org.risplanner.plan.Surface;

/** The surfaces that a search places: how many, of what hardware, and their first sizes. */
public final class InitialSurfaces {
  private InitialSurfaces() {}

  /**
   * One for each number of surfaces that the rules allow. If there is none, it names the conflict.
   */
  public static List<List<Surface>> of(Plan plan) {
    Layout layout = plan.layout();
    Rules rules = plan.attachments().rules();
    for (int l = 0; l < layout.surfaces().size(); l++) {
      Surface surface = layout.surfaces().get(l);
      Region region = surface.mounting().region();
      if (surface.mounting().locked() && region != null && !region.contains(surface.position())) {
        throw new InputException(
            "Surface "
                + (l + 1)
                + " is locked at a place outside its own region. Unlock it, or change the region.");
      }
    }
    Rules.Span span = rules.countFor(layout);
    int locked =
        (int) layout.surfaces().stream().filter(surface -> surface.mounting().locked()).count();
    if (locked > span.most()) {
      throw new InputException(
          AdviceText.format(
              "%d surfaces are locked, and at most %.0f may be used. Unlock some, or allow more.",
              locked, span.most()));
    }
    int budget = rules.elementsFor(layout);
    int fewest = Math.max(locked, (int) span.least());
    List<List<Surface>> initials =
        IntStream.rangeClosed(fewest, (int) span.most())
            .mapToObj(count -> counted(layout, count))
            .filter(initial -> needs(initial) <= budget)
            .map(initial -> sized(initial, budget, initial.size() != layout.surfaces().size()))
            .toList();
    if (initials.isEmpty()) {
      throw new InputException(
          "The budget is "
              + AdviceText.count(budget, "element")
              + ", and with its locked and fixed sizes a plan of "
              + AdviceText.count(fewest, "surface")
              + " needs at least "
              + needs(counted(layout, fewest))
              + ". Raise the budget, allow fewer surfaces, or free a size.");
    }
    return initials;
  }

  /** The smallest unlocked surfaces go first, and new ones are like the last. */
  public static List<Surface> counted(Layout layout, int count) {
    List<Surface> initial = new ArrayList<>(layout.surfaces());
    while (initial.size() > count) {
      initial.remove(
          initial.stream()
              .filter(surface -> !surface.mounting().locked())
              .reduce((a, b) -> a.elements() < b.elements() ? a : b)
              .orElseThrow());
    }
    Surface model =
        initial.isEmpty()
            ? Surface.at(BaseStations.on(layout).get(0).position(), Rules.USUAL.elementsFor(layout))
            : initial.get(initial.size() - 1);
    while (initial.size() < count) {
      initial.add(
          model.mounting().locked()
              ? model.withMounting(model.mounting().withLocked(false).withRegion(null))
              : model);
    }
    return initial;
  }

  /** The fewest elements that these surfaces can have. */
  public static int needs(List<Surface> initial) {
    return initial.stream()
        .mapToInt(surface -> PlacementConstraints.resizes(surface) ? 1 : surface.elements())
        .sum();
  }

  /**
   * What the fixed sizes leave of a total is shared among the others, equally or in their present
   * proportions.
   */
  public static List<Surface> sized(List<Surface> initial, int total, boolean equally) {
    int[] proportions =
        initial.stream()
            .filter(PlacementConstraints::resizes)
            .mapToInt(surface -> equally ? 1 : surface.elements())
            .toArray();
    if (proportions.length == 0) {
      return List.copyOf(initial);
    }
    int free =
        Math.min(
            proportions.length * Limits.MOST_ELEMENTS, total - needs(initial) + proportions.length);
    Iterator<Integer> shares =
        Arrays.stream(Shares.divide(free, proportions, Limits.MOST_ELEMENTS)).iterator();
    List<Surface> sized = new ArrayList<>();
    initial.forEach(
        surface ->
            sized.add(
                PlacementConstraints.resizes(surface)
                    ? surface.withElements(shares.next())
                    : surface));
    return List.copyOf(sized);
  }

  /**
   * With each free size cut to a whole panel. The largest takes what the others leave of the total.
   */
  static List<Surface> whole(List<Surface> surfaces, int total) {
    List<Surface> whole = new ArrayList<>(surfaces);
    int[] free =
        IntStream.range(0, surfaces.size())
            .filter(l -> PlacementConstraints.resizes(surfaces.get(l)))
            .boxed()
            .sorted(Comparator.comparingInt(l -> surfaces.get(l).elements()))
            .mapToInt(l -> l)
            .toArray();
    for (int l : free) {
      Surface surface = whole.get(l);
      int spare = l == free[free.length - 1] ? Math.max(0, total - elements(whole)) : 0;
      Grid grid = Grid.within(Math.min(Limits.MOST_ELEMENTS, surface.elements() + spare));
      if (!surface.grid().isWhole() || grid.elements() > surface.elements()) {
        whole.set(l, surface.withGrid(grid));
      }
    }
    return List.copyOf(whole);
  }

  static int elements(List<Surface> surfaces) {
    return surfaces.stream().mapToInt(Surface::elements).sum();
  }

  /** Whole panels that use up the element budget, each moved as far as its new size needs. */
  public static List<Surface> fitted(PlacementConstraints constraints, List<Surface> surfaces) {
    Plan plan = constraints.plan();
    return whole(surfaces, plan.attachments().rules().elementsFor(plan.layout())).stream()
        .map(
            surface ->
                constraints.fault(surface).isEmpty()
                    ? surface
                    : PlacementRepair.repaired(constraints, surface))
        .toList();
  }
}
