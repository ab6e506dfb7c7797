package org.risplanner.ui.model.results;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * Keeps a coverage map on the latest result, from coarse to fine. A newer result stops the fine
 * passes but never the coarse one, so maps keep coming during a drag.
 */
public final class CoverageMapModel extends BackgroundModel<MapLayer> {
  /** Cells along the longer side in each pass. */
  private static final List<Integer> PASSES = List.of(32, 80, Coverage.DEFAULT_CELLS);

  /**
   * Before the fine passes, so that they do not take the processor from a drag or a first result.
   */
  private static final long PAUSE_NANOS = 250_000_000;

  private static final int MOST_PAUSES = 12;
  private static final double MOST_DRIFT_DB = 20;

  private final ResultsModel results;
  private final ObjectProperty<@Nullable CoverageQuantity> quantity = new SimpleObjectProperty<>();
  private final DoubleProperty threshold = new SimpleDoubleProperty();
  private final BooleanProperty passFail = new SimpleBooleanProperty();
  private @Nullable ColourScale colours;
  private boolean coarseUnderWay;
  private volatile boolean previewing;

  public CoverageMapModel(PlanEditor editor, ResultsModel results, Executor uiThread) {
    super(editor, uiThread);
    this.results = results;

    job.onStop(() -> coarseUnderWay = false);
    quantity.subscribe(
        (before, chosen) -> {
          coarseUnderWay = false;
          forgetInputs();
          colours = null;
          discard();
          threshold.set(chosen == null ? 0 : chosen.threshold(editor.plan()));
          follow();
        });
    results.latest().subscribe(solved -> follow());
  }

  /** Null for no map. */
  public ObjectProperty<@Nullable CoverageQuantity> quantity() {
    return quantity;
  }

  public DoubleProperty threshold() {
    return threshold;
  }

  /** Whether the map shows only where the threshold is met. */
  public BooleanProperty passFail() {
    return passFail;
  }

  /** A site with walls opens with its coverage showing. */
  public void restart() {
    quantity.set(null);
    quantity.set(editor.plan().activeWalls().isEmpty() ? null : CoverageQuantity.SNR);
  }

  private void follow() {
    Evaluation solved = results.latest().get();
    CoverageQuantity shown = quantity.get();
    previewing = solved != null && solved.stage() == Evaluation.Stage.PREVIEW;
    if (solved == null || shown == null || coarseUnderWay) {
      return;
    }
    Object source = shown == CoverageQuantity.POWER ? solved.first().solution() : shown;
    if (inputsChangedTo(solved.plan().withoutLabels(), source)) {
      coarseUnderWay = true;
      job.start(run -> measure(solved, shown, run));
    }
  }

  private void measure(Evaluation solved, CoverageQuantity shown, BackgroundJob.Run run) {
    Coverage coverage = Coverage.of(solved.plan(), shown, solved.first()::solution);
    for (int cells : PASSES) {
      Task task = cells == Coverage.DEFAULT_CELLS ? run.task() : run.task().quiet();
      FloorMap map = coverage.map(coverage.floor().cells(cells), task);
      ColourScale fitted = ColourScale.of(map, shown);
      run.post(
          () -> {
            result.set(new MapLayer(solved.plan(), map, kept(fitted), shown, null));
            coarseUnderWay = false;
            follow();
          });
      if (cells == PASSES.get(0)) {
        int pauses = 0;
        do {
          LockSupport.parkNanos(PAUSE_NANOS);
        } while (previewing && !run.stopped() && ++pauses < MOST_PAUSES);
      }
    }
  }

  /**
   * A colour means the same from one map to the next, unless an edit has left the levels far
   * outside the range.
   */
  private ColourScale kept(ColourScale fitted) {
    ColourScale kept =
        colours == null
                || (!editor.moving().get()
                    && Math.abs(fitted.high() - colours.high()) > MOST_DRIFT_DB)
            ? fitted
            : colours;
    colours = kept;
    return kept;
  }

  @Override
  protected void failed(String message) {
    coarseUnderWay = false;
    super.failed(message);
  }
}
