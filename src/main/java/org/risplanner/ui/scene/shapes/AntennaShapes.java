package org.risplanner.ui.scene.shapes;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Mounting;
import org.risplanner.ui.model.common.Texts;

/** An antenna's pattern as an outline around it, and the handle that aims it. */
final class AntennaShapes {
  private static final double RADIUS_PIXELS = 44;
  private static final double HANDLE_PIXELS = 60;

  /** The outline shrinks to a point at so many dB below the peak. */
  private static final double RANGE_DB = 30;

  private AntennaShapes() {}

  /** The base station can always be turned, since its array has a broadside. */
  static void add(
      SceneShapes shapes,
      Layout layout,
      Item item,
      boolean selected,
      SceneCamera view,
      Palette palette) {
    Antenna antenna = AntennaEdits.of(layout, item);
    Vec3 at = layout.positionOf(item);
    double metresPerPixel = view.metresPerPixel(at);
    Color colour = palette.of(selected ? Palette.Ink.SELECTED : Palette.Ink.FRAME);
    Mounting axes = antenna.orientation();
    if (antenna.isDirectional()) {
      shapes.strokes.add(
          new SceneShapes.Stroke(
              IntStream.rangeClosed(0, 180)
                  .mapToObj(
                      step -> {
                        double forward = Math.cos(step * Math.PI / 90);
                        double left = Math.sin(step * Math.PI / 90);
                        double share =
                            Math.max(
                                0,
                                1
                                    + Decibels.of(antenna.pattern().relativeGain(forward, left, 0))
                                        / RANGE_DB);
                        return at.plus(
                            axes.normal()
                                .times(forward)
                                .plus(axes.right().times(left))
                                .times(share * RADIUS_PIXELS * metresPerPixel));
                      })
                  .toList(),
              colour,
              1.4,
              false));
    }
    if (selected && (antenna.isDirectional() || item.equals(Item.BASE_STATION))) {
      Vec3 tip = at.plus(axes.normal().times(HANDLE_PIXELS * metresPerPixel));
      shapes.strokes.add(new SceneShapes.Stroke(List.of(at, tip), colour, 1.6, false));
      shapes.knobs.add(new SceneShapes.Knob(tip, colour));
      shapes.handles.add(
          new DragHandle(
              item,
              tip,
              SiteSceneBuilder.SNAP_PIXELS,
              0,
              true,
              Texts.get("step.turn", Texts.name(item)),
              (plan, to) -> {
                Mounting facing = Mounting.FREE.facing(to.minus(at));
                return plan.withLayout(
                    old ->
                        AntennaEdits.change(
                            old,
                            item,
                            own ->
                                to.z() == tip.z()
                                    ? own.withAzimuthDeg(Math.rint(facing.azimuthDeg()))
                                    : own.withTiltDeg(Math.rint(facing.tiltDeg()))));
              }));
    }
  }
}
