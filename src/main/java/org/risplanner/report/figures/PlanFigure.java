package org.risplanner.report.figures;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.io.images.FloorPlanImages;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.SurveyResult;
import org.risplanner.plan.Wall;
import org.risplanner.report.drawing.ColourMap;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.report.drawing.Figure;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.drawing.FloorPlanInk;

/** A plan seen from above, with its axes in metres, over its floor plan or a coverage map. */
public final class PlanFigure {
  static final int WIDTH = 480;
  static final int MOST_HEIGHT = 330;
  static final int LEFT = 34;
  static final int TOP = 20;

  private final Plan plan;
  private final int width;
  private final Region area;
  private final double scale;
  private final double height;

  /** {@code width} includes the axis. */
  PlanFigure(Plan plan, int width, int mostHeight) {
    this(plan, width, mostHeight, List.of());
  }

  /** {@code others} are further points that it must show. */
  private PlanFigure(Plan plan, int width, int mostHeight, List<Vec3> others) {
    this.plan = plan;
    this.width = width;
    Region floor = new CoverageArea(plan).area();
    List<Vec3> points = new ArrayList<>(List.of(floor.min(), floor.max()));
    points.addAll(others);
    plan.layout().surfaces().forEach(surface -> points.add(surface.position()));
    // The floor already holds those that are on.
    plan.layout().baseStations().stream()
        .filter(station -> !station.enabled())
        .forEach(station -> points.add(station.position().withZ(floor.min().z())));
    Region all = Region.around(points);
    area = all.widened(0.06 * all.size().length());
    scale = Math.min((width - LEFT - 10) / area.size().x(), mostHeight / area.size().y());
    height = area.size().y() * scale;
  }

  private PlanFigure(Plan plan, PlanFigure frame) {
    this.plan = plan;
    width = frame.width;
    area = frame.area;
    scale = frame.scale;
    height = frame.height;
  }

  /** Another plan between the same axes. */
  PlanFigure showing(Plan other) {
    return new PlanFigure(other, this);
  }

  /** With the site's size, and the lengths of these hops. */
  public static Figure ofLayout(Plan plan, List<List<Vec3>> hops, boolean compact) {
    PlanFigure figure = new PlanFigure(plan, WIDTH, compact ? 190 : 235);
    MaterialLegend legend = new MaterialLegend(plan);
    return new Figure(
        WIDTH,
        (int) figure.height + TOP + 44 + legend.height(),
        graphics -> {
          legend.draw(graphics, LEFT, TOP + figure.height + 43, WIDTH - LEFT);
          FigureText.text(
              graphics,
              (plan.layout().baseStations().stream().allMatch(station -> station.name().isBlank())
                      ? "BS"
                      : "Triangle")
                  + ": base station.  S: surface.  U: user.  C: cluster of users.  Dashed: the hops that feed the surfaces.",
              WIDTH / 2.0,
              TOP + figure.height + 38,
              0.5);
          graphics.translate(figure.indent(), 0);
          figure.drawing(graphics);
          figure.walls(graphics);
          DimensionLines.draw(graphics, plan, hops, figure::at);
          figure.things(graphics);
        });
  }

  /** With all its walls and all of its floor plan. */
  public static Figure ofBuilding(Plan plan) {
    List<Vec3> points = new ArrayList<>();
    plan.activeWalls().forEach(wall -> Collections.addAll(points, wall.from(), wall.to()));
    FloorPlan drawing = plan.attachments().floorPlan();
    if (drawing != null && points.isEmpty()) {
      points.add(drawing.origin());
      points.add(drawing.origin().plus(new Vec3(drawing.width(), drawing.height(), 0)));
    }
    PlanFigure figure = new PlanFigure(plan, WIDTH, MOST_HEIGHT, points);
    return new Figure(WIDTH, (int) figure.height + TOP + 30, figure::site);
  }

  /** With a survey's points, coloured by their residuals. */
  public static Figure ofSurvey(Plan plan, SurveyResult survey) {
    List<Vec3> points = survey.points().stream().map(SurveyResult.Point::position).toList();
    PlanFigure figure = new PlanFigure(plan, WIDTH, 220, points);
    return new Figure(
        WIDTH,
        (int) figure.height + TOP + 62,
        graphics -> {
          FigureText.bold(graphics, "Measured less predicted, after the fit", LEFT, 12);
          double top = TOP + figure.height + 32;
          FigureText.colourBar(
              graphics, ColourMap.RESIDUAL, ColourScale.RESIDUALS, " dB", LEFT, top);
          FigureText.text(
              graphics, "Red: weaker than predicted. Blue: stronger.", LEFT + 230, top + 7, 0);
          figure.site(graphics);
          graphics.setStroke(new BasicStroke(0.4f));
          for (SurveyResult.Point point : survey.byPosition()) {
            Point2D at = figure.at(point.position());
            Shape dot = new Ellipse2D.Double(at.getX() - 3, at.getY() - 3, 6, 6);
            graphics.setColor(new Color(ColourScale.residualArgb(point.residualDb())));
            graphics.fill(dot);
            graphics.setColor(Color.DARK_GRAY);
            graphics.draw(dot);
          }
        });
  }

  private void site(Graphics2D graphics) {
    graphics.translate(indent(), 0);
    drawing(graphics);
    walls(graphics);
    things(graphics);
  }

  /** Centres a narrow site. */
  private double indent() {
    return (width - LEFT - 10 - area.size().x() * scale) / 2;
  }

  double height() {
    return height;
  }

  /** Over the floor plan, whose lines and lettering stay readable. */
  void coverage(Graphics2D graphics, FloorMap map, ColourScale colours) {
    Graphics2D moved = (Graphics2D) graphics.create();
    moved.translate(indent(), 0);
    drawing(moved);
    map(moved, map, colours);
    drawing(moved, FloorPlanInk::of);
    walls(moved);
    things(moved);
    moved.dispose();
  }

  private Point2D at(Vec3 point) {
    return new Point2D.Double(
        LEFT + (point.x() - area.min().x()) * scale, TOP + (area.max().y() - point.y()) * scale);
  }

  private void drawing(Graphics2D graphics) {
    drawing(graphics, image -> image);
  }

  private void drawing(Graphics2D graphics, UnaryOperator<BufferedImage> filter) {
    FloorPlan drawing = plan.attachments().floorPlan();
    if (drawing != null) {
      Graphics2D smooth = (Graphics2D) graphics.create();
      smooth.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      Vec3 topLeft = drawing.origin().plus(new Vec3(0, drawing.height(), 0));
      BufferedImage image = filter.apply(FloorPlanImages.decode(drawing.picture()));
      image(smooth, image, place(topLeft, drawing.width(), drawing.height()), 1);
      smooth.dispose();
    }
  }

  private void map(Graphics2D graphics, FloorMap map, ColourScale colours) {
    CoverageGrid cells = map.cells();
    BufferedImage image =
        new BufferedImage(cells.columns(), cells.rows(), BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, cells.columns(), cells.rows(), colours.pixels(map, 1), 0, cells.columns());
    Vec3 topLeft = new Vec3(cells.area().min().x(), cells.area().max().y(), 0);
    Rectangle2D place = place(topLeft, cells.area().size().x(), cells.area().size().y());
    image(graphics, image, place, plan.attachments().floorPlan() == null ? 1 : 0.88f);
  }

  /** The size is in metres. */
  private Rectangle2D place(Vec3 topLeft, double across, double down) {
    return new Rectangle2D.Double(
        at(topLeft).getX(), at(topLeft).getY(), across * scale, down * scale);
  }

  private Rectangle2D frame() {
    return new Rectangle2D.Double(LEFT, TOP, area.size().x() * scale, height);
  }

  private void image(Graphics2D graphics, BufferedImage image, Rectangle2D place, float opacity) {
    Graphics2D clipped = (Graphics2D) graphics.create();
    clipped.clip(frame());
    clipped.setComposite(AlphaComposite.SrcOver.derive(opacity));
    Shapes.image(clipped, image, place);
    clipped.dispose();
  }

  private void walls(Graphics2D graphics) {
    Graphics2D clipped = (Graphics2D) graphics.create();
    clipped.clip(frame());
    double z = area.min().z();
    List<Wall> near =
        plan.activeWalls().stream()
            .filter(wall -> area.widened(wall.length()).contains(wall.middle().withZ(z)))
            .toList();
    PlanWalls.draw(clipped, near, this::at, scale);
    clipped.dispose();
  }

  private void things(Graphics2D graphics) {
    PlanAxes.draw(graphics, area, frame(), this::at);
    if (!plan.attachments().credit().isEmpty()) {
      FigureText.credit(
          graphics, plan.attachments().shortCredit(), frame().getMaxX(), TOP + height);
    }
    new PlanMarkers(plan, this::at, scale, frame()).draw(graphics);
  }
}
