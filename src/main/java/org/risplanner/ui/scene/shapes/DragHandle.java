package org.risplanner.ui.scene.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point2D;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.ui.model.common.Texts;

/**
 * Somewhere the pointer can take hold.
 *
 * @param reach how near {@code at} the pointer must be, in pixels
 * @param disc the radius in metres of a level disc that also takes hold, if nothing else does
 * @param lifts whether it can change height
 * @param step the name of the undo step
 * @param move the plan with the handle moved to a point
 */
public record DragHandle(
    Item item,
    Vec3 at,
    double reach,
    double disc,
    boolean lifts,
    String step,
    BiFunction<Plan, Vec3, Plan> move) {
  private static final Vec3 UP = new Vec3(0, 0, 1);

  /** A handle that moves the item itself. */
  static DragHandle moving(Item item, Vec3 at, double reach, double disc) {
    return new DragHandle(
        item,
        at,
        reach,
        disc,
        true,
        Texts.get("step.move", Texts.name(item)),
        (plan, to) -> plan.withLayout(layout -> Edits.move(layout, item, to)));
  }

  /** The handle under a pixel: the nearest within reach, or else the smallest disc. */
  public static Optional<DragHandle> under(
      Point2D pixel, List<DragHandle> handles, SceneCamera view) {
    ToDoubleFunction<DragHandle> away = handle -> view.project(handle.at).distance(pixel);
    return handles.stream()
        .filter(handle -> view.sees(handle.at) && away.applyAsDouble(handle) <= handle.reach)
        .min(Comparator.comparingDouble(away))
        // A disc that fills the view would leave no empty space to orbit by.
        .or(
            () ->
                handles.stream()
                    .filter(
                        handle ->
                            handle.disc < view.span()
                                && view.meet(pixel, handle.at, UP)
                                    .filter(hit -> hit.distanceTo(handle.at) < handle.disc)
                                    .isPresent())
                    .min(Comparator.comparingDouble(DragHandle::disc)));
  }

  /** The same, kept to its height. */
  DragHandle level() {
    return new DragHandle(item, at, reach, disc, false, step, move);
  }
}
