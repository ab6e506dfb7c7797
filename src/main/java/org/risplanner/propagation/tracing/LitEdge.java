package org.risplanner.propagation.tracing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.building.VerticalEdge;
import org.risplanner.propagation.building.WallSegment;

/**
 * An edge with the tracks that bring it power from one source.
 *
 * @param gain the most that the walls leave on any of them
 * @param distance the length of the shortest
 * @param onward the beams that leave the edge
 */
record LitEdge(
    VerticalEdge edge, List<Arrival> arrivals, double gain, double distance, BeamTree onward) {

  /** A track that ends on the edge, from this angle to its first face. */
  record Arrival(PlanViewPath track, double angle, double gain) {
    double strength() {
      return gain / (track.length * track.length);
    }
  }

  /** The best-lit edges first. */
  static List<LitEdge> of(
      TracedBuilding building, BeamTree source, double highestRay, TraceAccuracy accuracy) {
    Map<Long, List<Arrival>> arrivals = new LinkedHashMap<>();
    Map<Long, VerticalEdge> edges = new HashMap<>();
    Map<Long, Beam.Origin> lastSeenFrom = new HashMap<>();
    for (Beam beam :
        source.first(building.diffraction ? accuracy.beamsToEdges(building.segments.length) : 0)) {
      WallSegment wall = beam.end();
      if (wall == null) {
        continue;
      }
      for (VerticalEdge edge : wall.edges) {
        // Both faces of a corner may be lit, by neighbouring beams of one origin.
        if (beam.touches(edge.place())
            && !isSame(lastSeenFrom.put(edge.key(), beam.origin()), beam.origin())) {
          PlanViewPath track = PlanViewPath.along(beam, edge.place().x(), edge.place().y());
          double angle = edge.angleOf(-track.headingX[track.hits], -track.headingY[track.hits]);
          if (angle <= edge.openAngle()) {
            edges.put(edge.key(), edge);
            arrivals
                .computeIfAbsent(edge.key(), key -> new ArrayList<>())
                .add(new Arrival(track, angle, track.gainBound(highestRay, -1)));
          }
        }
      }
    }
    return arrivals.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                lit -> -lit.getValue().stream().mapToDouble(Arrival::strength).sum()))
        .limit(accuracy.edges)
        .map(
            lit ->
                of(
                    building,
                    Objects.requireNonNull(edges.get(lit.getKey())),
                    lit.getValue(),
                    highestRay))
        .toList();
  }

  private static LitEdge of(
      TracedBuilding building, VerticalEdge edge, List<Arrival> arrivals, double highestRay) {
    arrivals.sort(Comparator.comparingDouble(arrival -> -arrival.gain()));
    return new LitEdge(
        edge,
        arrivals,
        arrivals.get(0).gain(),
        arrivals.stream().mapToDouble(arrival -> arrival.track().length).min().orElseThrow(),
        building.beamsFrom(edge, highestRay));
  }

  @SuppressWarnings("ReferenceEquality") // Comparing by value would walk the whole ancestry.
  private static boolean isSame(Beam.@Nullable Origin a, Beam.Origin b) {
    return a == b;
  }
}
