package org.risplanner.advisor.placement;

import java.util.List;
import java.util.stream.Stream;
import org.risplanner.analysis.Workload;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;

/** How far a plan's surfaces can grow where they stand. */
public final class PanelSizeLimits {
  /** A panel this near a wall hangs on it, in metres. */
  private static final double ON_WALL = 0.5;

  private final PlacementConstraints constraints;
  private final Plan plan;
  private final double ceiling;

  public PanelSizeLimits(PlacementConstraints constraints) {
    this.constraints = constraints;
    plan = constraints.plan();
    ceiling =
        new CoverageArea(plan).isIndoors()
            ? plan.activeWalls().stream().mapToDouble(Wall::height).max().orElseThrow()
            : Double.POSITIVE_INFINITY;
  }

  /** What is wrong with a surface already does not count, but hides nothing new. */
  public boolean allows(List<Surface> resized) {
    for (int l = 0; l < resized.size(); l++) {
      Surface old = plan.layout().surfaces().get(l);
      Surface grown = resized.get(l);
      boolean crowded =
          resized.stream()
              .anyMatch(
                  other ->
                      !other.position().equals(grown.position())
                          && other.position().distanceTo(grown.position())
                              < constraints.radius(other) + constraints.radius(grown));
      if (grown.elements() > old.elements()
          && (crowded || !obstacles(old).containsAll(obstacles(grown)))) {
        return false;
      }
    }
    try {
      return Workload.threadsThatFit(plan.withLayout(layout -> layout.withSurfaces(resized)), 1)
          > 0;
    } catch (InputException pastALimit) {
      return false;
    }
  }

  private List<String> obstacles(Surface surface) {
    Vec3 at = surface.position();
    double half = constraints.height(surface) / 2;
    List<WallMount> mounts =
        plan.activeWalls().stream()
            .map(wall -> WallMount.of(plan, surface, wall))
            .filter(WallMount::reaches)
            .toList();
    return Stream.of(
            constraints.fault(surface).orElse(""),
            !plan.activeWalls().isEmpty() && at.z() < half ? "floor" : "",
            at.z() + half
                    > SiteEdits.wallNear(plan.activeWalls(), at, ON_WALL)
                        .map(Wall::height)
                        .orElse(ceiling)
                ? "top"
                : "",
            constraints.budget().hitsWall(surface) ? "wall" : "",
            mounts.isEmpty() || mounts.stream().anyMatch(mount -> mount.overhang() <= 0)
                ? ""
                : "end",
            constraints
                    .antennas(at)
                    .anyMatch(antenna -> antenna.distanceTo(at) < constraints.radius(surface))
                ? "antenna"
                : "")
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
