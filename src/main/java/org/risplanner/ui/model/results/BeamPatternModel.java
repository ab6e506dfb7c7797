package org.risplanner.ui.model.results;

import java.util.concurrent.Executor;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.budget.BeamPattern;
import org.risplanner.beamforming.Solution;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * Keeps the beam pattern on the latest result and the surface last selected, for as long as someone
 * is looking.
 */
public final class BeamPatternModel extends BackgroundModel<BeamPatternModel.View> {
  /** A pattern and its surface; the pattern is null if nothing leaves it. */
  public record View(int surface, @Nullable BeamPattern pattern) {}

  private final ResultsModel results;
  private final ObjectProperty<Boolean> wanted = new SimpleObjectProperty<>(false);
  private int surface;

  public BeamPatternModel(PlanEditor editor, ResultsModel results, Executor uiThread) {
    super(editor, uiThread);
    this.results = results;

    editor
        .selection()
        .subscribe(
            item -> {
              surface = item != null && item.kind() == Item.Kind.SURFACE ? item.index() : surface;
              follow();
            });
    Changes.follow(this::follow, wanted, results.latest());
    // Each pattern is finished before the newest is begun, so that they keep coming during a drag.
    job.running().subscribe(running -> follow());
  }

  public ObjectProperty<Boolean> wanted() {
    return wanted;
  }

  private void follow() {
    Evaluation solved = results.latest().get();
    if (!wanted.get() || solved == null || job.running().get()) {
      return;
    }
    Solution solution = solved.first().solution();
    int index = Math.min(surface, solution.surfaces() - 1);
    if (inputsChangedTo(solution, index)) {
      job.start(run -> measure(solved.plan(), solution, index, run.task()), result::set);
    }
  }

  private static View measure(Plan plan, Solution solution, int index, Task task) {
    return new View(
        index, index < 0 ? null : BeamPattern.of(plan, solution, index, task).orElse(null));
  }
}
