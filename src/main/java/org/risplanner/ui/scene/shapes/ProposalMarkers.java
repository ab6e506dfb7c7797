package org.risplanner.ui.scene.shapes;

import java.util.List;
import javafx.scene.paint.Color;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Surface;
import org.risplanner.ui.model.common.Texts;

/**
 * What the advisor sees in the scene: a surface's region, and the surfaces or channels that it
 * proposes.
 */
public final class ProposalMarkers {
  private static final double PIXELS = 20;

  private ProposalMarkers() {}

  static void region(SceneShapes shapes, Region region) {
    for (double z : List.of(region.min().z(), region.max().z())) {
      Vec3 first = region.min().withZ(z);
      shapes.dashed(
          shapes.palette.of(Palette.Ink.SELECTED),
          1.2,
          first,
          new Vec3(region.max().x(), first.y(), z),
          region.max().withZ(z),
          new Vec3(first.x(), region.max().y(), z),
          first);
    }
  }

  public static void proposal(SceneShapes shapes, Plan present, Plan plan) {
    List<BaseStation> retuned =
        plan.layout().baseStations().stream()
            .filter(station -> !present.layout().baseStations().contains(station))
            .toList();
    for (BaseStation station : retuned) {
      shapes.knobs.add(
          new SceneShapes.Knob(station.position(), shapes.palette.of(Palette.Ink.PROPOSAL)));
      shapes.tag(
          station.position(),
          PIXELS / 2 + 4,
          Texts.get(
              "scene.proposedChannel",
              AdviceText.channel(BaseStations.frequencyHz(station, plan.radio()))),
          true);
    }
    if (retuned.isEmpty()) {
      surfaces(shapes, plan);
    }
  }

  private static void surfaces(SceneShapes shapes, Plan plan) {
    Color colour = shapes.palette.of(Palette.Ink.PROPOSAL);
    List<Surface> surfaces = plan.layout().surfaces();
    for (int l = 0; l < surfaces.size(); l++) {
      Surface surface = surfaces.get(l);
      Vec3 at = surface.position();
      double size = PIXELS * shapes.view.metresPerPixel(at);
      boolean onSite = plan.model().hasWalls();
      Vec3 across = (onSite ? surface.mounting().right() : new Vec3(1, 0, 0)).times(size / 2);
      Vec3 down = (onSite ? surface.mounting().down() : new Vec3(0, 1, 0)).times(size / 2);
      shapes.line(
          colour,
          3,
          at.plus(across).plus(down),
          at.plus(across).minus(down),
          at.minus(across).minus(down),
          at.minus(across).plus(down),
          at.plus(across).plus(down));
      shapes.dashed(colour, 1.5, at, at.withZ(0));
      if (onSite) {
        shapes.line(colour, 2, at, at.plus(surface.mounting().normal().times(size)));
      }
      shapes.knobs.add(new SceneShapes.Knob(at, colour));
      Grid grid = surface.grid();
      String name = Texts.get("scene.proposed", l + 1, grid.columns(), grid.usedRows());
      shapes.tag(at, PIXELS / 2 + 4, name, true);
    }
  }
}
