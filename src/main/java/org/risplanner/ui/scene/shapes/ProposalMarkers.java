package org.risplanner.ui.scene.shapes;

import java.util.List;
import javafx.scene.paint.Color;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Surface;
import org.risplanner.ui.model.common.Texts;

/** What the advisor sees in the scene: a surface's region, and the surfaces that it proposes. */
public final class ProposalMarkers {
  private static final double PIXELS = 20;

  private ProposalMarkers() {}

  static void region(SceneShapes shapes, Region region, Palette palette) {
    for (double z : List.of(region.min().z(), region.max().z())) {
      Vec3 first = region.min().withZ(z);
      shapes.strokes.add(
          new SceneShapes.Stroke(
              List.of(
                  first,
                  new Vec3(region.max().x(), first.y(), z),
                  region.max().withZ(z),
                  new Vec3(first.x(), region.max().y(), z),
                  first),
              palette.of(Palette.Ink.SELECTED),
              1.2,
              true));
    }
  }

  public static void proposal(SceneShapes shapes, Plan plan, SceneCamera view, Palette palette) {
    Color colour = palette.of(Palette.Ink.PROPOSAL);
    List<Surface> surfaces = plan.layout().surfaces();
    for (int l = 0; l < surfaces.size(); l++) {
      Surface surface = surfaces.get(l);
      Vec3 at = surface.position();
      double size = PIXELS * view.metresPerPixel(at);
      boolean onSite = plan.model().hasWalls();
      Vec3 across = (onSite ? surface.mounting().right() : new Vec3(1, 0, 0)).times(size / 2);
      Vec3 down = (onSite ? surface.mounting().down() : new Vec3(0, 1, 0)).times(size / 2);
      shapes.strokes.add(
          new SceneShapes.Stroke(
              List.of(
                  at.plus(across).plus(down),
                  at.plus(across).minus(down),
                  at.minus(across).minus(down),
                  at.minus(across).plus(down),
                  at.plus(across).plus(down)),
              colour,
              3,
              false));
      shapes.strokes.add(new SceneShapes.Stroke(List.of(at, at.withZ(0)), colour, 1.5, true));
      if (onSite) {
        shapes.strokes.add(
            new SceneShapes.Stroke(
                List.of(at, at.plus(surface.mounting().normal().times(size))), colour, 2, false));
      }
      shapes.knobs.add(new SceneShapes.Knob(at, colour));
      shapes.tags.add(
          new SceneShapes.Tag(
              at,
              PIXELS / 2 + 4,
              Texts.get(
                  "scene.proposed", l + 1, surface.grid().columns(), surface.grid().usedRows()),
              true));
    }
  }
}
