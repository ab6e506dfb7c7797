package org.risplanner.analysis.diagnostics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.risplanner.analysis.routes.LinkEnds;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.TraceAccuracy;

/** Says which of a plan's traced links carry nothing, or cannot be trusted. */
public final class LinkWarnings {
  /**
   * A panel lies on a slab if the cosine between their normals is above this, and it is within this
   * many metres.
   */
  private static final double FACING = 0.7;

  private static final double ON_SLAB = 0.05;

  private LinkWarnings() {}

  /**
   * With all of {@link PropagationWarnings}. A preview is not {@code complete}: it is cut short on
   * purpose, and says so itself.
   */
  public static List<String> about(Plan plan, List<LinkEnds> links, boolean complete) {
    List<String> warnings = new ArrayList<>();
    Predicate<LinkEnds> dark = link -> link.paths().meanGain() < TraceAccuracy.LEAST_GAIN;
    if (plan.model().isTraced() && complete) {
      enclosed(plan, links, dark).ifPresent(warnings::add);
    }
    List<LinkEnds> cutShort =
        links.stream()
            .filter(link -> complete && link.paths().incomplete() && !dark.test(link))
            .toList();
    warnings.addAll(
        PropagationWarnings.about(
            plan,
            positions(plan),
            cutShort.isEmpty()
                ? ""
                : "From "
                    + name(plan, cutShort.get(0).from())
                    + " to "
                    + name(plan, cutShort.get(0).to())
                    + (cutShort.size() == 1
                        ? ""
                        : " and on " + (cutShort.size() - 1) + " more of the links")));
    return warnings;
  }

  private static Optional<String> enclosed(
      Plan plan, List<LinkEnds> links, Predicate<LinkEnds> dark) {
    List<LinkEnds> leaving =
        links.stream().filter(link -> link.link().leavesBaseStation()).toList();
    if (leaving.stream().allMatch(dark)) {
      return firstWall(plan, leaving)
          .map(
              wall ->
                  "No path leaves "
                      + name(plan, leaving.get(0).from())
                      + " for any user or surface: "
                      + wall
                      + " is in the way. Move the base station, or give the wall a door or a window.");
    }
    return links.stream()
        .filter(link -> link.link().reachesUsers())
        .collect(Collectors.groupingBy(LinkEnds::to, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(arriving -> arriving.stream().allMatch(dark))
        .findFirst()
        .flatMap(
            arriving ->
                firstWall(plan, arriving)
                    .map(
                        wall ->
                            "No path reaches "
                                + name(plan, arriving.get(0).to())
                                + ": "
                                + wall
                                + " is in the way. Add a surface that sees round it, or check that its doors and windows are drawn."));
  }

  private static Optional<String> firstWall(Plan plan, List<LinkEnds> links) {
    List<Wall> walls = plan.activeWalls();
    return links.stream()
        .flatMap(link -> link.cut().stream())
        .flatMap(cut -> SiteEdits.wallNear(walls, cut.point(), 0.01).stream())
        .findFirst()
        .map(
            wall ->
                "wall " + (walls.indexOf(wall) + 1) + " (" + wall.radioMaterial().label() + ")");
  }

  /**
   * A panel that lies on the ceiling or the floor and faces the room has no reflection from it, and
   * so is left out.
   */
  private static Map<String, Vec3> positions(Plan plan) {
    Layout layout = plan.layout();
    Map<String, Vec3> positions = new LinkedHashMap<>();
    for (Item item : layout.items()) {
      boolean off =
          item.kind() == Item.Kind.BASE_STATION
              && !layout.baseStations().get(item.index()).enabled();
      if (!off
          && (item.kind() != Item.Kind.SURFACE
              || !liesOnSlab(plan, layout.surfaces().get(item.index())))) {
        String name = name(plan, item);
        positions.put(
            Character.toUpperCase(name.charAt(0)) + name.substring(1), layout.positionOf(item));
      }
    }
    return positions;
  }

  private static boolean liesOnSlab(Plan plan, Surface surface) {
    LevelSlab ceiling = plan.environment().ceiling();
    double up = surface.mounting().normal().z();
    return Math.abs(up) > FACING
        && Math.abs(surface.position().z() - (up > 0 || ceiling == null ? 0 : ceiling.height()))
            < ON_SLAB;
  }

  private static String name(Plan plan, Item item) {
    return switch (item.kind()) {
      case BASE_STATION -> BaseStations.inSentence(plan.layout(), item.index());
      case SURFACE -> "surface " + (item.index() + 1);
      case ZONE -> "the zone " + plan.layout().zones().get(item.index()).name();
      case CLUSTER -> "cluster " + (item.index() + 1);
      default -> "user " + (item.index() + 1);
    };
  }
}
