package org.risplanner.propagation.tracing;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Complex;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.Interaction;
import org.risplanner.propagation.building.FloorAndCeiling;
import org.risplanner.propagation.building.SlabTable;
import org.risplanner.propagation.building.VerticalEdge;
import org.risplanner.propagation.building.WallSegment;

/**
 * Carries the electric field along a ray, as its two parts across the ray: one in the vertical
 * plane of the ray, and one level. Each hit splits it anew. An instance belongs to one thread.
 */
final class RayField {
  private final TracedBuilding building;
  private final FloorAndCeiling levels;
  private final @Nullable List<Interaction> met;
  private final double[] row = new double[SlabTable.ROW];

  private double verticalRe;
  private double verticalIm;
  private double levelRe;
  private double levelIm;
  private int cell;

  /**
   * The straight part being followed: unfolded height = base + slope · distance along the track.
   */
  private double base;

  private double slope;

  /** Of its elevation. */
  private double cosine;

  /** If {@code met} is given, what a ray meets is added to it. */
  RayField(TracedBuilding building, @Nullable List<Interaction> met) {
    this.building = building;
    this.met = met;
    levels = building.levels;
  }

  /**
   * The vertical field that arrives for one that leaves, against free space; 0 if the ray misses a
   * wall.
   */
  Complex along(Ray ray) {
    verticalRe = 1;
    verticalIm = 0;
    levelRe = 0;
    levelIm = 0;
    cell = 0;
    follow(ray.start().z(), ray.firstSlope());
    PlanViewPath track = ray.track();
    for (int hit = 0; hit < track.hits; hit++) {
      double unfolded = base + slope * track.distances[hit];
      bounceTo(hit == ray.topHit() ? ray.topCell() : levels.cellOf(unfolded), ray);
      double height = levels.folded(unfolded, cell);
      if (hit == ray.topHit()) {
        goOverTop(ray, hit);
      } else if (!(hit == track.edgeHit
          ? goRoundEdge(ray, hit, height)
          : meetWall(ray, hit, height))) {
        return Complex.ZERO;
      }
    }
    bounceTo(ray.endCell(), ray);
    return new Complex(verticalRe, verticalIm);
  }

  private void follow(double newBase, double newSlope) {
    base = newBase;
    slope = newSlope;
    cosine = 1 / Math.sqrt(1 + slope * slope);
  }

  /** Of the ray's true elevation. */
  private double sine() {
    return (cell & 1) == 0 ? slope * cosine : -slope * cosine;
  }

  private void bounceTo(int wanted, Ray ray) {
    while (cell != wanted) {
      int upper = wanted > cell ? cell + 1 : cell;
      levels.below(upper).lookUp(Math.abs(sine()), row);
      scale(
          row[SlabTable.REFLECTION_TM],
          row[SlabTable.REFLECTION_TM + 1],
          row[SlabTable.REFLECTION_TE],
          row[SlabTable.REFLECTION_TE + 1]);
      cell += wanted > cell ? 1 : -1;
      if (met != null) {
        boolean floor = FloorAndCeiling.standsOnFloor(upper);
        Vec3 point = ray.track().pointAt(ray.start(), (levels.bottomOf(upper) - base) / slope);
        met.add(
            new Interaction(
                floor ? Interaction.Kind.FLOOR_REFLECTION : Interaction.Kind.CEILING_REFLECTION,
                point.withZ(floor ? 0 : levels.ceilingHeight()),
                -1));
      }
    }
  }

  private boolean meetWall(Ray ray, int hit, double height) {
    PlanViewPath track = ray.track();
    WallSegment wall = track.walls[hit];
    SlabTable slab = wall.slabAt(height);
    if (slab == null) {
      return !track.reflected[hit];
    }
    double across = wall.across(track.headingX[hit], track.headingY[hit]);
    slab.lookUp(Math.abs(across) * cosine, row);
    // The wall's normal, seen along the ray, lies in the plane of incidence.
    double vertical = -sine() * across;
    double level = wall.across(-track.headingY[hit], track.headingX[hit]);
    turnTo(vertical, level);
    if (track.reflected[hit]) {
      scale(
          -row[SlabTable.REFLECTION_TM],
          -row[SlabTable.REFLECTION_TM + 1],
          row[SlabTable.REFLECTION_TE],
          row[SlabTable.REFLECTION_TE + 1]);
    } else {
      scale(
          row[SlabTable.TRANSMISSION_TM],
          row[SlabTable.TRANSMISSION_TM + 1],
          row[SlabTable.TRANSMISSION_TE],
          row[SlabTable.TRANSMISSION_TE + 1]);
    }
    turnTo(vertical, -level);
    if (track.reflected[hit]) {
      // The mirror swaps left and right.
      levelRe = -levelRe;
      levelIm = -levelIm;
    }
    note(
        track.reflected[hit] ? Interaction.Kind.WALL_REFLECTION : Interaction.Kind.TRANSMISSION,
        ray,
        hit,
        height);
    return true;
  }

  private boolean goRoundEdge(Ray ray, int hit, double height) {
    VerticalEdge edge = Objects.requireNonNull(ray.track().edge);
    SlabTable first = edge.first().wall().slabAt(height);
    SlabTable last = edge.last().wall().slabAt(height);
    if (height <= edge.bottom() || height > edge.top() || first == null || last == null) {
      return false;
    }
    diffract(
        ray.wedge()
            .coefficients(
                first, last, edge.first().wall() == edge.last().wall(), building.wavelength, row));
    note(Interaction.Kind.EDGE_DIFFRACTION, ray, hit, height);
    return true;
  }

  private void goOverTop(Ray ray, int hit) {
    PlanViewPath track = ray.track();
    WallSegment wall = track.walls[hit];
    SlabTable slab = Objects.requireNonNull(wall.slabAt(wall.top));
    // The edge runs along the wall. The first part becomes the one along it, and then vertical
    // again.
    double along = wall.across(-track.headingY[hit], track.headingX[hit]);
    turnTo(-sine() * along, -wall.across(track.headingX[hit], track.headingY[hit]));
    diffract(ray.wedge().coefficients(slab, slab, true, building.wavelength, row));
    follow(ray.bendHeight() - ray.lastSlope() * ray.bendDistance(), ray.lastSlope());
    turnTo(-sine() * along, wall.across(track.headingX[hit + 1], track.headingY[hit + 1]));
    note(Interaction.Kind.TOP_DIFFRACTION, ray, hit, wall.top);
  }

  private void diffract(Wedge.Coefficients by) {
    scale(by.soft().re(), by.soft().im(), by.hard().re(), by.hard().im());
  }

  /** Turns the two axes about the ray, so that the first points this way in the present ones. */
  private void turnTo(double vertical, double level) {
    double squared = vertical * vertical + level * level;
    if (squared > 1e-24) {
      double inverse = 1 / Math.sqrt(squared);
      double c = vertical * inverse;
      double s = level * inverse;
      double re = c * verticalRe + s * levelRe;
      double im = c * verticalIm + s * levelIm;
      levelRe = c * levelRe - s * verticalRe;
      levelIm = c * levelIm - s * verticalIm;
      verticalRe = re;
      verticalIm = im;
    }
  }

  /** Multiplies each of the two parts by its own complex number. */
  private void scale(double firstRe, double firstIm, double secondRe, double secondIm) {
    double re = firstRe * verticalRe - firstIm * verticalIm;
    verticalIm = firstRe * verticalIm + firstIm * verticalRe;
    verticalRe = re;
    re = secondRe * levelRe - secondIm * levelIm;
    levelIm = secondRe * levelIm + secondIm * levelRe;
    levelRe = re;
  }

  private void note(Interaction.Kind kind, Ray ray, int hit, double height) {
    if (met != null) {
      Vec3 point = ray.track().pointAt(ray.start(), ray.track().distances[hit]).withZ(height);
      met.add(new Interaction(kind, point, building.wallAt(ray.track().walls[hit], point)));
    }
  }
}
