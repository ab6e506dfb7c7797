package org.risplanner.report.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.routes.LinkPaths;
import org.risplanner.beamforming.PathPower;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.text.Table;

/**
 * The measurements on a plan view: the site's overall size, and the lengths of the hops that carry
 * the signal.
 */
public final class DimensionLines {
  private static final Color INK = new Color(0x0b5cad);
  private static final double OFFSET = 11;

  /** Of the power that all users receive. */
  private static final double LEAST_SHARE = 1e-4;

  private DimensionLines() {}

  /**
   * The hops that feed the surfaces in the first realization, each by the points of its strongest
   * path.
   */
  public static List<List<Vec3>> hops(Evaluation evaluation) {
    Layout layout = evaluation.plan().layout();
    Map<List<Item>, List<Vec3>> traced = new HashMap<>();
    for (LinkPaths link : evaluation.first().findings().links()) {
      link.strongest().stream()
          .findFirst()
          .ifPresent(path -> traced.put(List.of(link.from(), link.to()), path.points()));
    }
    Set<List<Vec3>> hops = new LinkedHashSet<>();
    List<Integer> serving = evaluation.first().solution().rates().serving();
    for (PathPower route : evaluation.first().paths()) {
      for (int station : senders(route, serving)) {
        Item here = Item.baseStation(station);
        for (int surface : route.via()) {
          Item next = Item.surface(surface);
          hops.add(
              traced.getOrDefault(
                  List.of(here, next), List.of(layout.positionOf(here), layout.positionOf(next))));
          here = next;
        }
      }
    }
    return List.copyOf(hops);
  }

  /** The base stations whose own users get something of note along a route. */
  private static List<Integer> senders(PathPower route, List<Integer> serving) {
    Map<Integer, Double> watts = new TreeMap<>();
    IntStream.range(0, serving.size())
        .forEach(k -> watts.merge(serving.get(k), route.userWatts().get(k), Double::sum));
    watts.values().removeIf(own -> route.share() * own <= LEAST_SHARE * route.watts());
    return List.copyOf(watts.keySet());
  }

  static void draw(
      Graphics2D graphics, Plan plan, List<List<Vec3>> hops, Function<Vec3, Point2D> at) {
    Layout layout = plan.layout();
    List<Vec3> points = new ArrayList<>(layout.items().stream().map(layout::positionOf).toList());
    plan.activeWalls().forEach(wall -> Collections.addAll(points, wall.from(), wall.to()));
    Region site = Region.around(points);
    Point2D low = at.apply(site.min());
    Point2D high = at.apply(site.max());
    if (!plan.activeWalls().isEmpty()) {
      double top = high.getY() - OFFSET;
      double right = high.getX() + OFFSET;
      overall(graphics, new Line2D.Double(low.getX(), top, high.getX(), top), site.size().x());
      overall(graphics, new Line2D.Double(right, low.getY(), right, high.getY()), site.size().y());
    }

    for (List<Vec3> hop : hops) {
      List<Line2D> parts = new ArrayList<>();
      double metres = 0;
      for (int i = 1; i < hop.size(); i++) {
        parts.add(new Line2D.Double(at.apply(hop.get(i - 1)), at.apply(hop.get(i))));
        metres += hop.get(i - 1).distanceTo(hop.get(i));
      }
      graphics.setColor(INK);
      graphics.setStroke(Shapes.dashed(0.7f, 3, 2));
      parts.forEach(graphics::draw);
      Line2D line = Collections.max(parts, Comparator.comparingDouble(DimensionLines::length));
      if (length(line) > 48) {
        label(graphics, line, metres);
      }
    }
  }

  private static void overall(Graphics2D graphics, Line2D line, double metres) {
    if (length(line) > 40) {
      graphics.setColor(INK);
      graphics.setStroke(new BasicStroke(0.6f));
      Shapes.dimension(graphics, line, 2.5, -2.5);
      // Off the middle, where a panel's name often stands.
      Point2D middle =
          new Point2D.Double(line.getBounds2D().getCenterX(), line.getBounds2D().getCenterY());
      label(graphics, new Line2D.Double(line.getP1(), middle), metres);
    }
  }

  private static void label(Graphics2D graphics, Line2D line, double metres) {
    Graphics2D turned = (Graphics2D) graphics.create();
    turned.translate(line.getBounds2D().getCenterX(), line.getBounds2D().getCenterY());
    turned.rotate(Math.atan((line.getY2() - line.getY1()) / (line.getX2() - line.getX1())));
    FigureText.tag(turned, Table.figure(metres, 2) + " m", 0, 3);
    turned.dispose();
  }

  private static double length(Line2D line) {
    return line.getP1().distance(line.getP2());
  }
}
