package org.risplanner.ui.scene.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;

/**
 * Somewhere the pointer can take hold.
 *
 * @param reach how near {@code at} the pointer must be, in pixels
 * @param disc the radius in metres of a level disc that also takes hold, if nothing else does
 * @param lifts whether it can change height
 * @param stepKey the text key of the undo step's name, which may name the item
 * @param move the plan with the handle moved to a point
 */
public record DragHandle(
    Item item,
    Vec3 at,
    double reach,
    double disc,
    boolean lifts,
    String stepKey,
    BiFunction<Plan, Vec3, Plan> move) {
  private static final Vec3 UP = new Vec3(0, 0, 1);

  /** How near a knob must be to be taken, or a wall or a corner to snap, in pixels. */
  public static final double SNAP_PIXELS = 11;

  /** A handle that moves the item itself. */
  static DragHandle moving(Item item, Vec3 at, double reach, double disc) {

    return new DragHandle(
        item,
        at,
        reach,
        disc,
        true,
        "step.move",
        (plan, to) -> plan.withLayout(layout -> Edits.move(layout, item, to)));
  }

  /** A small handle that keeps its height. */
  static DragHandle knob(Item item, Vec3 at, String stepKey, BiFunction<Plan, Vec3, Plan> move) {
    return new DragHandle(item, at, SNAP_PIXELS, 0, false, stepKey, move);
  }

  /** The handle under a pixel: the nearest within reach, or else the smallest disc. */
  public static Optional<DragHandle> under(
      Point2D pixel, List<DragHandle> handles, SceneCamera view) {
    ToDoubleFunction<DragHandle> away = handle -> view.project(handle.at).distance(pixel);
    Stream<DragHandle> discs = handles.stream().filter(handle -> handle.hasOnDisc(pixel, view));
    return handles.stream()
        .filter(handle -> view.sees(handle.at) && away.applyAsDouble(handle) <= handle.reach)
        .min(Comparator.comparing(DragHandle::movesZone).thenComparingDouble(away))
        .or(() -> discs.min(Comparator.comparingDouble(DragHandle::disc)));
  }

  /** Whatever stands in a zone comes before the zone. */
  private boolean movesZone() {
    return item.kind() == Item.Kind.ZONE && lifts;
  }

  /** A disc that fills the view would leave no empty space to orbit by. */
  private boolean hasOnDisc(Point2D pixel, SceneCamera view) {
    return disc < view.span()
        && view.meet(pixel, at, UP).filter(hit -> hit.distanceTo(at) < disc).isPresent();
  }

  /** The same, free to change its height or kept to it. */
  DragHandle lifting(boolean free) {
    return new DragHandle(item, at, reach, disc, free, stepKey, move);
  }

  /** The same, with another effect. */
  DragHandle doing(BiFunction<Plan, Vec3, Plan> other) {
    return new DragHandle(item, at, reach, disc, lifts, stepKey, other);
  }
}
