package org.risplanner.report.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.util.ShapeUtils;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Zone;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.text.StationText;

/** The base stations, the surfaces and the users on a plan view, with their names. */
final class PlanMarkers {

  private static final Color USER = new Color(0x00785a);

  private static final Color ZONE = new Color(0xd0309a);

  /** The names of more base stations would hide the map, so those get their numbers. */
  private static final int MOST_NAMED = 12;

  private final Plan plan;
  private final Function<Vec3, Point2D> projection;
  private final double scale;
  private final Rectangle2D frame;

  /** {@code scale} is the figure's points per metre. */
  PlanMarkers(Plan plan, Function<Vec3, Point2D> projection, double scale, Rectangle2D frame) {
    this.plan = plan;
    this.projection = projection;
    this.scale = scale;
    this.frame = frame;
  }

  void draw(Graphics2D graphics) {
    Layout layout = plan.layout();
    layout.zones().forEach(zone -> zone(graphics, zone));
    for (int c = 0; c < layout.clusters().size(); c++) {
      Cluster cluster = layout.clusters().get(c);
      Point2D centre = projection.apply(cluster.center());
      double radius = Math.max(2, cluster.radius() * scale);
      Shape circle =
          new Ellipse2D.Double(
              centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
      outlined(graphics, circle, USER, 0.9f);
      FigureText.tag(graphics, "C" + (c + 1), centre.getX(), centre.getY() + 3);
    }
    Shape dot = new Ellipse2D.Double(-2.6, -2.6, 5.2, 5.2);
    for (int k = 0; k < layout.users().size(); k++) {
      String name = layout.users().size() > 16 ? "" : "U" + (k + 1);
      mark(graphics, layout.users().get(k).position(), dot, USER, name);
    }
    stations(graphics);
    for (int l = 0; l < layout.surfaces().size(); l++) {
      surface(graphics, layout.surfaces().get(l), "S" + (l + 1));
    }
  }

  /** Those that are off are grey. The names come last, so that no marker hides one. */
  private void stations(Graphics2D graphics) {
    List<BaseStation> all = plan.layout().baseStations();
    List<Rectangle2D> taken = new ArrayList<>();
    for (BaseStation station : all) {
      mark(graphics, station.position(), ShapeUtils.createUpTriangle(4.2f), ink(station), "");
      Point2D at = projection.apply(station.position());
      taken.add(new Rectangle2D.Double(at.getX() - 4, at.getY() - 4, 8, 8));
    }
    for (int b = 0; b < all.size(); b++) {
      String number = StationText.number(plan.layout(), b);
      String state = all.get(b).enabled() ? "" : " (off)";
      Point2D at = projection.apply(all.get(b).position());
      List<Tag> choices =
          Stream.of(
                  all.size() > MOST_NAMED ? number : StationText.label(plan.layout(), b) + state,
                  number)
              .flatMap(
                  text -> Stream.of(13, -7).map(down -> tag(text, at.getX(), at.getY() + down)))
              .toList();
      Tag tag =
          choices.stream()
              .filter(each -> taken.stream().noneMatch(each.bounds()::intersects))
              .findFirst()
              .orElse(choices.get(2));
      taken.add(tag.bounds());
      FigureText.tag(graphics, tag.text(), tag.x(), tag.y(), ink(all.get(b)));
    }
  }

  private record Tag(String text, double x, double y) {
    Rectangle2D bounds() {
      return FigureText.tagBounds(text, x, y);
    }
  }

  /** Moved sideways as far as it would reach over the frame. */
  private Tag tag(String text, double x, double y) {
    double half = FigureText.tagBounds(text, x, y).getWidth() / 2 + 1;
    return new Tag(text, Math.max(frame.getMinX() + half, Math.min(frame.getMaxX() - half, x)), y);
  }

  private static Color ink(BaseStation station) {
    return station.enabled() ? Color.BLACK : Color.GRAY;
  }

  private void surface(Graphics2D graphics, Surface surface, String name) {
    Vec3 at = surface.position();
    if (!plan.model().hasWalls()) {
      mark(graphics, at, new Rectangle2D.Double(-3.5, -3.5, 7, 7), Shapes.PANEL, name);
      return;
    }
    Vec3 half = surface.mounting().right().times(Math.max(6 / scale, plan.widthOf(surface) / 2));
    Vec3 front = surface.mounting().normal().withZ(0).unit().times(1 / scale);
    outlined(graphics, line(at, at.plus(front.times(9))), Shapes.PANEL, 1);
    outlined(graphics, line(at.minus(half), at.plus(half)), Shapes.PANEL, 2.6f);
    Point2D label = projection.apply(at.minus(front.times(10)));
    FigureText.tag(graphics, name, label.getX(), label.getY() + 3);
  }

  private Line2D line(Vec3 from, Vec3 to) {
    return new Line2D.Double(projection.apply(from), projection.apply(to));
  }

  private void mark(Graphics2D graphics, Vec3 place, Shape shape, Color colour, String name) {
    Point2D point = projection.apply(place);
    Shape moved = ShapeUtils.createTranslatedShape(shape, point.getX(), point.getY());
    outlined(graphics, moved, colour, 0.4f);
    graphics.fill(moved);
    if (!name.isEmpty()) {
      FigureText.tag(graphics, name, point.getX(), point.getY() + (name.startsWith("S") ? -7 : 13));
    }
  }

  /** With a white edge, so that it shows on any colour. */
  private static void outlined(Graphics2D graphics, Shape shape, Color colour, float width) {
    graphics.setColor(Color.WHITE);
    graphics.setStroke(new BasicStroke(width + 1.3f));
    graphics.draw(shape);
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(width));
    graphics.draw(shape);
  }

  private void zone(Graphics2D graphics, Zone zone) {
    List<Point2D> corners = zone.outline().stream().map(projection).toList();
    Path2D outline = new Path2D.Double();
    outline.moveTo(corners.get(0).getX(), corners.get(0).getY());
    corners.forEach(corner -> outline.lineTo(corner.getX(), corner.getY()));
    outline.closePath();
    graphics.setColor(zone.excluded() ? Color.GRAY : ZONE);
    graphics.setStroke(
        new BasicStroke(
            1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, new float[] {3, 2}, 0));
    graphics.draw(outline);
    if (!zone.excluded()) {
      // On its uppermost side, which belongs to it whatever its shape.
      Point2D label =
          IntStream.range(0, corners.size())
              .mapToObj(
                  i ->
                      projection.apply(
                          zone.outline()
                              .get(i)
                              .plus(zone.outline().get((i + 1) % corners.size()))
                              .times(0.5)))
              .min(Comparator.comparingDouble(Point2D::getY))
              .orElseThrow();
      FigureText.tag(
          graphics,
          zone.name().replaceFirst("(?s)^(.{19}).{2,}", "$1…"),
          label.getX(),
          label.getY() - 4);
    }
  }
}
