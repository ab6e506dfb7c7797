package org.risplanner.ui.model.results;

import java.util.List;
import java.util.concurrent.Executor;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.budget.BeamPattern;
import org.risplanner.beamforming.Solution;
import org.risplanner.plan.Item;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * Keeps the beam pattern on the latest result and the surface last selected, for as long as someone
 * is looking.
 */
public final class BeamPatternModel {
  /** A pattern and its surface; the pattern is null if nothing leaves it. */
  public record View(int surface, @Nullable BeamPattern pattern) {}

  private final ResultsModel results;
  private final BackgroundJob job;
  private final ObjectProperty<Boolean> wanted = new SimpleObjectProperty<>(false);
  private final ReadOnlyObjectWrapper<@Nullable View> view = new ReadOnlyObjectWrapper<>();
  private List<Object> measured = List.of();
  private int surface;

  public BeamPatternModel(PlanEditor editor, ResultsModel results, Executor uiThread) {
    this.results = results;
    job = new BackgroundJob(uiThread, editor.message()::set);
    editor
        .selection()
        .subscribe(
            item -> {
              surface = item != null && item.kind() == Item.Kind.SURFACE ? item.index() : surface;
              follow();
            });
    wanted.subscribe(now -> follow());
    results.latest().subscribe(result -> follow());
    // Each pattern is finished before the newest is begun, so that they keep coming during a drag.
    job.running().subscribe(running -> follow());
  }

  public ObjectProperty<Boolean> wanted() {
    return wanted;
  }

  public ReadOnlyObjectProperty<@Nullable View> view() {
    return view.getReadOnlyProperty();
  }

  private void follow() {
    Evaluation result = results.latest().get();
    if (!wanted.get() || result == null || job.running().get()) {
      return;
    }
    Solution solution = result.first().solution();
    int index = Math.min(surface, solution.surfaces() - 1);
    if (!measured.equals(List.of(solution, index))) {
      measured = List.of(solution, index);
      job.start(
          run -> {
            View found =
                new View(
                    index,
                    index < 0
                        ? null
                        : BeamPattern.of(result.plan(), solution, index, run.task()).orElse(null));
            run.post(() -> view.set(found));
          });
    }
  }
}
