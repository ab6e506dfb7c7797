package org.risplanner.ui.model.results;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.editing.PlanEditor;

/** A view model whose result is worked out in the background, from the editor's plan. */
public abstract class BackgroundModel<T> {
  protected final PlanEditor editor;
  protected final BackgroundJob job;
  protected final ReadOnlyObjectWrapper<@Nullable T> result = new ReadOnlyObjectWrapper<>();
  private List<Object> inputs = List.of();

  protected BackgroundModel(PlanEditor editor, Executor uiThread) {
    this(editor, uiThread, Task.on(Runtime.getRuntime().availableProcessors()));
  }

  protected BackgroundModel(PlanEditor editor, Executor uiThread, Task shared) {
    this.editor = editor;
    job = new BackgroundJob(uiThread, shared, this::failed);
  }

  public BackgroundJob job() {
    return job;
  }

  /** Null while there is none. */
  public ReadOnlyObjectProperty<@Nullable T> result() {
    return result.getReadOnlyProperty();
  }

  /** Ends the work and drops the result. */
  public void discard() {
    job.abandon();
    result.set(null);
  }

  /** Hears why the work broke off. */
  protected void failed(String message) {
    editor.message().set(message);
  }

  /** Notes what the result depends on, and says whether that differs from the last time. */
  protected boolean inputsChangedTo(@Nullable Object... now) {
    List<Object> before = inputs;
    inputs = Arrays.asList(now);
    return !inputs.equals(before);
  }

  /** Whatever inputs come next count as changed. */
  protected void forgetInputs() {
    inputs = List.of();
  }
}
