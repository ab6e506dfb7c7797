package org.risplanner.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.advisor.comparison.FairnessAdvice;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Evaluator;
import org.risplanner.beamforming.alternating.AlgorithmOneUpdates;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.Table;
import org.risplanner.task.Task;
import org.risplanner.ui.model.results.AlgorithmStepModel;

class LessonsAndHintsTest {
  @TempDir Path folder;
  private final TestUiThread ui = new TestUiThread();
  private final ScriptedDialogs dialogs = new ScriptedDialogs();

  private Session start(Plan plan) {
    return Session.start(plan, null, dialogs, new RecentFiles(folder.resolve("recent.txt")), ui);
  }

  @Test
  void aFinishedLessonIsRememberedAndTheNextOpensWithoutAQuestion() throws InterruptedException {
    try (Session session = start(BuiltInLessons.named("square-law"))) {
      session.editor().edit("", plan -> plan.attachments().lesson().answered(plan));
      session.lessons().finish();
      session.lessons().start(1);
      assertThat(session.editor().plan()).isEqualTo(BuiltInLessons.named("middle"));
      assertThat(dialogs.questions).isEmpty();
      session.editor().edit("", plan -> plan.withName("My own"));
      session.lessons().start(2);
      assertThat(dialogs.questions).hasSize(1);
      assertThat(session.editor().plan().name()).isEqualTo("My own");
    }
    try (Session later = start(BuiltInLessons.named("middle"))) {
      ui.runUntil(() -> !later.lessons().finished().isEmpty());
      assertThat(later.lessons().finished()).containsExactly("square-law");
    }
  }

  @Test
  void theStepperSaysWhatChangedAndGoesBackAndOnAgain() throws InterruptedException {
    try (Session session =
        start(Examples.twoSurfaces().withBaseStation(station -> station.withPowerDbm(0)))) {
      AlgorithmStepModel stepper = session.stepper();
      stepper.open().set(true);
      List<AlgorithmOneUpdates.Step> steps = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        if (i > 0) {
          stepper.advance();
        }
        ui.runUntil(() -> stepper.step().get() != null && !steps.contains(stepper.step().get()));
        steps.add(stepper.step().get());
      }
      assertThat(stepper.change().get())
          .startsWith("The phases turn by ")
          .contains(
              Table.figure(steps.get(2).solution().rates().sumRate(), 4)
                  + " to "
                  + Table.figure(steps.get(3).solution().rates().sumRate(), 4));
      stepper.back();
      stepper.back();
      assertThat(stepper.step().get()).isSameAs(steps.get(1));
      ui.runUntil(
          () ->
              session.results().latest().get().first().solution().equals(steps.get(1).solution()));
      stepper.advance();
      ui.runUntil(() -> !stepper.step().get().equals(steps.get(1)));
      assertThat(stepper.step().get()).isSameAs(steps.get(2));
    }
  }

  @Test
  void fairnessIsAdvisedOnlyWhereItServesSomeone() {
    Evaluation crowded = Evaluator.evaluate(BuiltInLessons.named("fairness"), 1);
    assertThat(
            crowded
                .averages()
                .userRate(FairnessAdvice.userHelped(crowded, Task.on(1)).orElseThrow()))
        .isLessThan(0.001);
    Evaluation cutOff =
        Evaluator.evaluate(
            PlanFiles.parse(
                """
        {"format": 1, "model": "site", "surfaces": [], "ricianFactor": "infinite",
         "baseStation": {"position": [0, 0, 2]},
         "users": [{"position": [2, 0, 1]}, {"position": [8, 0, 1]}],
         "walls": [{"from": [5, -9], "to": [5, 9], "material": "metal"}]}
        """),
            1);
    assertThat(cutOff.averages().unservedShare(1)).isOne();
    assertThat(FairnessAdvice.userHelped(cutOff, Task.on(1))).isEmpty();
  }
}
