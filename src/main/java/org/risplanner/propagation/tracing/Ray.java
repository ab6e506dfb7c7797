package org.risplanner.propagation.tracing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.risplanner.math.Phasors;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.Interaction;
import org.risplanner.propagation.PropagationPath;
import org.risplanner.propagation.building.VerticalEdge;
import org.risplanner.propagation.building.WallSegment;

/**
 * A track with its heights. In the unfolded {@link FloorAndCeiling} it is a straight line, or two
 * that meet on an image of a wall's top.
 *
 * @param endHeight unfolded, in {@code endCell}
 * @param topHit the hit at which it goes over a wall's top, or −1
 * @param topCell the cell of that top's image
 */
record Ray(
    TracedBuilding building,
    PlanViewPath track,
    Vec3 start,
    double endHeight,
    int endCell,
    int topHit,
    int topCell)
    implements PropagationPath.Course {

  private static final int DIFFRACTED_ORDER = 1_000_000;

  /** How far along the track its first straight part ends. */
  double bendDistance() {
    return topHit < 0 ? track.length : track.distances[topHit];
  }

  /** Unfolded. */
  double bendHeight() {
    return topHit < 0 ? endHeight : building.levels.image(track.walls[topHit].top, topCell);
  }

  /** The unfolded rise per metre of track, at its start. */
  double firstSlope() {
    return (bendHeight() - start.z()) / bendDistance();
  }

  double lastSlope() {
    return topHit < 0 ? firstSlope() : (endHeight - bendHeight()) / (track.length - bendDistance());
  }

  double length() {
    return lengthOf(bendDistance(), bendHeight() - start.z())
        + lengthOf(track.length - bendDistance(), endHeight - bendHeight());
  }

  private static double lengthOf(double run, double rise) {
    return Math.sqrt(run * run + rise * rise);
  }

  Vec3 departure() {
    return new Vec3(track.headingX[0], track.headingY[0], firstSlope()).unit();
  }

  Vec3 arrival() {
    return new Vec3(
            -track.headingX[track.hits],
            -track.headingY[track.hits],
            mirroredVertically() ? lastSlope() : -lastSlope())
        .unit();
  }

  /** The diffraction at its vertical edge or at its wall's top. */
  Wedge wedge() {
    VerticalEdge edge = track.edge;
    if (edge != null) {
      int hit = track.edgeHit;
      double stretch = length() / track.length;
      return new Wedge(
          edge.openAngle(),
          edge.angleOf(-track.headingX[hit], -track.headingY[hit]),
          edge.angleOf(track.headingX[hit + 1], track.headingY[hit + 1]),
          1 / stretch,
          stretch * track.distances[hit],
          stretch * (track.length - track.distances[hit]));
    }
    // The first face hangs down from the top, on the source's side.
    double across = track.cosine(topHit);
    double up = (topCell & 1) == 0 ? 1 : -1;
    double in = up * firstSlope();
    double out = up * lastSlope();
    return new Wedge(
        2 * Math.PI,
        Math.atan2(across, in),
        Phasors.wrap(Math.atan2(track.reflected[topHit] ? across : -across, -out)),
        Math.sqrt(
            lengthOf(across, in) / lengthOf(1, in) * lengthOf(across, out) / lengthOf(1, out)),
        bendDistance() * lengthOf(1, in),
        (track.length - bendDistance()) * lengthOf(1, out));
  }

  @Override
  public List<Interaction> interactions() {
    List<Interaction> met = new ArrayList<>();
    new RayField(building, met).along(this);
    return List.copyOf(met);
  }

  @Override
  public boolean mirroredSideways() {
    return (track.reflections & 1) == 1;
  }

  @Override
  public boolean mirroredVertically() {
    return (endCell & 1) == 1;
  }

  @Override
  public PropagationPath.Identity identity() {
    if (track.edge != null) {
      return identity(track.key(track.edgeHit, null, track.edge.key()), DIFFRACTED_ORDER, length());
    }
    return topHit < 0
        ? identity(track.key(-1, null, 0), 0, length())
        : identity(
            track.key(topHit, null, RandomStream.key(track.walls[topHit].line, topCell, -1)),
            DIFFRACTED_ORDER,
            length());
  }

  @Override
  public Optional<PropagationPath.Identity> nearestSpecular() {
    VerticalEdge edge = track.edge;
    if (edge == null) {
      return topHit < 0
          ? Optional.empty()
          : Optional.of(
              identity(track.key(-1, null, 0), 0, lengthOf(track.length, endHeight - start.z())));
    }
    Wedge wedge = wedge();
    Wedge.Boundary boundary = wedge.nearestBoundary();
    WallSegment mirror =
        switch (boundary) {
          case REFLECTION_IN_FIRST_FACE -> edge.first().wall();
          case REFLECTION_IN_LAST_FACE -> edge.last().wall();
          default -> null;
        };
    return Optional.of(
        identity(
            track.key(track.edgeHit, mirror, 0),
            mirror == null ? 0 : 1,
            length() - wedge.detour(boundary)));
  }

  private PropagationPath.Identity identity(long trackKey, int extraOrder, double length) {
    return new PropagationPath.Identity(
        RandomStream.key(trackKey, endCell),
        extraOrder + track.reflections + Math.abs(endCell),
        length);
  }

  /**
   * What the walls lower than {@code highestRay} take from its track's bound, now that its heights
   * are known. Any value below {@code least} stands for all such.
   */
  double lowWallBound(double highestRay, double least) {
    double gain = 1;
    for (int hit = 0; hit < track.hits && gain >= least; hit++) {
      WallSegment wall = track.walls[hit];
      if (wall.top < highestRay && hit != topHit && hit != track.edgeHit) {
        double unfolded =
            bendHeight()
                + (track.distances[hit] - bendDistance())
                    * (hit < topHit ? firstSlope() : lastSlope());
        boolean above =
            building.levels.folded(unfolded, building.levels.cellOf(unfolded)) > wall.top;
        gain *=
            track.reflected[hit]
                ? (above ? 0 : 1)
                : above ? 1 : wall.transmissionBound(track.cosine(hit));
      }
    }
    return gain;
  }

  /**
   * At least the {@link Wedge#gainBound} at its wall's top, from sines in place of angles, which
   * costs far less.
   */
  double topGainBound() {
    double across = track.cosine(topHit);
    double in = firstSlope();
    double out = lastSlope();
    double acrossIn = lengthOf(across, in);
    double acrossOut = lengthOf(across, out);
    // One boundary is as far as the ray is bent, and the others at least as far as it is from the
    // faces.
    double sum =
        acrossIn * acrossOut / across * (1 / Math.abs(in - out) + 3 / (acrossIn + acrossOut));
    double reciprocalL =
        (lengthOf(1, out) / bendDistance() + lengthOf(1, in) / (track.length - bendDistance()))
            / (acrossIn * acrossOut);
    double bound = sum * sum * building.wavelength * reciprocalL / (4 * Math.PI * Math.PI);
    return bound < 1 ? bound : 1;
  }
}
