package org.risplanner.ui.model.results;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.LiveEvaluator;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.LongWork;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** Keeps the background service on the editor's plan, and holds what comes back. */
public final class ResultsModel implements AutoCloseable {
  private final PlanEditor editor;
  private final Executor uiThread;
  private final LiveEvaluator service;
  private final Queue<Runnable> arrivals = new ConcurrentLinkedQueue<>();
  private final ReadOnlyObjectWrapper<@Nullable Evaluation> latest = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<@Nullable Averages> pinned = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");
  private final ReadOnlyBooleanWrapper outdated = new ReadOnlyBooleanWrapper(true);
  private final SumRateHistory history = new SumRateHistory();
  private final ReadOnlyBooleanWrapper stopped = new ReadOnlyBooleanWrapper();
  private final SettlingWork settling = new SettlingWork(this::stop);
  private Plan pinnedPlan;
  private @Nullable Evaluation newest;
  private @Nullable Evaluation instead;

  /** Begins with a preview alone. {@code uiThread} runs work on the thread that owns the editor. */
  public ResultsModel(PlanEditor editor, Executor uiThread, Task shared) {
    this.editor = editor;
    this.uiThread = uiThread;
    pinnedPlan = editor.plan();
    service =
        new LiveEvaluator(
            shared,
            new LiveEvaluator.Listener() {
              @Override
              public void evaluated(Evaluation evaluation) {
                deliver(() -> receive(evaluation));
              }

              @Override
              public void settling(double share) {
                uiThread.execute(() -> settling.update(share));
              }

              @Override
              public void failed(Plan plan, Throwable cause) {
                deliver(
                    () -> {
                      if (plan.solvesLike(editor.plan())) {
                        failure.set(Texts.describe(cause));
                      }
                    });
              }
            });
    service.submit(editor.plan(), LiveEvaluator.Pace.GLIMPSE);

    editor.planProperty().subscribe(this::edited);
    editor.moving().subscribe((before, moving) -> dragChanged(moving));
  }

  private void edited(Plan before, Plan plan) {
    if (before.solvesLike(plan)) {
      show();
    } else {
      request();
    }
  }

  /** A pause in the drag has already set off the full solve, which need not start again. */
  private void dragChanged(boolean moving) {
    if (!moving
        && (outdated.get() || newest == null || newest.stage() == Evaluation.Stage.PREVIEW)) {
      request();
    }
  }

  /** The newest result, which may be of an older plan; null before the first. */
  public ReadOnlyObjectProperty<@Nullable Evaluation> latest() {
    return latest.getReadOnlyProperty();
  }

  /** Runs {@code update} now, and whenever the result changes or becomes outdated or current. */
  public void follow(Runnable update) {
    Changes.follow(update, latest(), outdated());
  }

  /** The solving of all realizations. */
  public LongWork settling() {
    return settling;
  }

  /** True from when the user stops that until the next {@link #request}. */
  public ReadOnlyBooleanProperty stopped() {
    return stopped.getReadOnlyProperty();
  }

  private void stop() {
    stopped.set(true);
    service.submit(editor.plan(), LiveEvaluator.Pace.GLIMPSE);
  }

  /** True while the newest result is not of the editor's plan. */
  public ReadOnlyBooleanProperty outdated() {
    return outdated.getReadOnlyProperty();
  }

  /** Why the editor's plan has no result; empty if nothing failed. */
  public ReadOnlyStringProperty failure() {
    return failure.getReadOnlyProperty();
  }

  /** The pinned plan's rates so far; null before its first. */
  public ReadOnlyObjectProperty<@Nullable Averages> pinned() {
    return pinned.getReadOnlyProperty();
  }

  /** Changes just before {@link #latest} does. */
  public SumRateHistory history() {
    return history;
  }

  public boolean isPinned(Plan plan) {
    return plan.solvesLike(pinnedPlan);
  }

  public Objective pinnedObjective() {
    return pinnedPlan.solver().objective();
  }

  /** The finished result of the editor's plan, once there is one. */
  public Optional<Evaluation> complete() {
    // A listener may hear of an edit before this model has.
    return Optional.ofNullable(latest.get())
        .filter(
            result ->
                !outdated.get()
                    && result.plan().solvesLike(editor.plan())
                    && result.stage() == Evaluation.Stage.COMPLETE);
  }

  /** Shows another result of the editor's plan in place of its own; null goes back. */
  void showInstead(@Nullable Evaluation other) {
    if (other != null || instead != null) {
      instead = other;
      deliver(() -> {});
    }
  }

  /** Makes the editor's plan the one that later plans are compared with. */
  public void pin() {
    pinnedPlan = editor.plan();
    pinned.set(null);
    if (newest != null) {
      notePinned(newest);
    }
  }

  /**
   * Goes back to the pinned plan, as an edit that can be undone. What has no effect on the result
   * stays as it is now, but a drawing and a survey go with their walls.
   */
  public void restorePinned() {

    Plan now = editor.plan();
    Attachments kept = now.attachments();
    boolean sameWalls =
        now.layout().walls().equals(pinnedPlan.layout().walls())
            && now.environment().equals(pinnedPlan.environment());
    UnaryOperator<Attachments> merge =
        then ->
            sameWalls
                ? kept
                : kept.withFloorPlan(then.floorPlan())
                    .withSurvey(then.survey())
                    .withCredit(then.credit());
    editor.edit(
        Texts.get("results.restore"),
        old -> pinnedPlan.withName(now.name()).withAttachments(merge));
  }

  /** Forgets the history and pins the editor's plan, as when it has just been opened. */
  public void restart() {
    history.clear();
    pin();
    request();
  }

  @Override
  public void close() {
    service.close();
  }

  /** Asks for the result of the editor's plan. */
  public void request() {
    stopped.set(false);
    failure.set("");
    markOutdated();
    service.submit(
        editor.plan(),
        editor.moving().get() ? LiveEvaluator.Pace.MOVING : LiveEvaluator.Pace.RESTING);
  }

  /** Of the results that pile up while the window is busy, the views see only the last. */
  private void deliver(Runnable arrival) {
    arrivals.add(arrival);
    uiThread.execute(
        () -> {
          for (Runnable next = arrivals.poll(); next != null; next = arrivals.poll()) {
            next.run();
          }
          show();
        });
  }

  private void show() {
    Plan plan = editor.plan();
    newest = relabelled(newest);
    instead = relabelled(instead);
    // Views of the result must not see it as current before it is.
    if (instead == null && newest != null && !newest.plan().equals(plan)) {
      outdated.set(true);
    }
    latest.set(instead == null ? newest : instead);
    markOutdated();
  }

  /** A new name or new notes need no new solve. */
  private @Nullable Evaluation relabelled(@Nullable Evaluation result) {
    Plan plan = editor.plan();
    return result != null && !result.plan().equals(plan) && result.plan().solvesLike(plan)
        ? result.withPlan(plan)
        : result;
  }

  private void receive(Evaluation evaluation) {
    notePinned(evaluation);
    boolean current = evaluation.plan().solvesLike(editor.plan());
    if (!current && evaluation.stage() != Evaluation.Stage.PREVIEW) {
      return;
    }
    newest = evaluation;
    history.add(evaluation);
    Averages known = pinned.get();
    if (current
        && evaluation.stage() == Evaluation.Stage.COMPLETE
        && (known == null || known.draws() < pinnedPlan.realizations())) {
      service.submit(pinnedPlan, LiveEvaluator.Pace.ASIDE);
    }
  }

  private void notePinned(Evaluation evaluation) {
    Averages known = pinned.get();
    if (isPinned(evaluation.plan())
        && evaluation.stage() != Evaluation.Stage.PREVIEW
        && (known == null || known.draws() < evaluation.averages().draws())) {
      pinned.set(evaluation.averages());
    }
  }

  private void markOutdated() {
    Evaluation shown = latest.get();
    outdated.set(shown == null || !shown.plan().equals(editor.plan()));
  }
}
