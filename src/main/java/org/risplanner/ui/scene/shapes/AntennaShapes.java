package org.risplanner.ui.scene.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.scene.paint.Color;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Plan;

/** An antenna's pattern as an outline around it, and the handle that aims it. */
final class AntennaShapes {
  private static final double RADIUS_PIXELS = 44;
  private static final double HANDLE_PIXELS = 60;

  /** The outline shrinks to a point at so many dB below the peak. */
  private static final double RANGE_DB = 30;

  private AntennaShapes() {}

  /** A base station can always be turned, since its array has a broadside. */
  static void add(SceneShapes shapes, Layout layout, Item item, boolean selected) {
    Antenna antenna = AntennaEdits.of(layout, item);
    Vec3 at = layout.positionOf(item);
    double metresPerPixel = shapes.view.metresPerPixel(at);
    boolean isStation = item.kind() == Item.Kind.BASE_STATION;
    boolean off = isStation && !layout.baseStations().get(item.index()).enabled();
    Color colour =
        shapes.palette.of(
            selected ? Palette.Ink.SELECTED : off ? Palette.Ink.STATION_OFF : Palette.Ink.FRAME);
    Mounting axes = antenna.orientation();
    if (antenna.isDirectional()) {
      double pixels =
          selected || layout.baseStations().size() <= SceneBuilder.MOST_LARGE_STATIONS
              ? RADIUS_PIXELS
              : RADIUS_PIXELS / 2;
      List<Vec3> outline = new ArrayList<>();
      for (int step = 0; step <= 180; step++) {
        double forward = Math.cos(step * Math.PI / 90);
        double left = Math.sin(step * Math.PI / 90);
        double gainDb = Decibels.of(antenna.pattern().relativeGain(forward, left, 0));
        double radius = Math.max(0, 1 + gainDb / RANGE_DB) * pixels * metresPerPixel;
        Vec3 direction = axes.normal().times(forward).plus(axes.right().times(left));
        outline.add(at.plus(direction.times(radius)));
      }
      shapes.line(colour, 1.4, outline);
    }
    if (selected && (antenna.isDirectional() || isStation)) {
      Vec3 tip = at.plus(axes.normal().times(HANDLE_PIXELS * metresPerPixel));
      BiFunction<Plan, Vec3, Plan> turn =
          (plan, to) -> {
            Mounting facing = Mounting.FREE.facing(to.minus(at));
            UnaryOperator<Antenna> aim =
                to.z() == tip.z()
                    ? own -> own.withAzimuthDeg(Math.rint(facing.azimuthDeg()))
                    : own -> own.withTiltDeg(Math.rint(facing.tiltDeg()));
            return plan.withLayout(old -> AntennaEdits.change(old, item, aim));
          };
      shapes.line(colour, 1.6, at, tip);
      shapes.knob(DragHandle.knob(item, tip, "step.turn", turn).lifting(true), colour);
    }
  }
}
