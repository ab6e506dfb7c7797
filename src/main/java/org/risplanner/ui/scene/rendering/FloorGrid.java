package org.risplanner.ui.scene.rendering;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import org.risplanner.math.RoundNumbers;
import org.risplanner.math.Vec3;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.scene.shapes.Palette;
import org.risplanner.ui.scene.shapes.Palette.Ink;
import org.risplanner.ui.scene.shapes.SceneCamera;

/**
 * The metre grid under the scene. Its spacing follows the zoom, and it stands up in the side view.
 */
public final class FloorGrid {
  private static final double MOST_CELLS_UP = 32;
  private static final int MAJOR = 5;

  private final CanvasProjection pen = new CanvasProjection();
  private final GridLabels labels = new GridLabels();
  private final Group node = new Group(pen.canvas(), labels);

  public Node node() {
    return node;
  }

  public GridLabels labels() {
    return labels;
  }

  /** In metres. */
  public static double spacing(SceneCamera view) {
    return RoundNumbers.step(view.span() / MOST_CELLS_UP);
  }

  public void draw(SceneCamera view, Palette palette) {
    pen.begin(view);
    boolean upright = view.flat() && view.elevationDeg() == 0;
    Vec3 first = new Vec3(1, 0, 0);
    Vec3 second = upright ? new Vec3(0, 0, 1) : new Vec3(0, 1, 0);
    Vec3 normal = first.cross(second);
    Vec3 centre =
        view.meet(new Point2D(view.width() / 2, view.height() / 2), Vec3.ZERO, normal)
            .filter(hit -> hit.distanceTo(view.target()) < view.span())
            .orElse(view.target());
    double reach =
        view.span() * Math.max(1, view.width() / view.height()) * (view.flat() ? 0.6 : 0.8);
    List<GridLabels.Tick> ticks = lines(view, palette, centre, reach, first, second, "x");
    ticks.addAll(lines(view, palette, centre, reach, second, first, upright ? "z" : "y"));
    labels.show(ticks, view, palette.of(Ink.TEXT));
  }

  /**
   * Draws the lines at whole steps along {@code axis}, and gives their values where they cross it.
   */
  private List<GridLabels.Tick> lines(
      SceneCamera view,
      Palette palette,
      Vec3 centre,
      double reach,
      Vec3 axis,
      Vec3 along,
      String name) {
    double step = spacing(view);
    double from = Math.ceil((centre.dot(along) - reach) / step) * step;
    double to = Math.floor((centre.dot(along) + reach) / step) * step;
    // Values stand on the axis, or as near to it as stays in the picture.
    double room = 0.3 * view.span();
    double nearest =
        Math.max(centre.dot(along) - 2.2 * room, Math.min(centre.dot(along) + 2.2 * room, 0));
    double beside = Math.rint(nearest / step) * step;
    List<GridLabels.Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil((centre.dot(axis) - reach) / step);
        (double) i * step <= centre.dot(axis) + reach;
        i++) {
      Vec3 base = axis.times((double) i * step);
      Color colour =
          i == 0 ? palette.of(Ink.AXIS) : palette.of(Ink.GRID, i % MAJOR == 0 ? 1 : 0.42);
      pen.line(List.of(base.plus(along.times(from)), base.plus(along.times(to))), colour, 1, false);
      Vec3 at = base.plus(along.times(beside));
      if (i % MAJOR == 0 && i != 0 && view.sees(at)) {
        ticks.add(
            new GridLabels.Tick(
                Texts.get("scene.tick", name, NumberFormats.show((double) i * step)),
                view.project(at).add(name.equals("x") ? new Point2D(0, 11) : new Point2D(-30, 0))));
      }
    }
    return ticks;
  }
}
