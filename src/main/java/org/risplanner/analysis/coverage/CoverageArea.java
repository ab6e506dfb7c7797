package org.risplanner.analysis.coverage;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Wall;
import org.risplanner.plan.ZoneArea;
import org.risplanner.propagation.building.BuildingOutlines;

/** The part of the floor that a plan's maps cover. */
public final class CoverageArea {
  /** Among streets, how far the area reaches past the base station and the users, in metres. */
  private static final double STREET_MARGIN = 60;

  /** Of the directions around a point that is indoors, so many may lead out through gaps. */
  private static final double MOST_OPEN_SHARE = 0.25;

  private static final int DIRECTIONS = 32;

  private final Region area;
  private final List<Wall> walls;
  private final boolean enclosed;

  /** Their points count even where the walls leave a gap. */
  private final List<ZoneArea> zones;

  /** Null unless the site is one of streets. */
  private final @Nullable BuildingOutlines buildings;

  /**
   * The rectangle around the walls and everything else, at the first zone's height or else the
   * users' mean one. Among streets it is the neighbourhood of the base station and the users.
   */
  public CoverageArea(Plan plan) {
    Layout layout = plan.layout();
    walls = plan.activeWalls();
    zones =
        IntStream.range(0, layout.zones().size())
            .filter(z -> !layout.zones().get(z).excluded())
            .mapToObj(z -> new ZoneArea(layout, z))
            .toList();
    List<Vec3> loose = new ArrayList<>();
    layout.items().stream()
        .filter(item -> item.kind() != Item.Kind.SURFACE || walls.isEmpty())
        .filter(
            item ->
                item.kind() != Item.Kind.BASE_STATION
                    || layout.baseStations().get(item.index()).enabled())
        .map(layout::positionOf)
        .forEach(loose::add);
    layout
        .clusters()
        .forEach(
            cluster ->
                Stream.of(-1, 1)
                    .forEach(
                        sign ->
                            loose.add(
                                cluster
                                    .center()
                                    .plus(new Vec3(sign, sign, 0).times(cluster.radius())))));
    layout.zones().forEach(zone -> loose.addAll(zone.outline()));
    buildings = plan.environment().streets() && !walls.isEmpty() ? BuildingOutlines.of(plan) : null;
    enclosed =
        buildings == null
            && RouteEstimator.targets(layout).stream().allMatch(user -> isWalledIn(user.position()))
            && !isOpenSided(plan);
    Region things = Region.around(loose);
    Region padded =
        things.widened(
            buildings != null
                ? STREET_MARGIN
                : enclosed ? 0 : Math.max(2, 0.1 * things.size().length()));
    List<Vec3> points = new ArrayList<>(List.of(padded.min(), padded.max()));
    if (buildings == null) {
      walls.forEach(wall -> points.addAll(List.of(wall.from(), wall.to())));
    }
    FloorPlan drawing = plan.attachments().floorPlan();
    if (drawing != null && !enclosed && buildings == null) {
      points.addAll(
          List.of(
              drawing.origin(),
              drawing.origin().plus(new Vec3(drawing.width(), drawing.height(), 0))));
    }
    double height =
        layout.hasRequirements()
            ? RouteEstimator.targets(layout).get(0).position().z()
            : layout.usersCentre().z();
    area = Region.around(points.stream().map(point -> point.withZ(height)).toList());
  }

  /**
   * As a pavilion is: its first base station is under the roof and among the walls, and yet not
   * walled in.
   */
  private boolean isOpenSided(Plan plan) {
    Vec3 station = BaseStations.on(plan.layout()).get(0).position().withZ(0);
    return plan.model().isTraced()
        && plan.environment().ceiling() != null
        && (!isWalledIn(station) || openShare(station) > MOST_OPEN_SHARE)
        && Region.around(walls.stream().flatMap(wall -> Stream.of(wall.from(), wall.to())).toList())
            .contains(station)
        && SiteEdits.wallNear(walls, station, 0.5).isEmpty();
  }

  /** The share of level directions from a point that meet no wall. */
  private double openShare(Vec3 point) {
    return IntStream.range(0, DIRECTIONS)
            .mapToDouble(i -> (i + 0.5) * 2 * Math.PI / DIRECTIONS)
            .mapToObj(angle -> new Vec3(Math.cos(angle), Math.sin(angle), 0))
            .filter(
                way ->
                    walls.stream()
                        .noneMatch(
                            wall -> {
                              Vec3 from = wall.from().minus(point);
                              Vec3 to = wall.to().minus(point);
                              return way.cross(from).z() * way.cross(to).z() <= 0
                                  && from.dot(wall.normal()) * way.dot(wall.normal()) > 0;
                            }))
            .count()
        / (double) DIRECTIONS;
  }

  public Region area() {
    return area;
  }

  /** Whether every user has walls on all four sides, so that only such spots count. */
  public boolean isIndoors() {
    return enclosed;
  }

  /** Whether a point counts. */
  public boolean holds(Vec3 point) {
    return buildings != null ? !buildings.contains(point) : !enclosed || isWalledIn(point);
  }

  private boolean isWalledIn(Vec3 point) {
    DoubleSummaryStatistics across = crossings(point.y(), Vec3::y, Vec3::x);
    DoubleSummaryStatistics up = crossings(point.x(), Vec3::x, Vec3::y);
    return between(point.x(), across) && between(point.y(), up);
  }

  /** Square cells, with so many along the longer side. */
  public CoverageGrid cells(int along) {
    double side = Math.max(area.size().x(), area.size().y()) / along;
    return new CoverageGrid(
        area,
        (int) Math.max(1, Math.round(area.size().x() / side)),
        (int) Math.max(1, Math.round(area.size().y() / side)));
  }

  /** Which cells count. */
  public IntPredicate mask(CoverageGrid cells) {
    if (!enclosed) {
      return cell -> holds(cells.centre(cell));
    }
    List<DoubleSummaryStatistics> rows =
        IntStream.range(0, cells.rows())
            .mapToObj(row -> crossings(cells.centre(row * cells.columns()).y(), Vec3::y, Vec3::x))
            .toList();
    List<DoubleSummaryStatistics> columns =
        IntStream.range(0, cells.columns())
            .mapToObj(column -> crossings(cells.centre(column).x(), Vec3::x, Vec3::y))
            .toList();
    return cell ->
        (between(cells.centre(cell).x(), rows.get(cell / cells.columns()))
                && between(cells.centre(cell).y(), columns.get(cell % cells.columns())))
            || isInZone(cells.centre(cell));
  }

  /** A zone builds its index when it is first asked. */
  private synchronized boolean isInZone(Vec3 point) {
    return zones.stream().anyMatch(zone -> zone.contains(point));
  }

  private static boolean between(double value, DoubleSummaryStatistics ends) {
    return value > ends.getMin() && value < ends.getMax();
  }

  /** Where the walls meet the line on which one coordinate has this value. */
  private DoubleSummaryStatistics crossings(
      double value, ToDoubleFunction<Vec3> fixed, ToDoubleFunction<Vec3> free) {
    DoubleSummaryStatistics found = new DoubleSummaryStatistics();
    for (Wall wall : walls) {
      double start = fixed.applyAsDouble(wall.from()) - value;
      double end = fixed.applyAsDouble(wall.to()) - value;
      if ((start > 0) != (end > 0)) {
        found.accept(
            free.applyAsDouble(wall.from())
                + start
                    / (start - end)
                    * (free.applyAsDouble(wall.to()) - free.applyAsDouble(wall.from())));
      }
    }
    return found;
  }
}
