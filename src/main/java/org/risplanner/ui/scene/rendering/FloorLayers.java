package org.risplanner.ui.scene.rendering;

import java.awt.image.BufferedImage;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.ui.controls.Pictures;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.MapLayer;
import org.risplanner.ui.model.results.MapWipe;
import org.risplanner.ui.scene.shapes.Palette;
import org.risplanner.ui.scene.shapes.SceneShapes;

/** The images that lie on the floor: the floor plan, and a map over it. */
public final class FloorLayers {
  /** Coarse maps are enlarged to about this many pixels, or their far edges would bleed in. */
  private static final int LEAST_SIDE = 200;

  private @Nullable Image drawing;
  private @Nullable Image ink;
  private @Nullable MapLayer layer;
  private @Nullable MapWipe wipe;
  private @Nullable Image map;

  public void setDrawing(@Nullable BufferedImage decoded, @Nullable BufferedImage lettering) {
    ink = lettering == null ? null : Pictures.of(lettering);
    drawing = decoded == null ? null : Pictures.of(decoded);
  }

  /** With a {@code threshold}, the map shows only whether that is met. */
  public void setMap(
      @Nullable MapLayer shown, @Nullable MapWipe compared, OptionalDouble threshold) {
    layer = shown;
    wipe = compared;
    if (shown == null) {
      return;
    }
    CoverageGrid own = shown.map().cells();
    int zoom = Math.max(1, LEAST_SIDE / Math.max(own.columns(), own.rows()));
    CoverageGrid cells = new CoverageGrid(own.area(), zoom * own.columns(), zoom * own.rows());
    int alpha = (shown.plan().attachments().floorPlan() == null ? 230 : 200) << 24;
    int[] pixels = new int[cells.count()];
    for (int cell = 0; cell < pixels.length; cell++) {
      FloorMap source = shown.map();
      if (compared != null) {
        boolean left = cell % cells.columns() < compared.position() * cells.columns();
        source = left ? compared.before() : compared.after();
      }
      OptionalInt at = source.cells().at(cells.centre(cell));
      double value = at.isEmpty() ? Double.NaN : source.value(at.getAsInt());
      if (!Double.isNaN(value)) {
        int argb =
            threshold.isPresent()
                ? ColourScale.passFailArgb(value >= threshold.getAsDouble())
                : shown.colours().argb(value);
        pixels[cell] = alpha | (0xffffff & argb);
      }
    }
    map = Pictures.of(cells.columns(), cells.rows(), pixels);
  }

  private static void divider(SceneShapes shapes, Region area, MapWipe wipe) {
    double x = area.min().x() + wipe.position() * area.size().x();
    Vec3 far = new Vec3(x, area.max().y(), 0);
    Vec3 near = new Vec3(x, area.min().y(), 0);
    shapes.line(shapes.palette.of(Palette.Ink.PAPER), 4, near, far);
    shapes.line(shapes.palette.of(Palette.Ink.STATION), 1.5, near, far);
    shapes.tag(
        near, -20, Texts.get(wipe.ofProposal() ? "map.wipe.proposal" : "map.wipe.surfaces"), false);
  }

  public void addTo(SceneShapes shapes, Plan plan) {
    FloorPlan floorPlan = plan.attachments().floorPlan();
    if (floorPlan != null && drawing != null) {
      shapes.floors.add(
          sheet(floorPlan.origin(), new Vec3(floorPlan.width(), floorPlan.height(), 0), drawing));
    }
    if (layer != null && map != null) {
      Region area = layer.map().cells().area();
      shapes.floors.add(sheet(area.min(), area.size(), map));
      if (floorPlan != null && ink != null) {
        shapes.floors.add(
            sheet(floorPlan.origin(), new Vec3(floorPlan.width(), floorPlan.height(), 0), ink));
      }
      if (wipe != null) {
        divider(shapes, area, wipe);
      }
      Vec3 best = layer.best();
      if (best != null) {
        shapes.knobs.add(
            new SceneShapes.Knob(best.withZ(0), shapes.palette.of(Palette.Ink.PROPOSAL)));
        shapes.tag(best.withZ(0), 8, Texts.get("map.best"), false);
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
