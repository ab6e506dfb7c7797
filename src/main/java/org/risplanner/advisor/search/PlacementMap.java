package org.risplanner.advisor.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.risplanner.advisor.placement.CandidateSites;
import org.risplanner.advisor.placement.OrientationOptimiser;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Surface;
import org.risplanner.task.Task;

/**
 * The objective with one surface moved to each allowed point and aimed there. It is an estimate: on
 * panels with grouped elements, and a few realizations.
 *
 * @param surfaces the surface as it is placed for each cell that has a value
 */
public record PlacementMap(FloorMap map, Map<Integer, Surface> surfaces) {
  /** Cells along the longer side, and the work to spend, in each pass from coarse to fine. */
  private static final int[][] PASSES = {{14, 250}, {32, 3000}, {64, 10_000}};

  /** Hands over each pass as it is done, from coarse to fine. */
  public static void measure(Plan plan, int index, Task task, Consumer<PlacementMap> each) {
    PlacementConstraints constraints = new PlacementConstraints(plan);
    List<Surface> now = plan.layout().surfaces();
    Surface surface = now.get(index).withMounting(now.get(index).mounting().withLocked(false));
    new CandidateSites(constraints).of(surface);
    OrientationOptimiser aiming =
        new OrientationOptimiser(constraints, WeakPlaces.targets(plan, task), now, index);
    Region box = constraints.box(surface);
    double height = box.clamp(surface.position()).z();
    Region area =
        new Region(box.min().withZ(0), box.max().withZ(0))
            .widened(Math.min(box.size().x(), box.size().y()) < 0.2 ? 0.1 : 0);
    for (int pass = 0; pass < PASSES.length; pass++) {
      double side = Math.max(area.size().x(), area.size().y()) / PASSES[pass][0];
      CoverageGrid cells =
          new CoverageGrid(
              area,
              PlacementScorer.clamp(Math.rint(area.size().x() / side), 1, 1000),
              PlacementScorer.clamp(Math.rint(area.size().y() / side), 1, 1000));
      Map<Integer, Surface> placed = new TreeMap<>();
      for (int cell = 0; cell < cells.count() && !task.stopped(); cell++) {
        int here = cell;
        aiming
            .place(surface.withPosition(box.clamp(cells.centre(cell).withZ(height))))
            .filter(
                there ->
                    there.position().withZ(0).distanceTo(cells.centre(here)) <= 0.75 * side + 0.1)
            .filter(
                there ->
                    IntStream.range(0, now.size())
                        .noneMatch(l -> l != index && constraints.collide(there, now.get(l))))
            .ifPresent(
                there ->
                    placed.put(
                        here,
                        there.withMounting(
                            there.mounting().withLocked(now.get(index).mounting().locked()))));
      }
      PlacementScorer scorer =
          PlacementScorer.affording(
              (double) PASSES[pass][1] / Math.max(1, placed.size()),
              plan,
              now,
              WeakPlaces.objective(plan, task),
              true);
      FloorMap map =
          FloorMap.measure(
              cells,
              placed::containsKey,
              () ->
                  point ->
                      scorer.score(
                          PatternSearch.with(
                              now,
                              index,
                              Objects.requireNonNull(placed.get(cells.at(point).orElseThrow()))),
                          task.quiet()),
              task.quiet());

      each.accept(new PlacementMap(map, Collections.unmodifiableMap(placed)));
      task.progress((pass + 1.0) / PASSES.length);
    }
  }

  /** The surface at the best position; empty if no cell allows it. */
  public Optional<Surface> best() {
    return surfaces.keySet().stream()
        .max(Comparator.comparingDouble(map::value))
        .map(surfaces::get);
  }

  /** The surface as placed for the cell under a point. */
  public Optional<Surface> at(Vec3 point) {
    return map.cells().at(point).stream().boxed().findFirst().map(surfaces::get);
  }
}
