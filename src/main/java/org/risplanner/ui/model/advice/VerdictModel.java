package org.risplanner.ui.model.advice;

import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.comparison.FairnessAdvice;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.analysis.Evaluation;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.VerdictText;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.ResultsModel;

/**
 * Keeps a verdict on the finished result. It grows in steps, since its range and its alternatives
 * take seconds.
 */
public final class VerdictModel {
  /** The longer steps wait so long, to leave the processor to the map and to the next edit. */
  private static final long PAUSE_NANOS = 2_000_000_000;

  private final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");
  private final ReadOnlyObjectWrapper<@Nullable Verdict> brief = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<OptionalInt> helpedByFairness =
      new ReadOnlyObjectWrapper<>(OptionalInt.empty());
  private final BackgroundJob job;
  private @Nullable Plan judged;

  public VerdictModel(PlanEditor editor, ResultsModel results, Executor uiThread, Task shared) {
    job = new BackgroundJob(uiThread, shared, editor.message()::set);
    Runnable follow =
        () -> {
          if (judged != null
              && !judged.withoutAlternatives().equals(editor.plan().withoutAlternatives())) {
            job.abandon();
            judged = null;
            text.set("");
            brief.set(null);
          }
          results
              .complete()
              .filter(result -> judged == null)
              .ifPresent(
                  result -> {
                    judged = editor.plan();
                    Evaluation present = result.withPlan(editor.plan());
                    job.start(run -> judge(present, run));
                  });
        };
    results.latest().subscribe(result -> follow.run());
    results.outdated().subscribe(outdated -> follow.run());
    editor.unlabelled().subscribe(plan -> follow.run());
  }

  public BackgroundJob job() {
    return job;
  }

  /** Empty while the plan has no finished result. */
  public ReadOnlyStringProperty text() {
    return text.getReadOnlyProperty();
  }

  /** The comparison with no surfaces; null while the plan has no finished result. */
  public ReadOnlyObjectProperty<@Nullable Verdict> brief() {
    return brief.getReadOnlyProperty();
  }

  /**
   * A user whom a fair objective would serve. It outlasts an edit until the next result is judged.
   */
  public ReadOnlyObjectProperty<OptionalInt> helpedByFairness() {
    return helpedByFairness.getReadOnlyProperty();
  }

  private void judge(Evaluation result, BackgroundJob.Run run) {
    Plan plan = result.plan();
    Task task = run.task().withThreads(1).quiet();
    Consumer<Verdict> show =
        verdict -> {
          String words = VerdictText.of(verdict, plan);
          run.post(() -> text.set(words));
        };
    Verdict first = Verdict.brief(plan, task);
    show.accept(first);
    run.post(() -> brief.set(first));
    OptionalInt helped = FairnessAdvice.userHelped(result, task);
    run.post(() -> helpedByFairness.set(helped));
    for (int i = 0; i < 40 && !task.stopped(); i++) {
      LockSupport.parkNanos(PAUSE_NANOS / 40);
    }
    Verdict ranged = first.withRange(plan, task);
    show.accept(ranged);
    show.accept(ranged.withRemedies(plan, task));
  }
}
