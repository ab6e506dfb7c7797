package org.risplanner.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.stage.Window;
import org.risplanner.Child;
import org.risplanner.Main;
import org.risplanner.analysis.Workers;
import org.risplanner.io.FuzzTest;
import org.risplanner.io.PlanFiles;
import org.risplanner.plan.Examples;

/** Whole processes: to the first result on screen, to a report, and to a refusal. */
public final class StartBenchmark {
  private StartBenchmark() {}

  /** Opens the window as the planner does, and ends once a frame has shown a rate. */
  public static void main(String[] arguments) {
    Workers.daemon(
            () -> {
              while (true) {
                LockSupport.parkNanos(50_000_000);
                if (Thread.getAllStackTraces().keySet().stream()
                    .anyMatch(thread -> thread.getName().equals("live-evaluator"))) {
                  Platform.runLater(StartBenchmark::watch);
                  return;
                }
              }
            },
            "watch")
        .start();
    Main.main(arguments);
  }

  private static void watch() {
    new AnimationTimer() {
      private int frames;

      @Override
      public void handle(long now) {
        if (((Label) Window.getWindows().get(0).getScene().lookup("#sum-rate"))
                .getText()
                .matches("[\\d.]+")
            && ++frames > 2) {
          Runtime.getRuntime().halt(0);
        }
      }
    }.start();
  }

  static void run() throws Exception {
    Path folder = Files.createTempDirectory("benchmark");
    Path plan = folder.resolve("plan.json");
    Benchmarks.print(
        "first result on screen: %.2f s",
        Benchmarks.seconds(5, 0, Child.of(List.of("-Duser.home=" + folder), StartBenchmark.class)));
    PlanFiles.write(Examples.named("office"), plan);
    for (String name : List.of("report.pdf", "report.html")) {
      Benchmarks.print(
          "office %s: %.1f s",
          name, ScalingBenchmark.process(3, "report", plan, "--out", folder.resolve(name)));
    }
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
