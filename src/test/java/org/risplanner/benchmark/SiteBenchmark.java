package org.risplanner.benchmark;

import java.util.Random;
import java.util.stream.Stream;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.Stopwatch;
import org.risplanner.analysis.coverage.Cells;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.Quantity;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.beamforming.Solution;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;
import org.risplanner.ui.model.Editor;
import org.risplanner.ui.model.HomeThread;
import org.risplanner.ui.model.ItemEdits;
import org.risplanner.ui.model.Results;

/**
 * The office with two 32 × 32 panels and many walls: from a drag to its result, and to its maps.
 */
final class SiteBenchmark {
  private SiteBenchmark() {}

  /** Filled up with short wooden screens at seeded places. */
  static Plan office(int walls) {
    Plan office = Examples.named("office");
    Random random = new Random(1);
    Stream<Wall> screens =
        Stream.generate(
            () -> {
              Vec3 from = new Vec3(random.nextDouble(0.5, 23), random.nextDouble(0.5, 13), 0);
              return Wall.of(
                      from,
                      from.plus(random.nextBoolean() ? new Vec3(0.6, 0, 0) : new Vec3(0, 0.6, 0)),
                      Material.WOOD)
                  .withThickness(0.01)
                  .withHeight(random.nextDouble(1, 3));
            });
    return office.withLayout(
        layout ->
            Allocation.setTotal(layout, 2048)
                .withWalls(Stream.concat(layout.walls().stream(), screens).limit(walls).toList()));
  }

  static void run() throws InterruptedException {
    for (int walls : new int[] {200, 2000}) {
      Plan plan = office(walls);
      HomeThread home = new HomeThread();
      Editor editor = new Editor(plan);
      double[] millis = new double[40];
      try (Results results = new Results(editor, home, 1)) {
        home.runUntil(() -> !results.outdated().get());
        for (int i = 0; i < millis.length; i++) {
          Stopwatch watch = new Stopwatch();
          new ItemEdits(editor).drag(Item.surface(0), new Vec3(11.95 - 0.05 * i, 13.87, 2.2));
          home.runUntil(() -> !results.outdated().get());
          millis[i] = 1000 * watch.seconds();
        }
      }
      Benchmarks.print(
          "office, %d walls: drag to result, median %.0f ms",
          walls, Benchmarks.quantile(millis, 0.5));
      Solution solution =
          Evaluator.evaluate(plan.withSolver(solver -> solver.withStarts(1)), 1).first().solution();
      for (Quantity quantity : Quantity.values()) {
        int threads = Runtime.getRuntime().availableProcessors();
        Stopwatch watch = new Stopwatch();
        Coverage coverage = Coverage.of(plan, quantity, () -> solution);
        coverage.map(coverage.floor().cells(32), threads, Cancellation.NEVER);
        double coarse = watch.seconds();
        coverage.map(new Cells(coverage.floor().area(), 200, 200), threads, Cancellation.NEVER);
        Benchmarks.print(
            "  %s map: coarse after %.2f s, 200 × 200 after %.2f s",
            quantity.key(), coarse, watch.seconds());
      }
    }
  }
}
