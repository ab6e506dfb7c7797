package org.risplanner.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.risplanner.Child;
import org.risplanner.Main;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;
import org.risplanner.ui.model.TestUiThread;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.ResultsModel;

/**
 * Importing a town, and dragging a panel along one of its streets. The variable BENCHMARK_MAP may
 * name a real map.
 */
final class ImportBenchmark {
  private ImportBenchmark() {}

  /** 7 × 7 blocks of four buildings of eight corners, over 500 m. */
  private static String town() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("<osm>");
    double[][] corners = {
      {0, 0}, {25, 0}, {25, 10}, {25, 25}, {14, 25}, {14, 19}, {6, 19}, {0, 25}
    };
    for (int building = 0; building < 196; building++) {
      int block = building / 4;
      StringBuilder way = new StringBuilder("<way id='" + building + "'>");
      for (int i = 0; i <= corners.length; i++) {
        double x = 72 * (block % 7) + 25 * (building % 2) + corners[i % 8][0];
        double y = 72 * (block / 7) + 25 * (building / 2 % 2) + corners[i % 8][1];
        text.append(
            i == 8
                ? ""
                : "<node id='%d' lat='%s' lon='%s'/>"
                    .formatted(8 * building + i, (y + 0.1 * x) / 111_000, x / 111_000));
        way.append("<nd ref='").append(8 * building + i % 8).append("'/>");
      }
      text.append(way)
          .append("<tag k='building' v='yes'/><tag k='height' v='")
          .append(10 + random.nextInt(25))
          .append("'/></way>");
    }
    return text + "</osm>";
  }

  static void run() throws Exception {
    Path folder = Files.createTempDirectory("import");
    String given = System.getenv("BENCHMARK_MAP");
    Path map =
        given != null ? Path.of(given) : Files.writeString(folder.resolve("town.osm"), town());
    Path out = folder.resolve("plan.json");
    // As the launcher starts it.
    List<String> options = List.of("-XX:TieredStopAtLevel=1");
    double seconds =
        Benchmarks.seconds(5, 0, Child.of(options, Main.class, "import", map, "--out", out));
    Plan imported = PlanFiles.read(out);
    Benchmarks.print(
        "%s, %d walls: the import command takes %.2f s",
        map.getFileName(), imported.layout().walls().size(), seconds);
    Plan plan = SiteEdits.setSurfaceCount(imported, 1, false);
    TestUiThread uiThread = new TestUiThread();
    PlanEditor editor = new PlanEditor(plan);
    try (ResultsModel results =
        new ResultsModel(editor, uiThread, Task.on(Runtime.getRuntime().availableProcessors()))) {
      uiThread.runUntil(() -> !results.outdated().get());
      Vec3 start = plan.layout().positionOf(Item.surface(0));
      Vec3 way = plan.layout().usersCentre().minus(start).withZ(0);
      double[] millis = new double[60];
      for (int i = 0; i < millis.length; i++) {
        Stopwatch watch = new Stopwatch();
        new ItemEdits(editor).drag(Item.surface(0), start.plus(way.times((i + 1) / 70.0)));
        uiThread.runUntil(() -> !results.outdated().get());
        millis[i] = 1000 * watch.seconds();
      }
      Stopwatch watch = new Stopwatch();
      editor.finish();
      uiThread.runUntil(() -> results.complete().isPresent());
      Benchmarks.print(
          "  a panel dragged %.0f m along the street: result after %.0f ms (median), %.0f ms (95th percentile); at rest %.1f s",
          way.length() * 6 / 7,
          Benchmarks.quantile(millis, 0.5),
          Benchmarks.quantile(millis, 0.95),
          watch.seconds());
    }
    Benchmarks.delete(folder);
  }
}
