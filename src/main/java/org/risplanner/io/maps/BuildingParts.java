package org.risplanner.io.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.plan.InputException;

/**
 * Turns outlines and parts, in metres, into footprints that stand on the ground. Parts replace as
 * much of their outline as they cover, as in OpenStreetMap's Simple 3D Buildings. What is raised
 * counts only where something carries it, since a wall begins at the ground.
 */
final class BuildingParts {
  /** Strips of less than twice this width, in metres, come of drawing a line twice. */
  private static final double SLIVER = 0.25;

  private static final BufferParameters MITRED =
      new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 10);

  /** More neighbours than this, in all, would take minutes to compare. */
  private static final int MOST_COMPARISONS = 500_000;

  private final List<Footprint> standing = new ArrayList<>();
  private int aloft;
  private int overhanging;
  private int comparisons;

  private BuildingParts() {}

  static List<Footprint> onTheGround(List<Footprint> all, ImportSummary summary) {
    BuildingParts parts = new BuildingParts();
    List<Footprint> pieces = parts.withOutlinesReplaced(all);
    pieces.stream().filter(piece -> !piece.isRaised()).forEach(parts.standing::add);
    pieces.stream()
        .filter(Footprint::isRaised)
        .sorted(Comparator.comparingDouble(piece -> piece.tags().bottom()))
        .forEach(parts::lower);
    summary.leaveOut(parts.aloft, "structure", " above open ground, such as a bridge.");
    summary.leaveOut(parts.overhanging, "overhang", " of a building's upper part.");
    return parts.standing;
  }

  /** A part with no height takes its outline's. */
  private List<Footprint> withOutlinesReplaced(List<Footprint> all) {
    List<Footprint> parts =
        new ArrayList<>(all.stream().filter(each -> each.tags().isPart()).toList());
    List<Envelope> boxes = parts.stream().map(Footprint::box).toList();
    List<Footprint> pieces = new ArrayList<>();
    for (Footprint outline : all.stream().filter(each -> !each.tags().isPart()).toList()) {
      Envelope box = outline.box();
      int[] near =
          IntStream.range(0, parts.size()).filter(i -> boxes.get(i).intersects(box)).toArray();
      count(near.length);
      Geometry area = near.length == 0 ? null : outline.area();
      List<Geometry> covered = new ArrayList<>();
      for (int i : near) {
        Footprint part = parts.get(i);
        Geometry own = part.area();
        if (area != null && !own.isEmpty() && area.intersects(own.getInteriorPoint())) {
          // What stands on the outline's roof replaces none of it.
          if (part.tags().bottom() < outline.height().orElse(Double.POSITIVE_INFINITY) - SLIVER) {
            covered.add(own);
          }
          parts.set(i, part.height().isPresent() ? part : part.withHeight(outline.height()));
        }
      }
      pieces.add(
          area == null || covered.isEmpty()
              ? outline
              : outline.over(
                  solid(
                      OverlayNGRobust.overlay(
                          area,
                          Footprint.polygons(OverlayNGRobust.union(covered)),
                          OverlayNG.DIFFERENCE))));
    }
    pieces.addAll(parts);
    pieces.removeIf(piece -> piece.rings().isEmpty());
    return pieces;
  }

  /** A tower on a podium gets walls down to the ground, inside the podium. */
  private void lower(Footprint raised) {
    Envelope box = raised.box();
    count(standing.size() / 100);
    double reach = raised.tags().bottom() - MapTags.STOREY_HEIGHT;
    List<Geometry> supports =
        standing.stream()
            .filter(below -> below.height().orElse(reach) >= reach && below.box().intersects(box))
            .map(Footprint::area)
            .toList();
    count(supports.size());
    Geometry own = raised.area();
    Geometry carried =
        supports.isEmpty()
            ? own.getFactory().createPolygon()
            : solid(
                OverlayNGRobust.overlay(
                    own,
                    Footprint.polygons(OverlayNGRobust.union(supports)),
                    OverlayNG.INTERSECTION));
    if (carried.getArea() <= 0.2 * own.getArea()) {
      aloft++;
    } else if (solid(OverlayNGRobust.overlay(own, carried, OverlayNG.DIFFERENCE)).isEmpty()) {
      standing.add(raised);
    } else {
      overhanging++;
      standing.add(raised.over(carried));
    }
  }

  private void count(int neighbours) {
    comparisons += neighbours;
    if (comparisons > MOST_COMPARISONS) {
      throw new InputException(
          "Too many of the map's buildings lie on top of each other. Export a smaller area.");
    }
  }

  /** Without slivers, lines and points. */
  private static Geometry solid(Geometry shape) {
    return BufferOp.bufferOp(BufferOp.bufferOp(shape, -SLIVER, MITRED), SLIVER, MITRED);
  }
}
