package org.risplanner.ui.model.results;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.teaching.AlgorithmOneSteps;
import org.risplanner.beamforming.AlgorithmOneUpdates;
import org.risplanner.plan.Plan;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * Steps through Algorithm 1 on the editor's plan. Every view shows the step in place of the plan's
 * result.
 */
public final class AlgorithmStepModel {
  private static final long PAUSE_MILLIS = 900;

  private final PlanEditor editor;
  private final ResultsModel results;
  private final Executor uiThread;
  private final BackgroundJob job;
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final ReadOnlyObjectWrapper<AlgorithmOneUpdates.@Nullable Step> step =
      new ReadOnlyObjectWrapper<>();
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
          maps.quantity().set(now ? CoverageQuantity.POWER : mapBefore);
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

  /** Back to the random start. */
  public void restart() {
    job.abandon();
    stepping = null;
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
    job.start(
        run -> {
          AlgorithmOneSteps used = known == null ? new AlgorithmOneSteps(plan) : known;
          AlgorithmOneSteps.Frame frame = used.next();
          run.post(
              () -> {
                stepping = used;
                step.set(frame.step());
                results.showInstead(frame.result());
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
              });
        });
  }
}
