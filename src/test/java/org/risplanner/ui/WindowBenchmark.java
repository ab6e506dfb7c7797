package org.risplanner.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.risplanner.benchmark.Benchmarks;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.ui.model.ScriptedDialogs;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.editing.ItemEdits;
import org.testfx.util.WaitForAsyncUtils;

/** The real window at 1280 × 720: how fast it follows a drag, and its heap after many edits. */
public final class WindowBenchmark {
  private static final Plan PLAN = Examples.twoSurfaces();

  private WindowBenchmark() {}

  public static void run() throws Exception {
    Path recent = Files.createTempFile("recent", ".txt");
    recent.toFile().deleteOnExit();
    CompletableFuture<Session> started = new CompletableFuture<>();
    Platform.startup(
        () -> {
          Stage stage = new Stage();
          stage.setWidth(1280);
          stage.setHeight(720);
          Session session =
              Session.start(
                  PLAN, null, new ScriptedDialogs(), new RecentFiles(recent), Platform::runLater);
          new MainWindow(stage, session, Platform.isSupported(ConditionalFeature.SCENE3D))
              .show(() -> started.complete(session));
        });
    Session session = started.get();
    edit(session, 0, 300, 1);
    long start = System.nanoTime();
    edit(session, 300, 600, 1);
    Benchmarks.print(
        "window: %.1f frames a second, each with an edit and its result",
        300 / ((System.nanoTime() - start) / 1e9));
    edit(session, 600, 10_000, 10);
    Benchmarks.print("window: heap after 10,000 edits %.0f MB", Benchmarks.heapMegabytes());
  }

  /** Makes so many edits in each frame, each its own undo step but the last. */
  private static void edit(Session session, int from, int to, int perFrame) throws Exception {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    WaitForAsyncUtils.asyncFx(
        () ->
            new AnimationTimer() {
              private int step = from;

              @Override
              public void handle(long now) {
                for (int i = 0; i < perFrame; i++) {
                  if (perFrame > 1) {
                    session.editor().finish();
                  }
                  new ItemEdits(session.editor())
                      .drag(Item.surface(0), Benchmarks.dragged(PLAN, Item.surface(0), step++));
                }
                if (step >= to) {
                  stop();
                  done.complete(true);
                }
              }
            }.start());
    done.get();
  }
}
