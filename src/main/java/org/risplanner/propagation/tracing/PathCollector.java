package org.risplanner.propagation.tracing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.risplanner.math.Complex;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.building.FloorAndCeiling;
import org.risplanner.propagation.building.SlabTable;

/**
 * Gathers the paths between two ends: it gives each track its heights, and keeps what is within
 * range of the strongest so far. Cheap bounds spare it most fields. It serves one question.
 */
final class PathCollector {
  /** The most floor and ceiling bounces in a path. */
  private static final int MOST_BOUNCES = 200;

  /** And in a path that goes over a top. */
  private static final int BOUNCES_WITH_TOP = 3;

  /** Fields worked out for each path of the budget. */
  private static final int TRIES_PER_PATH = 5;

  private static final Comparator<PropagationPath> STRONGEST_FIRST =
      Comparator.comparingDouble(path -> -path.patternedGain());

  private final TracedBuilding building;
  private final FloorAndCeiling levels;
  private final TraceAccuracy accuracy;
  private final Terminal from;
  private final Terminal to;
  private final Vec3 start;
  private final Vec3 end;
  private final double highestRay;
  private final RayField field;
  private final double[] row = new double[SlabTable.ROW];
  private final List<PropagationPath> paths = new ArrayList<>();
  private final List<PlanViewPath> specular = new ArrayList<>();
  private double least;
  private double total;
  private double dropped;
  private int tries;
  private boolean overBudget;

  /** The terminals' positions are those that the building has placed. */
  PathCollector(
      TracedBuilding building,
      TraceAccuracy accuracy,
      Terminal from,
      Terminal to,
      double leastGain) {
    least = Math.max(TraceAccuracy.LEAST_GAIN, leastGain);
    this.building = building;
    this.accuracy = accuracy;
    this.from = from;
    this.to = to;
    levels = building.levels;
    start = from.position();
    end = to.position();
    highestRay = building.highestRay(start, end);
    field = new RayField(building, null);
  }

  /** A path with less gain than this is of no interest; once the budget is spent, none is. */
  double leastGain() {
    return isFull() ? Double.POSITIVE_INFINITY : least;
  }

  private boolean isFull() {
    return tries >= TRIES_PER_PATH * accuracy.paths;
  }

  /** The summed power of the paths so far. */
  double total() {
    return total;
  }

  /** The straight path itself is kept however weak it is, unless another is far stronger. */
  void addStraight(PlanViewPath track) {
    offer(new Ray(building, track, start, end.z(), 0, -1, 0), 0);
    addBounces(track, track.gainBound(highestRay, -1));
    specular.add(track);
  }

  void addReflected(PlanViewPath track) {
    add(track, track.gainBound(highestRay, -1));
    specular.add(track);
  }

  /** Over the tops on the tracks so far. They come after the rest, which rules most of them out. */
  void addTops() {
    specular.forEach(this::addTops);
  }

  /** With about the most power that its walls and its edge leave. */
  void add(PlanViewPath track, double bound) {
    if (bound * freeSpaceGain(track.length) >= leastGain()) {
      offerIfClear(
          new Ray(building, track, start, end.z(), 0, -1, 0), bound * freeSpaceGain(track.length));
      addBounces(track, bound);
    }
  }

  double freeSpaceGain(double length) {
    return FreeSpace.gain(building.wavelength, length) * building.clutterGain(length);
  }

  private void addBounces(PlanViewPath track, double bound) {
    int most = Math.min(MOST_BOUNCES, building.mostReflections - track.reflections);
    for (int way = -1; way <= 1; way += 2) {
      for (int cell = way; Math.abs(cell) <= most && levels.hasCell(cell); cell += way) {
        double height = levels.image(end.z(), cell);
        double rise = Math.abs(height - start.z());
        double length = Math.sqrt(track.length * track.length + rise * rise);
        double sine = rise / length;
        double open = bound * freeSpaceGain(length);
        double level =
            open < least ? 0 : open * levels.reflected(0, cell, sine, SlabTable.REFLECTION_TE, row);
        if (level < leastGain()) {
          break;
        }
        // The vertical field dips near Brewster's angle and comes back, so only the level one ends
        // the row. It takes two walls to turn a vertical field level and back again.
        double turned =
            track.hits < 2 ? 0 : Math.min(1, sine * sine * sine * sine * track.hits * track.hits);
        if (level * turned + open * levels.reflected(0, cell, sine, SlabTable.REFLECTION_TM, row)
            >= least / 2) {
          offerIfClear(new Ray(building, track, start, height, cell, -1, 0), level);
        }
        overBudget |= Math.abs(cell) == MOST_BOUNCES;
      }
    }
  }

  /** The paths that go over the top of a wall which this track crosses or is turned back by. */
  private void addTops(PlanViewPath track) {
    for (int hit = 0; hit < track.hits; hit++) {
      int spare =
          Math.min(
              BOUNCES_WITH_TOP,
              building.mostReflections - (track.reflections - (track.reflected[hit] ? 1 : 0)));
      double bound =
          spare >= 0 && building.diffractsOver(track.walls[hit])
              ? track.gainBound(highestRay, hit)
              : 0;
      if (bound * freeSpaceGain(track.length) < leastGain()) {
        continue;
      }
      for (int topCell = -spare; topCell <= spare; topCell++) {
        int left = spare - Math.abs(topCell);
        for (int cell = topCell - left; cell <= topCell + left && levels.hasCell(topCell); cell++) {
          if (levels.hasCell(cell)) {
            addTop(
                new Ray(building, track, start, levels.image(end.z(), cell), cell, hit, topCell),
                bound);
          }
        }
      }
    }
  }

  private void addTop(Ray ray, double bound) {

    double open = bound * freeSpaceGain(ray.length());
    double bent = open < least ? 0 : ray.topGainBound();
    double gain = open * bent;
    gain *=
        gain < least
            ? 0
            : levels.reflected(
                0, ray.topCell(), Math.abs(ray.departure().z()), SlabTable.REFLECTION_TE, row);
    gain *=
        gain < least
            ? 0
            : levels.reflected(
                ray.topCell(),
                ray.endCell(),
                Math.abs(ray.arrival().z()),
                SlabTable.REFLECTION_TE,
                row);
    gain *= gain < least ? 0 : ray.lowWallBound(highestRay, least / gain);
    if (gain >= least && gain / bent * ray.wedge().gainBound(building.wavelength) >= leastGain()) {
      offer(ray, least);
    }
  }

  /** {@code bound} took it that the ray both clears every low wall and is turned by it. */
  private void offerIfClear(Ray ray, double bound) {
    if (bound * ray.lowWallBound(highestRay, least / bound) >= least) {
      offer(ray, least);
    }
  }

  private void offer(Ray ray, double leastGain) {
    Vec3 departure = ray.departure();
    Vec3 arrival = ray.arrival();
    double pattern = from.pattern(departure) * to.pattern(arrival);
    if (pattern == 0) {
      return;
    }
    tries++;
    double length = ray.length();
    Complex amplitude = field.along(ray).times(Math.sqrt(freeSpaceGain(length)));
    double gain = pattern * amplitude.power();
    if (gain > leastGain) {
      paths.add(new PropagationPath(length, departure, arrival, amplitude, pattern, ray));
      total += gain;
      least = Math.max(least, accuracy.range * gain);
      if (paths.size() == accuracy.paths) {
        dropWeakerHalf();
      }
    }
  }

  /**
   * Narrows the range, so that a crowd of weak paths cannot keep out a strong one that comes later.
   */
  private void dropWeakerHalf() {
    paths.sort(STRONGEST_FIRST);
    List<PropagationPath> weaker = paths.subList(paths.size() / 2, paths.size());
    least = Math.max(least, weaker.get(0).patternedGain());
    dropped += weaker.stream().mapToDouble(PropagationPath::patternedGain).sum();
    weaker.clear();
  }

  /** {@code incomplete} says that the beams' budget left out what matters. */
  PathSet result(boolean incomplete) {
    boolean cut =
        incomplete || overBudget || isFull() || dropped > MultipathSolver.STILL_RISING * total;
    paths.sort(STRONGEST_FIRST);
    double weakest = paths.isEmpty() ? 0 : accuracy.range * paths.get(0).patternedGain();
    paths.removeIf(path -> path.patternedGain() < weakest);
    return new PathSet(Collections.unmodifiableList(paths), dropped, building.wavelength, cut);
  }
}
