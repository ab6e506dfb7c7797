package org.risplanner.advisor.placement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Region;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;

/** A few hundred allowed places for a surface, spread over all that it may have. */
public final class CandidateSites {
  /** Eight level directions. */
  public static final List<Vec3> COMPASS =
      IntStream.range(0, 8)
          .mapToObj(
              i -> new Vec3(Math.cos(i * Math.PI / 4), Math.sin(i * Math.PI / 4), 0).rounded(9))
          .toList();

  private static final int ALONG_WALLS = 420;
  private static final int ACROSS = 16;

  private final PlacementConstraints constraints;
  private final List<User> targets;
  private final Map<Surface, List<Surface>> known = new HashMap<>();

  /** For the plan's users. */
  public CandidateSites(PlacementConstraints constraints) {
    this(constraints, OrientationOptimiser.targets(constraints.plan().layout()));
  }

  public CandidateSites(PlacementConstraints constraints, List<User> targets) {
    this.constraints = constraints;
    this.targets = targets;
  }

  /** All that decides a surface's spots. */
  public static Surface kind(Surface surface) {
    return surface.mounting().locked()
        ? surface
        : surface.withPosition(Vec3.ZERO).withMounting(surface.mounting().turned(0, 0));
  }

  /** Never empty: with no place at all, it names the conflict. */
  public List<Surface> of(Surface surface) {
    return surface.mounting().locked()
        ? List.of(surface)
        : known.computeIfAbsent(kind(surface), this::find);
  }

  private List<Surface> find(Surface surface) {
    Fixing fixing = constraints.fixing(surface);
    if (fixing != Fixing.ANYWHERE && constraints.mountable().isEmpty()) {
      throw new InputException(
          "The surfaces must be fixed to a mountable wall, and "
              + (constraints.plan().model().hasWalls()
                  ? "the plan has none"
                  : "the article's model has no walls")
              + ". Let them stand anywhere, or give the site such a wall.");
    }
    Region box = constraints.box(surface);
    List<Double> heights =
        box.size().z() > 0.5 ? List.of(box.min().z(), box.max().z()) : List.of(box.max().z());
    List<Surface> tried =
        heights.stream()
            .flatMap(
                z ->
                    (fixing == Fixing.ANYWHERE
                            ? inTheOpen(surface, box)
                            : Stream.concat(
                                alongWalls(
                                    surface,
                                    box,
                                    constraints.mountable(),
                                    ALONG_WALLS / heights.size()),
                                alongWalls(
                                    surface, box, nearTargets(), ALONG_WALLS / heights.size())))
                        .map(site -> site.withPosition(box.clamp(site.position().withZ(z)))))
            .map(site -> PlacementRepair.repaired(constraints, site))
            .distinct()
            .toList();
    List<Surface> allowed =
        tried.stream().filter(site -> constraints.fault(site).isEmpty()).toList();
    if (allowed.isEmpty()) {
      String faults =
          tried.stream()
              .flatMap(site -> constraints.fault(site).stream())
              .distinct()
              .collect(Collectors.joining(", or "));
      throw new InputException(
          "There is no place for a surface of "
              + AdviceText.count(surface.elements(), "element")
              + (surface.mounting().region() == null ? "" : " in its region")
              + ": everywhere it "
              + (faults.isEmpty() ? "is not wholly on a mountable wall" : faults)
              + ". Loosen one of these rules.");
    }
    return allowed;
  }

  /**
   * A grid, and a ring around each base station and each target, where the path's product is least.
   */
  private Stream<Surface> inTheOpen(Surface surface, Region box) {
    Layout layout = constraints.plan().layout();
    Stream<Vec3> grid =
        IntStream.range(0, ACROSS * ACROSS)
            .mapToObj(
                i -> {
                  int row = i / ACROSS;
                  return box.min()
                      .plus(
                          new Vec3(box.size().x() * (i % ACROSS), box.size().y() * row, 0)
                              .times(1.0 / (ACROSS - 1)));
                });
    Stream<Vec3> rings =
        Stream.concat(
                BaseStations.on(layout).stream().map(BaseStation::position),
                targets.stream().map(User::position))
            .flatMap(centre -> COMPASS.stream().map(way -> centre.plus(way.times(0.05))));
    return Stream.concat(grid, rings).map(point -> surface.withPosition(box.clamp(point)));
  }

  /**
   * On a floor of many cells, the walls that are nearer to a target than its base station is. They
   * get sites of their own, unless they are most of the walls.
   */
  private List<Wall> nearTargets() {
    Layout layout = constraints.plan().layout();
    if (!BaseStations.several(layout)) {
      return List.of();
    }
    List<Wall> near =
        constraints.mountable().stream()
            .filter(
                wall ->
                    targets.stream()
                        .map(User::position)
                        .anyMatch(
                            at ->
                                wall.nearest(at, 0).distanceTo(at.withZ(0))
                                    < BaseStations.nearest(layout, at).position().distanceTo(at)))
            .toList();
    return 2 * near.size() < constraints.mountable().size() ? near : List.of();
  }

  /**
   * Both faces of every wall and, for a bracket, its ends, from where it sees farthest round the
   * corner.
   */
  private Stream<Surface> alongWalls(Surface surface, Region box, List<Wall> mountable, int count) {
    List<Wall> walls =
        mountable.stream()
            .filter(
                wall ->
                    overlaps(
                        Region.around(List.of(wall.from(), wall.to()))
                            .widened(PlacementConstraints.reach(wall)),
                        box))
            .toList();
    double step =
        Math.min(
            2 * walls.stream().mapToDouble(Wall::length).sum() / count,
            Math.max(0.2, box.size().withZ(0).length() / 8));
    boolean flat = constraints.fixing(surface) == Fixing.FLAT;
    List<Surface> sites = new ArrayList<>();
    for (Wall wall : walls) {
      double out = flat ? wall.thickness() : 0.9 * PlacementConstraints.reach(wall);
      Vec3 along = wall.to().minus(wall.from()).unit();
      int pieces = (int) Math.ceil(wall.length() / step);
      for (int side = -1; side <= 1; side += 2) {
        Vec3 normal = wall.normal().times(side);
        Surface facing = surface.withMounting(surface.mounting().facing(normal));
        for (int i = flat ? 0 : -1; i < (flat ? pieces : pieces + 1); i++) {
          double distance = wall.length() * Math.max(0, Math.min(1, (i + 0.5) / pieces));
          Vec3 point = wall.from().plus(along.times(distance)).plus(normal.times(out));
          if (box.widened(step).contains(point.withZ(box.min().z()))) {
            sites.add(facing.withPosition(point));
          }
        }
      }
    }
    return spread(sites, 2 * count).stream();
  }

  private static boolean overlaps(Region a, Region b) {
    return a.min().x() <= b.max().x()
        && b.min().x() <= a.max().x()
        && a.min().y() <= b.max().y()
        && b.min().y() <= a.max().y();
  }

  /** At most so many, taken evenly through the list. */
  public static <T> List<T> spread(List<T> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / most)))
            .toList();
  }
}
