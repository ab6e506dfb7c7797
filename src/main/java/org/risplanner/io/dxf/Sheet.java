package org.risplanner.io.dxf;

import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.risplanner.io.images.FloorPlanCanvas;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Region;

/** A picture of a drawing in its own units, on which to choose a crop or measure a length. */
public final class Sheet {
  private static final int LINE_COLOUR = 0x8a9097;
  private static final int TEXT_COLOUR = 0x404449;
  private static final double MARGIN = 0.05;

  /**
   * As a share of the diagonal: wide enough that no line is lost when the picture is shown small.
   */
  private static final double PEN = 1.0 / 700;

  private final Region crop;
  private final Region area;
  private final BufferedImage picture;
  private final SegmentIndex lines;

  Sheet(List<Layer> layers, Region crop) {
    this.crop = crop;
    area = crop.widened(MARGIN * crop.size().length());
    picture = draw(layers, area, UnaryOperator.identity(), 1, PEN * area.size().length()).image();
    lines = new SegmentIndex(layers.stream().flatMap(Layer::drawn).flatMap(Polyline::segments));
  }

  /** The drawing as a plan's floor plan. The area is in metres. */
  static FloorPlan floorPlan(
      List<Layer> layers, Region area, UnaryOperator<Vec3> toMetres, double scale) {
    return draw(layers, area, toMetres, scale, 0).finish();
  }

  private static FloorPlanCanvas draw(
      List<Layer> layers, Region area, UnaryOperator<Vec3> place, double scale, double pen) {
    FloorPlanCanvas canvas = new FloorPlanCanvas(area);
    for (Layer layer : layers) {
      layer
          .drawn()
          .forEach(
              line -> canvas.line(line.points().stream().map(place).toList(), pen, LINE_COLOUR));
      for (DxfTexts.Text text : layer.texts()) {
        canvas.text(
            text.text(),
            place.apply(text.at()),
            text.height() * scale,
            text.radians(),
            text.anchor(),
            TEXT_COLOUR);
      }
    }
    return canvas;
  }

  /** The part that is taken: all of the sheet, if there is no crop. */
  public Region crop() {
    return crop;
  }

  /** What the picture shows: the crop and its surroundings. */
  public Region area() {
    return area;
  }

  public BufferedImage picture() {
    return picture;
  }

  /** The nearest end of a line within reach of a point, or else the point. */
  public Vec3 snapped(Vec3 point, double reach) {
    return lines
        .near(point, reach)
        .flatMap(line -> Stream.of(line.from(), line.to()))
        .filter(end -> end.distanceTo(point) <= reach)
        .min(Comparator.comparingDouble(point::distanceTo))
        .orElse(point);
  }

  /** Widened to round numbers, by at most a thousandth of its size. */
  public static Region rounded(Region box) {
    int decimals = 3 - (int) Math.floor(Math.log10(Math.max(1e-9, box.size().length())));
    BiFunction<Vec3, RoundingMode, Vec3> round =
        (corner, mode) ->
            new Vec3(
                BigDecimal.valueOf(corner.x()).setScale(decimals, mode).doubleValue(),
                BigDecimal.valueOf(corner.y()).setScale(decimals, mode).doubleValue(),
                0);
    return new Region(
        round.apply(box.min(), RoundingMode.FLOOR), round.apply(box.max(), RoundingMode.CEILING));
  }

  /** As X0,Y0,X1,Y1. */
  static String describe(Region box) {
    return DoubleStream.of(box.min().x(), box.min().y(), box.max().x(), box.max().y())
        .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(","));
  }
}
