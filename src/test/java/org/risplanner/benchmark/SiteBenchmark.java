package org.risplanner.benchmark;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.beamforming.Solution;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Control;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;
import org.risplanner.ui.model.TestUiThread;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.ResultsModel;

/** From a drag to its result, to the mean at rest and to the maps, in buildings large and small. */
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
            layout.withWalls(
                Stream.concat(layout.walls().stream(), screens).limit(walls).toList()));
  }

  static void run() throws InterruptedException {
    measure(
        "warming up",
        Examples.named("office")
            .withBaseStation(station -> station.withPosition(new Vec3(3, 6, 2.5))));
    measure("office", Examples.named("office"));
    measure(
        "office, fixed control, 16 subcarriers",
        Examples.named("office")
            .withRadio(radio -> radio.withSubcarriers(16))
            .withSolver(solver -> solver.withControl(Control.FIXED)));
    measure("z-corridor", Examples.named("z-corridor"));
    measure("office, 200 walls", office(200));
    measure(
        "office, 2,000 walls, site model",
        office(2000).withModel(Model.SITE).withLayout(layout -> Allocation.setTotal(layout, 2048)));
  }

  private static void measure(String name, Plan plan) throws InterruptedException {
    drags(name, plan, List.of(Item.surface(0), Item.user(0), Item.BASE_STATION));
    maps(name, plan);
  }

  static void drags(String name, Plan plan, List<Item> items) throws InterruptedException {
    TestUiThread uiThread = new TestUiThread();
    PlanEditor editor = new PlanEditor(plan);
    int threads = Runtime.getRuntime().availableProcessors();
    try (ResultsModel results = new ResultsModel(editor, uiThread, Task.on(threads))) {
      uiThread.runUntil(() -> !results.outdated().get());
      for (Item item : items) {
        double[] millis = new double[30];
        for (int i = 0; i < millis.length; i++) {
          Stopwatch watch = new Stopwatch();
          new ItemEdits(editor)
              .drag(item, plan.layout().positionOf(item).plus(new Vec3(-0.02 * (i + 1), 0, 0)));
          uiThread.runUntil(() -> !results.outdated().get());
          millis[i] = 1000 * watch.seconds();
        }
        Stopwatch watch = new Stopwatch();
        editor.finish();
        uiThread.runUntil(() -> results.complete().isPresent());
        Benchmarks.print(
            "%s, drag of %s: result after %.0f ms (median), mean of %d realizations after %.1f s, heap %.0f MB",
            name,
            Texts.name(item),
            Benchmarks.quantile(millis, 0.5),
            plan.realizations(),
            watch.seconds(),
            Benchmarks.heapMegabytes());
      }
    }
  }

  static void maps(String name, Plan plan) {
    int threads = Runtime.getRuntime().availableProcessors();
    Solution solution =
        Evaluator.evaluate(plan.withSampling(sampling -> sampling.withRealizations(1)), 1)
            .first()
            .solution();
    for (CoverageQuantity quantity :
        List.of(CoverageQuantity.RATE, CoverageQuantity.POWER, CoverageQuantity.SNR)) {
      Stopwatch watch = new Stopwatch();
      Coverage coverage = Coverage.of(plan, quantity, () -> solution);
      coverage.map(coverage.floor().cells(Coverage.finestCells(plan)), Task.on(threads));
      Benchmarks.print(
          "%s, %s map: %d cells across in %.2f s",
          name, quantity.key(), Coverage.finestCells(plan), watch.seconds());
    }
  }
}
