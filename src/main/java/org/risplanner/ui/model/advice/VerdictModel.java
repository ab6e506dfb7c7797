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
import org.risplanner.ui.model.results.BackgroundModel;
import org.risplanner.ui.model.results.ResultsModel;

/**
 * Keeps a verdict on the finished result. It grows in steps, since its range and its alternatives
 * take seconds. The result is the first step, the comparison with no surfaces and with what is
 * switched off.
 */
public final class VerdictModel extends BackgroundModel<Verdict> {
  /** The longer steps wait so long, to leave the processor to the map and to the next edit. */
  private static final long PAUSE_NANOS = 2_000_000_000;

  private final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");
  private final ReadOnlyObjectWrapper<OptionalInt> helpedByFairness =
      new ReadOnlyObjectWrapper<>(OptionalInt.empty());
  private @Nullable Plan judged;

  public VerdictModel(PlanEditor editor, ResultsModel results, Executor uiThread, Task shared) {
    super(editor, uiThread, shared);

    results.follow(() -> follow(results));
    editor.unlabelled().subscribe(plan -> follow(results));
  }

  private void follow(ResultsModel results) {
    Plan plan = editor.plan();
    if (judged != null && !judged.withoutAlternatives().equals(plan.withoutAlternatives())) {
      judged = null;
      text.set("");
      discard();
    }
    Evaluation solved = results.complete().orElse(null);
    if (solved != null && judged == null) {
      judged = plan;
      job.start(run -> judge(solved.withPlan(plan), run));
    }
  }

  /** Empty while the plan has no finished result. */
  public ReadOnlyStringProperty text() {
    return text.getReadOnlyProperty();
  }

  /**
   * A user whom a fair objective would serve. It outlasts an edit until the next result is judged.
   */
  public ReadOnlyObjectProperty<OptionalInt> helpedByFairness() {
    return helpedByFairness.getReadOnlyProperty();
  }

  private void judge(Evaluation solved, BackgroundJob.Run run) {
    Plan plan = solved.plan();
    Task task = run.task().withThreads(1).quiet();
    Consumer<Verdict> show = verdict -> run.post(text::set, VerdictText.of(verdict, plan));
    Verdict first = Verdict.brief(plan, task).withOutage(plan, task);
    show.accept(first);
    run.post(() -> result.set(first));
    run.post(helpedByFairness::set, FairnessAdvice.userHelped(solved, task));
    for (int i = 0; i < 40 && !task.stopped(); i++) {
      LockSupport.parkNanos(PAUSE_NANOS / 40);
    }
    Verdict spared = first.withRemovals(plan, task);
    show.accept(spared);
    Verdict ranged = spared.withRange(plan, task);
    show.accept(ranged);
    show.accept(ranged.withRemedies(plan, task));
  }
}
