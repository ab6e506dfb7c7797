package org.risplanner.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.risplanner.Child;
import org.risplanner.Main;
import org.risplanner.io.FuzzTest;

/** Whole processes: to the first result on screen, to a report, and to a refusal. */
public final class StartBenchmark {
  private StartBenchmark() {}

  static void run() throws Exception {
    Path folder = Files.createTempDirectory("benchmark");
    Path plan = folder.resolve("plan.json");
    OpeningBenchmark.run(folder);

    double slowest = 0;
    for (String text : FuzzTest.oversized().values()) {
      slowest =
          Math.max(
              slowest,
              Benchmarks.seconds(
                  1,
                  2,
                  Child.of(
                      List.of("-Xmx256m"), Main.class, "solve", Files.writeString(plan, text))));
    }
    Benchmarks.print("slowest refusal of an oversized plan: %.2f s", slowest);
    Benchmarks.delete(folder);
  }
}
