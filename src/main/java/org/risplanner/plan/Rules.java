package org.risplanner.plan;

import org.jspecify.annotations.Nullable;
import org.risplanner.plan.field.RulesFields;

/**
 * What the advisor must keep to, beside each surface's own lock, region and fixed size.
 *
 * @param elements the most in all; 0 for as many as there are now
 * @param count how many surfaces there may be; null for as many as there are now
 * @param heights of a surface's centre; null for those that the surfaces have now
 * @param clearance the least distance in metres from a surface's centre to an antenna or to another
 *     surface's
 */
public record Rules(
    int elements, @Nullable Span count, Fixing fixing, @Nullable Span heights, double clearance) {
  public static final Rules USUAL = new Rules(0, null, Fixing.AUTO, null, 1);

  /** Ends included. */
  public record Span(double least, double most) {}

  public Rules {
    RulesFields.ELEMENTS.check(elements);
    check("surfaces", count, Limits.SURFACES);
    check("heights", heights, Limits.COORDINATE);
    RulesFields.CLEARANCE.check(clearance);
  }

  private static void check(String field, @Nullable Span span, Range range) {
    if (span != null && range.check(field, span.least()) > range.check(field, span.most())) {
      throw new InputException("The least of the " + field + " must not exceed the most.");
    }
  }

  public Rules withElements(int value) {
    return new Rules(value, count, fixing, heights, clearance);
  }

  public Rules withCount(@Nullable Span value) {
    return new Rules(elements, value, fixing, heights, clearance);
  }

  public Rules withFixing(Fixing value) {
    return new Rules(elements, count, value, heights, clearance);
  }

  public Rules withHeights(@Nullable Span value) {
    return new Rules(elements, count, fixing, value, clearance);
  }

  public Rules withClearance(double value) {
    return new Rules(elements, count, fixing, heights, value);
  }

  /** The element budget in force. */
  public int elementsFor(Layout layout) {
    return elements > 0
        ? elements
        : layout.surfaces().isEmpty() ? SiteEdits.FIRST_PANEL_ELEMENTS : layout.totalElements();
  }

  /** The numbers of surfaces in force. */
  public Span countFor(Layout layout) {
    int now = Math.max(1, layout.surfaces().size());
    return count == null ? new Span(now, now) : count;
  }

  /**
   * The heights in force, for a surface with no region. The usual ones reach down to where a panel
   * fits on a wall.
   */
  public Span heightsFor(Plan plan) {
    if (heights != null) {
      return heights;
    }
    double station = BaseStations.on(plan.layout()).get(0).position().z();
    double[] now =
        plan.layout().surfaces().stream()
            .mapToDouble(surface -> surface.position().z())
            .sorted()
            .toArray();
    double lowest = now.length == 0 ? station : now[0];
    double onWall =
        plan.activeWalls().stream()
            .filter(Wall::mountable)
            .mapToDouble(wall -> 0.75 * wall.height())
            .max()
            .orElse(lowest);
    return new Span(Math.min(lowest, onWall), now.length == 0 ? station : now[now.length - 1]);
  }
}
