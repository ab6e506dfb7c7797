package org.risplanner.ui.model.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.sizing.AllocationCurve;
import org.risplanner.analysis.Simulation;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.editing.SurfaceCountEditor;
import org.risplanner.ui.model.results.ResultsModel;

/** Keeps the chosen allocation curve on the editor's plan. */
public final class AllocationCurveModel {
  /** What the chart beside the sliders shows. */
  public enum Kind {
    EDITS,
    SPLIT,
    COUNT
  }

  /** A curve, and the surface whose share it varies. */
  public record View(Kind kind, int surface, AllocationCurve curve) {}

  private final PlanEditor editor;
  private final ResultsModel results;
  private final BackgroundJob job;
  private final SurfaceCountEditor surfaceCount = new SurfaceCountEditor();
  private final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.EDITS);
  private final ReadOnlyObjectWrapper<@Nullable View> view = new ReadOnlyObjectWrapper<>();
  private List<Object> measured = List.of();
  private int surface;
  private final BooleanProperty holdTotal = new SimpleBooleanProperty();

  public AllocationCurveModel(
      PlanEditor editor, ResultsModel results, Executor uiThread, Task shared) {
    this.editor = editor;
    this.results = results;
    job = new BackgroundJob(uiThread, shared, editor.message()::set);
    kind.subscribe(
        (before, now) -> {
          view.set(null);
          measured = List.of();
          follow();
        });
    holdTotal.subscribe((before, held) -> follow());
    editor
        .unlabelled()
        .subscribe(
            plan -> {
              job.abandon();
              measured = List.of();
            });
    editor
        .selection()
        .subscribe(
            item -> {
              if (item != null && item.kind() == Item.Kind.SURFACE) {
                surface = item.index();
                follow();
              }
            });
    results.latest().subscribe(result -> follow());
    results.outdated().subscribe(outdated -> follow());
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

  public BackgroundJob job() {
    return job;
  }

  /** Of an older plan while the job runs; null if there is no curve. */
  public ReadOnlyObjectProperty<@Nullable View> view() {
    return view.getReadOnlyProperty();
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
      job.abandon();
      view.set(null);
      return;
    }
    int index = shown == Kind.SPLIT ? Math.min(surface, count - 1) : 0;
    boolean held = shown == Kind.SPLIT || holdTotal.get();
    if (results.complete().isEmpty() || measured.equals(List.of(plan, index, held))) {
      return;
    }
    measured = List.of(plan, index, held);

    Plan start = surfaceCount.start(plan, held);
    job.start(
        run ->
            measure(
                shown == Kind.SPLIT
                    ? AllocationCurve.Choices.ofSplit(plan, index)
                    : AllocationCurve.Choices.ofCount(plan, start, held),
                run.task(),
                curve -> run.post(() -> view.set(new View(shown, index, curve)))));
  }

  /** First the estimate, and then each point in full, from the present setting outward. */
  private static void measure(
      AllocationCurve.Choices choices, Task task, Consumer<AllocationCurve> show) {
    AllocationCurve curve = AllocationCurve.estimate(choices, task);
    List<Map.Entry<Integer, Plan>> order =
        choices.plans().entrySet().stream()
            .sorted(
                Comparator.comparingInt(choice -> Math.abs(choice.getKey() - choices.present())))
            .toList();
    for (Map.Entry<Integer, Plan> point : order) {
      curve =
          curve.withSolved(
              point.getKey(),
              Simulation.of(point.getValue())
                  .averages(task.withThreads(task.threads() - 1).quiet())
                  .objective()
                  .mean());
      show.accept(curve);
    }
  }
}
