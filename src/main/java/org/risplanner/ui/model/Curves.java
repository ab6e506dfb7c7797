package org.risplanner.ui.model;

import java.util.List;
import java.util.concurrent.Executor;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.AllocationCurve;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;

/** Keeps the chosen allocation curve on the editor's plan. */
public final class Curves {
  /** What the chart beside the sliders shows. */
  public enum Kind {
    EDITS,
    SPLIT,
    COUNT
  }

  /** A curve, and the surface whose share it varies. */
  public record View(Kind kind, int surface, AllocationCurve curve) {}

  private final Editor editor;
  private final Results results;
  private final Job job;
  private final SurfaceCount surfaceCount = new SurfaceCount();
  private final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.EDITS);
  private final ReadOnlyObjectWrapper<@Nullable View> view = new ReadOnlyObjectWrapper<>();
  private List<Object> measured = List.of();
  private int surface;

  Curves(Editor editor, Results results, Executor home) {
    this.editor = editor;
    this.results = results;
    job = new Job(home, editor.message()::set);
    kind.subscribe(
        (before, now) -> {
          view.set(null);
          measured = List.of();
          follow();
        });
    editor
        .planProperty()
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
  public SurfaceCount surfaceCount() {
    return surfaceCount;
  }

  public Job job() {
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

  private void follow() {
    Plan plan = editor.plan();
    Kind shown = kind.get();
    int count = plan.layout().surfaces().size();
    if (shown == Kind.EDITS || count < (shown == Kind.SPLIT ? 2 : 1)) {
      job.abandon();
      view.set(null);
      return;
    }
    int index = shown == Kind.SPLIT ? Math.min(surface, count - 1) : 0;
    if (results.complete().isEmpty() || measured.equals(List.of(plan, index))) {
      return;
    }
    measured = List.of(plan, index);
    Plan start = surfaceCount.start(plan, true);
    job.start(
        run ->
            (shown == Kind.SPLIT
                    ? AllocationCurve.ofSplit(plan, index, run.work())
                    : AllocationCurve.ofCount(plan, start, run.work()))
                .ifPresent(curve -> run.post(() -> view.set(new View(shown, index, curve)))));
  }
}
