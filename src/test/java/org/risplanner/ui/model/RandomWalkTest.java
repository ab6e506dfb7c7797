package org.risplanner.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.analysis.Evaluator;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Plan;
import org.risplanner.ui.model.common.BackgroundJob;

class RandomWalkTest {
  @TempDir Path folder;

  @Test
  void twoThousandStepsEndWithAFreshSolvesResult() throws InterruptedException {
    TestUiThread uiThread = new TestUiThread();
    ScriptedDialogs dialogs = new ScriptedDialogs();
    dialogs.file = folder.resolve("walk.json");
    List<String> messages = new ArrayList<>();
    try (Session session =
        Session.start(
            Examples.twoSurfaces().withSampling(sampling -> sampling.withRealizations(2)),
            null,
            dialogs,
            new RecentFiles(folder.resolve("recent.txt")),
            uiThread)) {
      session.editor().message().subscribe(message -> messages.add(message));
      session.results().failure().subscribe(failure -> messages.add(failure));
      session.advice().result().subscribe(answer -> messages.add(String.valueOf(answer)));
      session.proceed();
      RandomWalk walk = new RandomWalk(session, 2);
      for (int step = 0; step < 2000; step++) {
        walk.step();
        // Most steps overtake the work in the background, and some wait for its preview.
        if (step % 100 == 0) {
          uiThread.runUntil(
              () ->
                  !session.results().outdated().get()
                      || session.results().stopped().get()
                      || !session.results().failure().get().isEmpty());
        }
        uiThread.runWaiting();
      }
      walk.rest();
      uiThread.runUntil(
          () ->
              session.results().complete().isPresent()
                  || !session.results().failure().get().isEmpty());
      assertThat(session.results().failure().get()).isEmpty();
      Plan plan = session.editor().plan();
      assertThat(session.results().complete().orElseThrow().averages().sumRates())
          .isEqualTo(Evaluator.evaluate(plan, 1).averages().sumRates());
      assertThat(session.document().save()).isTrue();
      assertThat(PlanFiles.read(dialogs.file)).isEqualTo(plan);
    }
    assertThat(dialogs.errors).isEmpty();
    assertThat(
            messages.stream()
                .distinct()
                .filter(message -> message.contains("Something went wrong")))
        .isEmpty();
  }

  @Test
  void aFailureInTheBackgroundIsShownAndLaterWorkRuns() throws InterruptedException {
    TestUiThread uiThread = new TestUiThread();
    List<String> heard = new ArrayList<>();
    BackgroundJob job = new BackgroundJob(uiThread, heard::add);
    for (Consumer<BackgroundJob.Run> work :
        List.<Consumer<BackgroundJob.Run>>of(
            run -> {
              throw new IllegalStateException("broken");
            },
            run -> {
              throw new OutOfMemoryError();
            },
            run -> run.post(() -> heard.add("done")))) {
      job.start(work);
      uiThread.runUntil(() -> !job.running().get());
    }
    assertThat(heard)
        .satisfiesExactly(
            first -> assertThat(first).contains("broken"),
            second -> assertThat(second).contains("Out of memory"),
            third -> assertThat(third).isEqualTo("done"));
  }
}
