package org.risplanner.benchmark;

import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import org.risplanner.ui.model.TestUiThread;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.ResultsModel;

/** From an edit to its result, through the editor and the background service. */
final class LiveBenchmark {
  private LiveBenchmark() {}

  static void run() throws InterruptedException {
    measure("two-surfaces", 2000);
    measure("large-panels", 100);
  }

  private static void measure(String example, int edits) throws InterruptedException {
    Plan plan = Examples.named(example);
    TestUiThread uiThread = new TestUiThread();
    PlanEditor editor = new PlanEditor(plan);
    try (ResultsModel results = new ResultsModel(editor, uiThread, Task.on(1))) {
      uiThread.runUntil(() -> !results.outdated().get());
      double[] millis = new double[edits];
      for (int i = 0; i < edits; i++) {
        long start = System.nanoTime();
        new ItemEdits(editor).drag(Item.surface(0), Benchmarks.dragged(plan, Item.surface(0), i));
        uiThread.runUntil(() -> !results.outdated().get());
        millis[i] = (System.nanoTime() - start) / 1e6;
      }
      double preview = results.latest().get().first().solution().rates().sumRate();
      long start = System.nanoTime();
      editor.finish();
      uiThread.runUntil(() -> results.complete().isPresent());
      Benchmarks.print(
          "%s: edit to result, median %.1f ms, 95th percentile %.1f ms; all realizations %.1f s after release; last preview %.2f, first realization at rest %.2f bit/s/Hz",
          example,
          Benchmarks.quantile(millis, 0.5),
          Benchmarks.quantile(millis, 0.95),
          (System.nanoTime() - start) / 1e9,
          preview,
          results.latest().get().first().solution().rates().sumRate());
    }
  }
}
