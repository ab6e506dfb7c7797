package org.risplanner.benchmark;

import java.util.List;
import org.risplanner.analysis.Evaluation;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;
import org.risplanner.ui.model.TestUiThread;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.CoverageMapModel;
import org.risplanner.ui.model.results.MapLayer;
import org.risplanner.ui.model.results.ResultsModel;
import org.risplanner.ui.model.results.ZonesModel;

/**
 * From a drag on the first example to its share and its map, and from the release to their final
 * values.
 */
final class ZoneBenchmark {
  private ZoneBenchmark() {}

  static void run() throws InterruptedException {
    for (Plan plan :
        List.of(
            Examples.first(),
            BuiltInLessons.named("beam-or-room")
                .withSolver(solver -> solver.withObjective(Objective.COVERAGE)))) {
      drags(plan, plan.layout().items().subList(0, 1 + plan.layout().surfaces().size()));
    }
  }

  static void drags(Plan plan, List<Item> items) throws InterruptedException {
    TestUiThread uiThread = new TestUiThread();
    PlanEditor editor = new PlanEditor(plan);
    Task task = Task.on(Runtime.getRuntime().availableProcessors());
    try (ResultsModel results = new ResultsModel(editor, uiThread, task)) {
      ZonesModel zones = new ZonesModel(editor, results, uiThread, task);
      CoverageMapModel maps = new CoverageMapModel(editor, results, uiThread);
      maps.restart();
      results.request();
      uiThread.runUntil(
          () -> results.complete().isPresent() && isFinal(zones) && !maps.job().running().get());
      for (Item item : items) {
        double[][] millis = new double[2][20];
        Vec3 start = editor.plan().layout().positionOf(item);
        for (int i = 0; i < millis[0].length; i++) {
          ZonesModel.Checked share = zones.result().get();
          Stopwatch watch = new Stopwatch();
          new ItemEdits(editor).drag(item, start.plus(new Vec3(0.02 * (i + 1), 0, 0)));
          uiThread.runUntil(() -> !results.outdated().get());
          millis[0][i] = 1000 * watch.seconds();
          uiThread.runUntil(
              () ->
                  !zones.result().get().equals(share)
                      && maps.result().get().plan().equals(editor.plan()));
          millis[1][i] = 1000 * watch.seconds();
        }
        double drafted = zones.result().get().check().share();
        Stopwatch watch = new Stopwatch();
        editor.finish();
        uiThread.runUntil(() -> isFinal(zones));
        double checked = watch.seconds();
        uiThread.runUntil(() -> results.latest().get().stage() != Evaluation.Stage.PREVIEW);
        MapLayer last = maps.result().get();
        uiThread.runUntil(() -> !maps.result().get().equals(last) || !maps.job().running().get());
        double mapped = watch.seconds();
        uiThread.runUntil(() -> results.complete().isPresent() && !maps.job().running().get());
        Benchmarks.print(
            "%s model, drag of %s: phases after %.0f ms, share and map after %.0f ms (medians); %.1f %% in the drag, %.1f %% after %.1f s; its map after %.1f s, and everything after %.1f s",
            plan.model().key(),
            Texts.name(item),
            Benchmarks.quantile(millis[0], 0.5),
            Benchmarks.quantile(millis[1], 0.5),
            100 * drafted,
            100 * zones.result().get().check().share(),
            checked,
            mapped,
            watch.seconds());
      }
    }
  }

  private static boolean isFinal(ZonesModel zones) {
    return zones.result().get() != null && !zones.result().get().draft();
  }
}
