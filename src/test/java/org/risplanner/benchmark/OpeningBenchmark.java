package org.risplanner.benchmark;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.risplanner.task.Stopwatch;

/**
 * Starts the planner as a user does, and watches the screen's own pixels. It needs a screen of 1920
 * × 1080 with nothing else on it, where the window's parts have known places.
 */
final class OpeningBenchmark {
  private static final int RUNS = 9;

  /** Through the sum rate's digits, above the dots that stand there before a result. */
  private static final Rectangle RATE = new Rectangle(1548, 104, 110, 1);

  /** Through the names of the menus. */
  private static final Rectangle MENUS = new Rectangle(10, 22, 360, 1);

  private OpeningBenchmark() {}

  static void run(Path settings) throws Exception {
    if (!Toolkit.getDefaultToolkit().getScreenSize().equals(new Dimension(1920, 1080))) {
      throw new IllegalStateException("The benchmark \"start\" needs a screen of 1920 × 1080.");
    }
    measure(settings, "./risplanner");
    // A jar with a new date has no archive, as after a build.
    measure(settings, "bash", "-c", "touch target/risplanner.jar; exec ./risplanner");
    measure(settings, "java", "-jar", "target/risplanner.jar");
  }

  private static void measure(Path settings, String... command) throws Exception {
    ProcessBuilder planner = new ProcessBuilder(command).inheritIO();
    planner.environment().put("XDG_CONFIG_HOME", settings.toString());
    double[] rate = new double[RUNS];
    double[] controls = new double[RUNS];
    // One more run comes first, since it may have to build the jar and its class archive.
    for (int run = -1; run < RUNS; run++) {
      Robot screen = new Robot();
      Stopwatch watch = new Stopwatch();
      Process process = planner.start();
      try {
        rate[Math.max(0, run)] = awaitText(screen, RATE, process, watch);
        controls[Math.max(0, run)] = awaitText(screen, MENUS, process, watch);
      } finally {
        if (run >= 0) {
          process.descendants().forEach(ProcessHandle::destroyForcibly);
        }
        process.destroyForcibly().waitFor();
      }
      // The first run leaves the archive to be made in the background.
      Thread.sleep(run < 0 ? 30_000 : 500);
    }
    Benchmarks.print(
        "%s: first result on screen %.2f s (%.2f to %.2f), all controls %.2f s",
        String.join(" ", command),
        Benchmarks.quantile(rate, 0.5),
        Benchmarks.quantile(rate, 0),
        Benchmarks.quantile(rate, 1),
        Benchmarks.quantile(controls, 0.5));
  }

  /** The time at which the line first has both dark and light pixels. */
  private static double awaitText(Robot screen, Rectangle line, Process process, Stopwatch watch)
      throws InterruptedException {
    while (process.isAlive() && watch.seconds() < 600) {
      IntSummaryStatistics greens =
          Arrays.stream(
                  screen.createScreenCapture(line).getRGB(0, 0, line.width, 1, null, 0, line.width))
              .map(pixel -> (pixel >> 8) & 0xff)
              .summaryStatistics();
      if (greens.getMin() < 110 && greens.getMax() > 200) {
        return watch.seconds();
      }
      Thread.sleep(20);
    }
    throw new IllegalStateException("No text appeared at " + line);
  }
}
