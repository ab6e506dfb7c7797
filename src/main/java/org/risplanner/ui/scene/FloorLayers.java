package org.risplanner.ui.scene;

import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.ui.controls.Pictures;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.MapLayer;

/** The images that lie on the floor: the floor plan, and a map over it. */
final class FloorLayers {
  /** Coarse maps are enlarged to about this many pixels, or their far edges would bleed in. */
  private static final int LEAST_SIDE = 200;

  private @Nullable Image drawing;
  private @Nullable MapLayer layer;
  private @Nullable Image map;

  void setDrawing(@Nullable BufferedImage decoded) {
    drawing = decoded == null ? null : Pictures.of(decoded);
  }

  void setMap(@Nullable MapLayer shown) {
    layer = shown;
    if (shown != null) {
      CoverageGrid cells = shown.map().cells();
      int[] colours =
          shown
              .colours()
              .pixels(shown.map(), shown.plan().attachments().floorPlan() == null ? 0.9 : 0.72);
      int zoom = Math.max(1, LEAST_SIDE / Math.max(cells.columns(), cells.rows()));
      int width = zoom * cells.columns();
      map =
          Pictures.of(
              width,
              zoom * cells.rows(),
              IntStream.range(0, zoom * zoom * cells.count())
                  .map(i -> colours[i / width / zoom * cells.columns() + i % width / zoom])
                  .toArray());
    }
  }

  void addTo(SceneShapes shapes, Plan plan, Palette palette) {
    FloorPlan floorPlan = plan.attachments().floorPlan();
    if (floorPlan != null && drawing != null) {
      shapes.floors.add(
          sheet(floorPlan.origin(), new Vec3(floorPlan.width(), floorPlan.height(), 0), drawing));
    }
    if (layer != null && map != null) {
      Region area = layer.map().cells().area();
      shapes.floors.add(sheet(area.min(), area.size(), map));
      Vec3 best = layer.best();
      if (best != null) {
        shapes.knobs.add(new SceneShapes.Knob(best.withZ(0), palette.of(Palette.Ink.BLOCKED)));
        shapes.tags.add(new SceneShapes.Tag(best.withZ(0), 8, Texts.get("map.best"), false));
      }
    }
  }

  private static SceneShapes.Sheet sheet(Vec3 corner, Vec3 size, Image image) {
    return new SceneShapes.Sheet(
        new Vec3(corner.x(), corner.y() + size.y(), 0),
        new Vec3(size.x(), 0, 0),
        new Vec3(0, -size.y(), 0),
        image);
  }
}
