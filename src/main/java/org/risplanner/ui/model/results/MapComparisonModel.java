package org.risplanner.ui.model.results;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * The map to set beside the plan's own: that of the advisor's proposal, or else that of the plan
 * with no surfaces.
 */
public final class MapComparisonModel {
  private static final List<Integer> PASSES = List.of(80, Coverage.DEFAULT_CELLS);

  private final CoverageMapModel maps;
  private final BackgroundJob job;
  private final BooleanProperty wanted = new SimpleBooleanProperty();
  private final DoubleProperty position = new SimpleDoubleProperty(0.5);
  private final ReadOnlyObjectWrapper<@Nullable FloorMap> other = new ReadOnlyObjectWrapper<>();
  private @Nullable Plan proposal;
  private boolean mapIsForProposal;
  private List<Object> measured = List.of();

  public MapComparisonModel(
      PlanEditor editor, CoverageMapModel maps, Executor uiThread, Task shared) {
    this.maps = maps;
    job = new BackgroundJob(uiThread, shared, editor.message()::set);
    maps.layer().subscribe(layer -> follow());
    wanted.subscribe(now -> follow());
  }

  public BackgroundJob job() {
    return job;
  }

  /** Whether to compare with no surfaces. A proposal is always compared. */
  public BooleanProperty wanted() {
    return wanted;
  }

  /** See {@link MapWipe#position}. */
  public DoubleProperty position() {
    return position;
  }

  public ReadOnlyObjectProperty<@Nullable FloorMap> other() {
    return other.getReadOnlyProperty();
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
      maps.quantity().set(proposed == null ? null : CoverageQuantity.SNR);
    }
    follow();
  }

  /** Null while there is nothing to compare with. */
  public @Nullable MapWipe wipeOver(MapLayer present) {
    FloorMap map = other.get();
    if (map == null) {
      return null;
    }
    return proposal == null
        ? new MapWipe(map, present.map(), position.get(), false)
        : new MapWipe(present.map(), map, position.get(), true);
  }

  private void follow() {
    MapLayer present = maps.layer().get();
    CoverageQuantity quantity = present == null ? null : present.quantity();
    Plan plan =
        proposal != null || present == null || !wanted.get()
            ? proposal
            : present.plan().withoutSurfaces().orElse(null);
    List<Object> key =
        plan == null || quantity == null ? List.of() : List.of(plan.withoutLabels(), quantity);
    if (key.equals(measured)) {
      return;
    }
    measured = key;
    job.abandon();
    other.set(null);
    if (plan != null && quantity != null) {
      job.start(
          run -> {
            Coverage coverage =
                Coverage.of(
                    plan,
                    quantity,
                    () ->
                        PhaseControl.of(plan, run.task())
                            .solve(new ChannelGenerator().acrossBand(plan, 0), 0, run.task()));
            for (int cells : PASSES) {
              FloorMap map = coverage.map(coverage.floor().cells(cells), run.task());
              run.post(() -> other.set(map));
            }
          });
    }
  }
}
