package org.risplanner.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.math.Vec3;

/** Changes how many surfaces there are, and how the elements are shared among them. */
public final class Allocation {
  private static final double MOUNTING_HEIGHT = 3;
  private static final int FIRST_SURFACE_ELEMENTS = 25;

  private Allocation() {}

  /** Sets N, keeping the surfaces in proportion. */
  public static Layout setTotal(Layout layout, int total) {
    checkTotal(layout.surfaces().size(), total);
    return resized(layout, Shares.divide(total, sizes(layout.surfaces()), Limits.MOST_ELEMENTS));
  }

  /** Sets one N_l. With the total held, the others make up the difference in proportion. */
  public static Layout setElements(Layout layout, int index, int elements, boolean holdTotal) {
    int others = layout.surfaces().size() - 1;
    if (!holdTotal || others == 0) {
      return layout.withSurface(index, surface -> surface.withElements(elements));
    }
    heldRange(layout)
        .check("With the total held, the elements of surface " + (index + 1), elements);
    int[] rest =
        Shares.divide(
            layout.totalElements() - elements,
            sizes(Lists.without(layout.surfaces(), index)),
            Limits.MOST_ELEMENTS);
    return resized(
        layout,
        IntStream.rangeClosed(0, others)
            .map(i -> i == index ? elements : rest[i < index ? i : i - 1])
            .toArray());
  }

  /** What one surface can have while the others make up the present total. */
  public static Range heldRange(Layout layout) {
    int others = layout.surfaces().size() - 1;
    int total = layout.totalElements();
    int fewest = Math.max(1, total - others * Limits.MOST_ELEMENTS);
    int most = Math.min(Limits.MOST_ELEMENTS, total - others);
    return Range.counting(fewest, most);
  }

  /**
   * Sets L. Surfaces come and go between the first and the last, so that those two stay by the base
   * station and the users. With the total held, it is shared equally, as in the article; with no
   * surfaces, it is that of the first to be added.
   */
  public static Layout setSurfaceCount(Layout layout, int count, boolean holdTotal) {
    Limits.SURFACES.check("The number of surfaces", count);
    if (holdTotal && count > 1 && layout.surfaces().isEmpty()) {
      return setSurfaceCount(addSurface(layout), count, true);
    }
    Layout changed = layout;
    while (changed.surfaces().size() < count) {
      changed = addSurface(changed);
    }
    while (changed.surfaces().size() > count) {
      changed = Edits.delete(changed, Item.surface(leastNeeded(changed.surfaces())));
    }
    if (!holdTotal || count == layout.surfaces().size() || layout.surfaces().isEmpty()) {
      return changed;
    }
    checkTotal(count, layout.totalElements());
    int[] equal = IntStream.range(0, count).map(i -> 1).toArray();
    return resized(changed, Shares.divide(layout.totalElements(), equal, Limits.MOST_ELEMENTS));
  }

  /** The place in the list that the next new surface takes: it halves the longest hop. */
  public static int nextIndex(Layout layout) {
    List<Surface> surfaces = layout.surfaces();
    int index = Math.min(1, surfaces.size());
    for (int i = 2; i < surfaces.size(); i++) {
      if (span(surfaces, i - 1, i) > span(surfaces, index - 1, index)) {
        index = i;
      }
    }
    return index;
  }

  private static Layout addSurface(Layout layout) {
    List<Surface> surfaces = layout.surfaces();
    int index = nextIndex(layout);
    Vec3 users = layout.usersCentre();
    Vec3 base = BaseStations.nearest(layout, users).position();
    Vec3 onward = users.minus(base).withZ(0).unit();
    if (surfaces.isEmpty()) {
      Vec3 spot = base.plus(onward).withZ(base.z() + MOUNTING_HEIGHT);
      return layout.withSurfaces(
          List.of(Surface.at(Edits.freePosition(layout, spot), FIRST_SURFACE_ELEMENTS)));
    }
    Surface before = surfaces.get(index - 1);
    Vec3 spot =
        index == surfaces.size()
            ? users.minus(onward).withZ(Math.max(before.position().z(), users.z() + 1))
            : before.position().plus(surfaces.get(index).position()).times(0.5);
    Surface added =
        new Surface(
            Edits.freePosition(layout, spot), before.grid(), before.hardware(), Mounting.FREE);
    return layout
        .withSurfaces(Lists.inserted(surfaces, index, added))
        .keepingIds(layout, Item.surface(index));
  }

  /** The inner surface whose neighbours are closest, or the second of two. */
  private static int leastNeeded(List<Surface> surfaces) {
    int index = 1;
    for (int i = 2; i < surfaces.size() - 1; i++) {
      if (span(surfaces, i - 1, i + 1) <= span(surfaces, index - 1, index + 1)) {
        index = i;
      }
    }
    return index;
  }

  private static double span(List<Surface> surfaces, int from, int to) {
    return surfaces.get(from).position().distanceTo(surfaces.get(to).position());
  }

  private static void checkTotal(int surfaces, int total) {
    if (surfaces == 0) {
      throw new InputException("There is no surface to hold the elements. Add one first.");
    }
    Range.counting(surfaces, (double) surfaces * Limits.MOST_ELEMENTS)
        .check("With L = " + surfaces + ", the total elements N", total);
  }

  private static int[] sizes(List<Surface> surfaces) {
    return surfaces.stream().mapToInt(Surface::elements).toArray();
  }

  private static Layout resized(Layout layout, int[] sizes) {
    return layout.withSurfaces(
        IntStream.range(0, sizes.length)
            .mapToObj(i -> layout.surfaces().get(i).withElements(sizes[i]))
            .toList());
  }
}
