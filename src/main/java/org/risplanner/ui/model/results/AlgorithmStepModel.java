package org.risplanner.ui.model.results;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.teaching.AlgorithmOneSteps;
import org.risplanner.beamforming.alternating.AlgorithmOneUpdates;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * Steps through Algorithm 1 on the editor's plan. Every view shows the step in place of the plan's
 * result.
 */
public final class AlgorithmStepModel {
  private static final long PAUSE_MILLIS = 900;
  private static final int MOST_STEPS_BACK = 200;

  private final PlanEditor editor;
  private final ResultsModel results;
  private final Executor uiThread;
  private final BackgroundJob job;
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final ReadOnlyObjectWrapper<AlgorithmOneUpdates.@Nullable Step> step =
      new ReadOnlyObjectWrapper<>();
  private final ReadOnlyStringWrapper change = new ReadOnlyStringWrapper("");
  private final ReadOnlyBooleanWrapper first = new ReadOnlyBooleanWrapper(true);

  /** The steps up to the one that is showing, and those after it that were taken back. */
  private final Deque<AlgorithmOneSteps.Frame> taken = new ArrayDeque<>();

  private final Deque<AlgorithmOneSteps.Frame> undone = new ArrayDeque<>();
  private @Nullable AlgorithmOneSteps stepping;
  private @Nullable CoverageQuantity mapBefore;

  /** Steps that were asked for while one was under way. */
  private int owed;

  /** Counts pauses and steps, so that only the latest timer takes a step. */
  private int turn;

  public AlgorithmStepModel(
      PlanEditor editor, ResultsModel results, CoverageMapModel maps, Executor uiThread) {
    this.editor = editor;
    this.results = results;
    this.uiThread = uiThread;
    job =
        new BackgroundJob(
            uiThread,
            message -> {
              open.set(false);
              editor.message().set(message);
            });
    open.subscribe(
        (before, now) -> {
          mapBefore = now ? maps.quantity().get() : mapBefore;
          // Several base stations are refused at the first step, and keep their map.
          boolean steps = now && !BaseStations.several(editor.plan().layout());
          maps.quantity().set(steps ? CoverageQuantity.POWER : mapBefore);
          playing.set(false);
          restart();
        });
    playing.subscribe(
        (before, now) -> {
          turn++;
          if (now) {
            advance();
          }
        });
    editor.planProperty().subscribe(plan -> restart());
    editor.moving().subscribe(moving -> restart());
  }

  public BooleanProperty open() {
    return open;
  }

  public BooleanProperty playing() {
    return playing;
  }

  /** Null until the start is ready. */
  public ReadOnlyObjectProperty<AlgorithmOneUpdates.@Nullable Step> step() {
    return step.getReadOnlyProperty();
  }

  /** What the present step changed. */
  public ReadOnlyStringProperty change() {
    return change.getReadOnlyProperty();
  }

  /** Whether there is no step to go back to. */
  public ReadOnlyBooleanProperty first() {
    return first.getReadOnlyProperty();
  }

  public void back() {
    playing.set(false);
    if (owed == 0 && taken.size() > 1) {
      undone.push(taken.pop());
      show(taken.pop());
    }
  }

  private void show(AlgorithmOneSteps.Frame frame) {
    taken.push(frame);
    if (taken.size() > MOST_STEPS_BACK) {
      taken.removeLast();
    }
    first.set(taken.size() < 2);
    change.set(frame.change());
    step.set(frame.step());
    results.showInstead(frame.result());
  }

  /** Back to the random start. */
  public void restart() {
    job.abandon();
    stepping = null;
    taken.clear();
    undone.clear();
    first.set(true);
    owed = 0;
    step.set(null);
    results.showInstead(null);
    advance();
  }

  public void advance() {
    if (open.get() && !editor.moving().get() && owed++ == 0) {
      take();
    }
  }

  private void take() {
    AlgorithmOneSteps known = stepping;
    Plan plan = editor.plan();
    AlgorithmOneSteps.Frame again = undone.poll();
    job.start(
        run -> {
          AlgorithmOneSteps used = known == null ? new AlgorithmOneSteps(plan) : known;
          run.post(frame -> took(used, frame), again == null ? used.next() : again);
        });
  }

  private void took(AlgorithmOneSteps used, AlgorithmOneSteps.Frame frame) {
    stepping = used;
    show(frame);
    int mine = ++turn;
    if (--owed > 0) {
      take();
    } else if (playing.get()) {
      CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, uiThread)
          .execute(
              () -> {
                if (turn == mine) {
                  advance();
                }
              });
    }
  }
}
