package org.risplanner.ui.model.results;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.beamforming.Solution;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * Keeps a coverage map on the latest result, from coarse to fine. A newer result stops the fine
 * passes but never the coarse one, so maps keep coming during a drag.
 */
public final class CoverageMapModel extends BackgroundModel<MapLayer> {
  /** Cells along the longer side in each pass. */
  private static final List<Integer> PASSES =
      List.of(32, Coverage.TRACED_CELLS, Coverage.DEFAULT_CELLS);

  /**
   * Before the fine passes, so that they do not take the processor from a drag or a first result.
   */
  private static final long PAUSE_NANOS = 250_000_000;

  private static final int MOST_PAUSES = 12;
  private static final double MOST_DRIFT_DB = 20;
  private static final double MOST_RATE_RATIO = 1.5;

  private final ResultsModel results;
  private final ObjectProperty<@Nullable CoverageQuantity> quantity = new SimpleObjectProperty<>();
  private final DoubleProperty threshold = new SimpleDoubleProperty();
  private final BooleanProperty passFail = new SimpleBooleanProperty();
  private List<Object> thresholdSource = List.of();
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
          discard();
          followRequirement();
          follow();
        });
    passFail.subscribe((before, wanted) -> follow());
    result.subscribe(layer -> followRequirement());
    editor.planProperty().subscribe(this::edited);
    results.latest().subscribe(solved -> follow());
  }

  /** Null for no map. */
  public ObjectProperty<@Nullable CoverageQuantity> quantity() {
    return quantity;
  }

  /** In the unit of the map that is showing. It follows the plan's requirement. */
  public ReadOnlyDoubleProperty threshold() {
    return threshold;
  }

  /** Whether {@link #enterThreshold} means something for the map that is showing. */
  public boolean takesThreshold() {
    return !isOfRequirement() || requirementOfKind() != null;
  }

  /**
   * With zones it changes the requirement that maps go by, in every zone that has that one. With
   * none it holds for this map alone. Says whether the value was taken.
   */
  public boolean enterThreshold(double value) {
    if (!isOfRequirement()) {
      threshold.set(value);
      return true;
    }
    DoubleFunction<Requirement> kind = requirementOfKind();
    if (kind == null) {
      return false;
    }
    Requirement old = editor.plan().layout().requirement();
    UnaryOperator<Zone> change =
        zone -> zone.requirement().equals(old) ? zone.withRequirement(kind.apply(value)) : zone;
    return editor.editLayout(
        Texts.get("step.requirement"),
        layout -> layout.withZones(layout.zones().stream().map(change).toList()));
  }

  private boolean isOfRequirement() {
    return editor.plan().layout().hasRequirements() && showing() != CoverageQuantity.GAIN;
  }

  /**
   * Null if no requirement can be given in the map's unit. A threshold leaves the other direction's
   * part as it is.
   */
  private @Nullable DoubleFunction<Requirement> requirementOfKind() {
    CoverageQuantity shown = showing();
    Requirement old = editor.plan().layout().requirement();
    boolean hasRates = editor.plan().radio().bandwidthHz() > 0;
    if (shown == CoverageQuantity.UPLINK) {
      return hasRates ? old::withUplinkMbps : null;
    }
    if (shown != CoverageQuantity.SINR
        && shown != CoverageQuantity.LEVEL
        && (shown != CoverageQuantity.RATE || !hasRates)) {
      return null;
    }
    return value -> {
      Function<CoverageQuantity, OptionalDouble> part =
          kind -> kind == shown ? OptionalDouble.of(value) : OptionalDouble.empty();
      return new Requirement(
          part.apply(CoverageQuantity.RATE),
          part.apply(CoverageQuantity.SINR),
          part.apply(CoverageQuantity.LEVEL),
          old.share(),
          old.uplinkMbps());
    };
  }

  private @Nullable CoverageQuantity showing() {
    MapLayer layer = result.get();
    return layer == null ? quantity.get() : layer.quantity();
  }

  private void followRequirement() {
    CoverageQuantity shown = showing();
    double required = shown == null ? 0 : shown.threshold(editor.plan());
    List<Object> source = Arrays.asList(shown, required, isOfRequirement());
    if (!source.equals(thresholdSource)) {
      thresholdSource = source;
      threshold.set(required);
    }
  }

  private void edited(Plan before, Plan plan) {
    CoverageQuantity chosen = quantity.get();
    if (chosen == null
        ? plan.layout().hasRequirements() && !before.layout().hasRequirements()
        : !offered(plan).contains(chosen)) {
      quantity.set(usual(plan));
    }
    followRequirement();
  }

  /** The maps that mean something for a plan. */
  public static List<CoverageQuantity> offered(Plan plan) {
    return Stream.of(CoverageQuantity.values())
        .filter(
            each -> each != CoverageQuantity.SETTING || plan.solver().control() == Control.CODEBOOK)
        .filter(each -> each != CoverageQuantity.SERVER || BaseStations.several(plan.layout()))
        .toList();
  }

  /** The throughput, or with no bandwidth the SINR. */
  static CoverageQuantity usual(Plan plan) {
    return plan.radio().bandwidthHz() > 0 ? CoverageQuantity.RATE : CoverageQuantity.SINR;
  }

  /** Whether the map that is showing has just the colours for pass and fail. */
  public boolean showsPassFail() {
    return passFail.get() && !MapLayer.isNumbering(showing());
  }

  /**
   * Whether the map shows only where the threshold is met; with zones, each one's own requirement.
   */
  public BooleanProperty passFail() {
    return passFail;
  }

  /** A plan with walls or zones opens with its coverage showing. */
  public void restart() {
    quantity.set(null);
    Plan plan = editor.plan();
    quantity.set(
        plan.activeWalls().isEmpty() && !plan.layout().hasRequirements() ? null : usual(plan));
  }

  private void follow() {
    Evaluation solved = results.latest().get();
    CoverageQuantity chosen = quantity.get();
    previewing = solved != null && solved.stage() == Evaluation.Stage.PREVIEW;
    if (solved == null || chosen == null || coarseUnderWay) {
      return;
    }
    boolean byZone =
        passFail.get()
            && chosen.isInstalled()
            && !MapLayer.isNumbering(chosen)
            && solved.plan().layout().hasRequirements();
    CoverageQuantity shown = byZone ? CoverageQuantity.MARGIN : chosen;
    Solution solution = solved.first().solution();
    Object source =
        shown == CoverageQuantity.POWER
            ? solution
            : shown.isInstalled() ? solution.storedSettings() : shown;
    if (inputsChangedTo(solved.plan().withoutLabels(), shown, source)) {
      coarseUnderWay = true;
      job.start(run -> measure(solved, shown, run));
    }
  }

  private void measure(Evaluation solved, CoverageQuantity shown, BackgroundJob.Run run) {
    SignalField rough = shown.isInstalled() ? solved.previewField() : null;
    Coverage coverage =
        rough != null
            ? Coverage.ofInstalled(solved.plan(), shown, rough)
            : Coverage.of(solved.plan(), shown, solved.first()::solution);
    int finest = Coverage.finestCells(solved.plan());
    for (int cells : PASSES.stream().filter(each -> each <= finest).toList()) {
      Task task = cells == finest ? run.task() : run.task().quiet();
      FloorMap map = coverage.map(coverage.floor().cells(cells), task);
      ColourScale fitted =
          shown == CoverageQuantity.SETTING
              ? new ColourScale(1, Math.max(2, solved.plan().solver().codebookSize()))
              : ColourScale.of(map, shown);
      run.post(
          () -> {
            result.set(new MapLayer(solved.plan(), map, kept(fitted, shown), shown, null));
            coarseUnderWay = false;
            follow();
          });
      if (cells == PASSES.get(0)) {
        int pauses = 0;
        do {
          LockSupport.parkNanos(PAUSE_NANOS);
        } while (previewing && !run.stopped() && ++pauses < MOST_PAUSES);
        run.task().checkRunning();
        coverage =
            rough == null ? coverage : Coverage.of(solved.plan(), shown, solved.first()::solution);
      }
    }
  }

  /**
   * A colour means the same from one map to the next, unless an edit has left the levels far
   * outside the range.
   */
  private ColourScale kept(ColourScale fitted, CoverageQuantity shown) {
    MapLayer last = result.get();
    if (last == null || last.quantity() != shown || MapLayer.isNumbering(shown)) {
      return fitted;
    }
    double high = last.colours().high();
    boolean drifted =
        (shown == CoverageQuantity.RATE || shown == CoverageQuantity.UPLINK)
            ? Math.max(fitted.high() / high, high / fitted.high()) > MOST_RATE_RATIO
            : Math.abs(fitted.high() - high) > MOST_DRIFT_DB;
    // A range that was fitted to a poor first preview may end below the requirement.
    boolean tooLow = high < threshold.get() && high < fitted.high();
    return (drifted || tooLow) && !editor.moving().get() ? fitted : last.colours();
  }

  @Override
  protected void failed(String message) {
    coarseUnderWay = false;
    super.failed(message);
  }
}
