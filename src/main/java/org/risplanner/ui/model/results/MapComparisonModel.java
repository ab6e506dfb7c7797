package org.risplanner.ui.model.results;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.beamforming.Solution;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * The map to set beside the plan's own: that of the advisor's proposal, or else that of the plan
 * with no surfaces.
 */
public final class MapComparisonModel extends BackgroundModel<FloorMap> {

  private final CoverageMapModel maps;
  private final BooleanProperty wanted = new SimpleBooleanProperty();
  private final DoubleProperty position = new SimpleDoubleProperty(0.5);
  private @Nullable Plan proposal;
  private boolean mapIsForProposal;

  public MapComparisonModel(
      PlanEditor editor, CoverageMapModel maps, Executor uiThread, Task shared) {
    super(editor, uiThread, shared);
    this.maps = maps;

    Changes.follow(this::follow, maps.result(), wanted);
  }

  /** Whether to compare with no surfaces. A proposal is always compared. */
  public BooleanProperty wanted() {
    return wanted;
  }

  /** See {@link MapWipe#position}. */
  public DoubleProperty position() {
    return position;
  }

  /** Null ends the preview. One brings a map with it, if none is showing. */
  public void preview(@Nullable Plan proposed) {
    if (Objects.equals(proposed, proposal)) {
      return;
    }
    proposal = proposed;
    position.set(proposed == null ? 0.5 : 0);
    if (proposed == null ? mapIsForProposal : maps.quantity().get() == null) {
      mapIsForProposal = proposed != null;
      maps.quantity().set(proposed == null ? null : CoverageMapModel.usual(proposed));
    }
    follow();
  }

  /** Null while there is nothing to compare with. */
  public @Nullable MapWipe wipeOver(MapLayer present) {
    FloorMap map = result.get();
    if (map == null) {
      return null;
    }
    return proposal == null
        ? new MapWipe(map, present.map(), position.get(), false)
        : new MapWipe(present.map(), map, position.get(), true);
  }

  private void follow() {
    MapLayer present = maps.result().get();
    CoverageQuantity quantity = present == null ? null : present.quantity();
    Plan plan =
        proposal != null || present == null || !wanted.get() || MapLayer.isNumbering(quantity)
            ? proposal
            : present.plan().withoutSurfaces().orElse(null);
    // The colours and names of a map of base stations go by their places in the list.
    boolean renumbered =
        quantity == CoverageQuantity.SERVER
            && plan != null
            && plan.layout().baseStations().size() != editor.plan().layout().baseStations().size();
    if (plan == null || quantity == null || renumbered) {
      forgetInputs();
      discard();
    } else if (inputsChangedTo(plan.withoutLabels(), quantity)) {
      discard();
      job.start(run -> measure(plan, quantity, run));
    }
  }

  private void measure(Plan plan, CoverageQuantity quantity, BackgroundJob.Run run) {
    Task task = run.task();
    Supplier<Solution> solve =
        () ->
            PhaseControl.of(plan, task)
                .solve(Simulation.of(plan).channels(false, task).realization(0), 0, task);
    Coverage coverage =
        quantity.isInstalled()
            ? Coverage.ofInstalled(plan, quantity, Simulation.of(plan).field(task))
            : Coverage.of(plan, quantity, solve);
    for (int cells : new TreeSet<>(List.of(Coverage.TRACED_CELLS, Coverage.finestCells(plan)))) {
      run.post(result::set, coverage.map(coverage.floor().cells(cells), task));
    }
  }
}
