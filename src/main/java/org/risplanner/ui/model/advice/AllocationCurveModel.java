package org.risplanner.ui.model.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.risplanner.advisor.sizing.AllocationCurve;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Simulation;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.editing.SurfaceCountEditor;
import org.risplanner.ui.model.results.BackgroundModel;
import org.risplanner.ui.model.results.ResultsModel;

/**
 * Keeps the chosen allocation curve on the editor's plan. The result is of an older plan while the
 * job runs.
 */
public final class AllocationCurveModel extends BackgroundModel<AllocationCurveModel.View> {
  /** What the chart beside the sliders shows. */
  public enum Kind {
    EDITS,
    SPLIT,
    COUNT
  }

  /** A curve, the surface whose share it varies, and whether all its plans have the same total. */
  public record View(Kind kind, int surface, boolean totalHeld, AllocationCurve curve) {
    /** What varies along the curve. */
    public String axis() {
      return kind == Kind.SPLIT
          ? Texts.get("axis.split", surface + 1)
          : Texts.get(totalHeld ? "axis.count" : "axis.count.growing");
    }
  }

  private final ResultsModel results;
  private final SurfaceCountEditor surfaceCount = new SurfaceCountEditor();
  private final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.EDITS);
  private int surface;
  private final BooleanProperty holdTotal = new SimpleBooleanProperty();

  public AllocationCurveModel(
      PlanEditor editor, ResultsModel results, Executor uiThread, Task shared) {
    super(editor, uiThread, shared);
    this.results = results;

    kind.subscribe(
        (before, now) -> {
          result.set(null);
          forgetInputs();
          follow();
        });
    holdTotal.subscribe((before, held) -> follow());
    editor
        .unlabelled()
        .subscribe(
            plan -> {
              job.abandon();
              forgetInputs();
            });
    Changes.whenPresent(editor.selection(), this::select);
    results.follow(this::follow);
  }

  private void select(Item item) {
    if (item.kind() == Item.Kind.SURFACE) {
      surface = item.index();
      follow();
    }
  }

  public ObjectProperty<Kind> kind() {
    return kind;
  }

  /** The slider's way of setting L, which the curve follows. */
  public SurfaceCountEditor surfaceCount() {
    return surfaceCount;
  }

  /** Whether the sliders keep N fixed, which the curve of L follows. */
  public BooleanProperty holdTotal() {
    return holdTotal;
  }

  /** Turns to the curve of one surface's share. */
  public void showSplit(int index) {
    surface = index;
    kind.set(Kind.SPLIT);
    follow();
  }

  /** Whether the plan has too few for the chosen curve. */
  public boolean needsMoreSurfaces() {
    return editor.plan().layout().surfaces().size() < (kind.get() == Kind.SPLIT ? 2 : 1);
  }

  private void follow() {
    Plan plan = editor.plan().withoutLabels();
    Kind shown = kind.get();
    int count = plan.layout().surfaces().size();
    if (shown == Kind.EDITS || needsMoreSurfaces()) {
      discard();
      return;
    }
    int index = shown == Kind.SPLIT ? Math.min(surface, count - 1) : 0;
    boolean held = shown == Kind.SPLIT || holdTotal.get();
    if (results.complete().isEmpty() || !inputsChangedTo(plan, index, held)) {
      return;
    }

    Plan start = surfaceCount.start(plan, held);
    job.start(
        run -> {
          AllocationCurve.Choices choices =
              shown == Kind.SPLIT
                  ? AllocationCurve.Choices.ofSplit(plan, index)
                  : AllocationCurve.Choices.ofCount(plan, start, held);
          measure(
              choices,
              run.task(),
              curve -> run.post(result::set, new View(shown, index, choices.holdTotal(), curve)));
        });
  }

  /** First the estimate, and then each point in full, from the present setting outward. */
  private static void measure(
      AllocationCurve.Choices choices, Task task, Consumer<AllocationCurve> show) {
    AllocationCurve curve = AllocationCurve.estimate(choices, task);
    List<Integer> order = new ArrayList<>(choices.plans().keySet());
    order.sort(Comparator.comparingInt(setting -> Math.abs(setting - choices.present())));
    for (int setting : order) {
      Simulation point = Simulation.of(Objects.requireNonNull(choices.plans().get(setting)));
      Averages averages = point.averages(task.withThreads(task.threads() - 1).quiet());
      curve =
          curve.withSolved(
              setting,
              new AllocationCurve.Solved(
                  averages.objective().mean(), averages.outOfReach(), averages.draws()));
      show.accept(curve);
    }
  }
}
