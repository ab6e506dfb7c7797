package org.risplanner.ui.scene.shapes;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;
import org.risplanner.ui.model.common.Texts;

/** Everything to be drawn in one frame, in metres. An id names a node for those who look for it. */
public final class SceneShapes {
  /** What the scene is drawn from. */
  public record Ball(String id, Vec3 centre, double radius, Color colour) {}

  /** Upright, with its tip at the top. */
  public record Cone(Vec3 tip, double radius, double height, Color colour) {}

  /** Not shaded, so that it matches its legend. */
  public record Rod(Vec3 from, Vec3 to, double radius, Color colour) {}

  /** A box with these three edges, which are right-handed. */
  public record Slab(String id, Vec3 centre, Vec3 length, Vec3 breadth, Vec3 depth, Color colour) {}

  /** An image with its top left at {@code corner}, seen from both sides. */
  public record Sheet(Vec3 corner, Vec3 across, Vec3 down, Image image) {}

  /** Level. */
  public record Disc(String id, Vec3 centre, double radius, Color colour) {}

  /** A line over everything else, with its width in pixels. */
  public record Stroke(List<Vec3> points, Color colour, double width, boolean dashed) {}

  /** A handle over everything else. */
  public record Knob(Vec3 centre, Color colour) {}

  /**
   * A square of one size on screen, which stands for a panel that is too small to see or grab. It
   * is hollow if the panel carries nothing.
   */
  public record Marker(Vec3 centre, double pixels, Color colour, boolean hollow) {}

  /** A small filled circle over the scene, such as a survey's point. */
  public record Dot(Vec3 centre, Color colour) {}

  /** Text over everything else, so many pixels above a point. */
  public record Tag(Vec3 at, double lift, String text, boolean selected) {}

  /** Flat on the floor and under everything else, the first lowest. */
  public final List<Sheet> floors = new ArrayList<>();

  public final List<Wall> walls = new ArrayList<>();
  public final List<Ball> balls = new ArrayList<>();
  public final List<Cone> cones = new ArrayList<>();
  public final List<Rod> rods = new ArrayList<>();
  public final List<Slab> slabs = new ArrayList<>();
  public final List<Sheet> sheets = new ArrayList<>();
  public final List<Disc> discs = new ArrayList<>();
  public final List<Stroke> strokes = new ArrayList<>();
  public final List<Dot> dots = new ArrayList<>();
  public final List<Marker> markers = new ArrayList<>();
  public final List<Knob> knobs = new ArrayList<>();
  public final List<Tag> tags = new ArrayList<>();
  public final List<DragHandle> handles = new ArrayList<>();

  /** Symbols keep their size on screen, so the shapes suit only this camera. */
  public final SceneCamera view;

  public final Palette palette;

  SceneShapes(SceneCamera view, Palette palette) {
    this.view = view;
    this.palette = palette;
  }

  /** The width is in pixels. */
  public void line(Color colour, double width, List<Vec3> points) {
    strokes.add(new Stroke(points, colour, width, false));
  }

  public void line(Color colour, double width, Vec3... points) {
    line(colour, width, List.of(points));
  }

  void dashed(Color colour, double width, Vec3... points) {
    strokes.add(new Stroke(List.of(points), colour, width, true));
  }

  /** The outline of a wall or an opening, over the line from one point of the floor to another. */
  void upright(Color colour, double width, Vec3 from, Vec3 to, double bottom, double top) {
    Vec3 first = from.withZ(bottom);
    line(colour, width, first, to.withZ(bottom), to.withZ(top), from.withZ(top), first);
  }

  public void tag(Vec3 at, double lift, String text, boolean selected) {
    tags.add(new Tag(at, lift, text, selected));
  }

  /** A handle with a knob that shows where it is. */
  void knob(DragHandle handle, Color colour) {
    knobs.add(new Knob(handle.at(), colour));
    handles.add(handle);
  }

  /** A handle at a point, and the line and the length to it from another, if there is one. */
  public void ruler(@Nullable Vec3 from, Vec3 to) {
    Color colour = palette.of(Palette.Ink.SELECTED);
    knobs.add(new Knob(to, colour));
    if (from != null) {
      knobs.add(new Knob(from, colour));
      line(colour, 2.5, from, to);
      tag(from.plus(to).times(0.5), 8, Texts.get("unit.metres", from.distanceTo(to)), true);
    }
  }

  /** The rectangle with two opposite corners, and the lengths of its sides. */
  public void rectangleRuler(Vec3 corner, Vec3 opposite) {
    Vec3 alongX = new Vec3(opposite.x(), corner.y(), 0);
    Vec3 alongY = new Vec3(corner.x(), opposite.y(), 0);
    ruler(corner, alongX);
    ruler(corner, alongY);
    line(palette.of(Palette.Ink.SELECTED), 2.5, alongX, opposite, alongY);
  }

  /** For the back of a lecture hall. */
  public void thicken(double factor) {
    rods.replaceAll(rod -> new Rod(rod.from(), rod.to(), factor * rod.radius(), rod.colour()));
    strokes.replaceAll(
        stroke ->
            new Stroke(stroke.points(), stroke.colour(), factor * stroke.width(), stroke.dashed()));
  }
}
