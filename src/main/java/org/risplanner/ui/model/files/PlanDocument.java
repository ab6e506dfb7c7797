package org.risplanner.ui.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.files.FileNames;
import org.risplanner.io.json.EmbeddedPlans;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.task.Threads;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** The plan's file: opening, saving, and asking before unsaved work is lost. */
public final class PlanDocument {
  private static final Dialogs.FileType PLANS = Dialogs.FileType.of("file.type.plan", "json");

  private final PlanEditor editor;
  private final Executor uiThread;

  /** The work on the list of recent files so far. Each piece waits for the one before. */
  private CompletableFuture<?> listing = CompletableFuture.completedFuture(true);

  private final Dialogs dialogs;
  private final RecentFiles store;
  private final Consumer<Path> openChannels;
  private final ObservableList<Path> recent = FXCollections.observableArrayList();
  private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper();
  private final List<Runnable> openListeners = new ArrayList<>();
  private @Nullable Plan saved;
  private @Nullable Path file;

  /**
   * {@code source} is where the editor's plan came from, if from a file, and {@code savesThere}
   * whether that is a plan file.
   */
  public PlanDocument(
      PlanEditor editor,
      @Nullable Path source,
      boolean savesThere,
      Dialogs dialogs,
      RecentFiles store,
      Consumer<Path> openChannels,
      Executor uiThread) {
    this.uiThread = uiThread;
    this.openChannels = openChannels;
    this.editor = editor;
    this.dialogs = dialogs;
    this.store = store;
    saved = editor.plan();
    settle(editor.plan(), source, savesThere);
    editor.planProperty().subscribe(plan -> retitle());
  }

  public ReadOnlyStringProperty title() {
    return title.getReadOnlyProperty();
  }

  public ObservableList<Path> recent() {
    return recent;
  }

  /** Runs after another plan has taken the place of the present one. */
  public void onOpen(Runnable listener) {
    openListeners.add(listener);
  }

  public boolean hasUnsavedWork() {
    return !editor.plan().equals(saved);
  }

  public void openExample(String name) {
    openBuiltIn(Examples.named(name));
  }

  public void openBuiltIn(Plan plan) {
    if (mayLeave()) {
      replace(plan, null);
    }
  }

  /** Opens work that its file does not have. */
  void restore(Plan plan, @Nullable Path source) {
    replace(plan, source);
    saved = null;
    retitle();
  }

  @Nullable Path file() {
    return file;
  }

  public void open() {
    dialogs
        .chooseToOpen(
            Dialogs.FileType.of("file.type.open", "json", "mat", "npz", "h5", "pdf", "html"))
        .ifPresent(this::open);
  }

  /** A file that cannot be used leaves the present plan as it is, and so does a channel file. */
  public void open(Path source) {
    if (dialogs.await(() -> ChannelFiles.isOne(source))) {
      openChannels.accept(source);
      listRecent(source);
      return;
    }
    try {
      Plan plan = dialogs.await(() -> PlanFiles.read(source));
      Plan savedBefore = saved;
      if (mayLeave()) {
        // The answer may have been to save, and to this very file.
        replace(
            Objects.equals(saved, savedBefore) ? plan : dialogs.await(() -> PlanFiles.read(source)),
            source);
      }
    } catch (InputException problem) {
      dialogs.showError(Texts.get("file.unopened"), Texts.describe(problem));
    }
  }

  /** Says whether the plan is now on disk. */
  public boolean save() {
    return file == null ? saveAs() : saveTo(file);
  }

  /** Says whether the plan is now on disk. */
  public boolean saveAs() {
    return dialogs
        .chooseToSave(PLANS, file == null ? FileNames.from(editor.plan().name()) + ".json" : name())
        .map(this::saveTo)
        .orElse(false);
  }

  /** Whether the plan may be dropped: it is saved, or the user lets it go. */
  public boolean mayLeave() {
    return !hasUnsavedWork()
        || switch (dialogs.askAboutUnsaved(name())) {
          case SAVE -> save();
          case DISCARD -> true;
          case CANCEL -> false;
        };
  }

  private boolean saveTo(Path target) {
    try {
      Plan plan = editor.plan();
      settle(
          plan,
          target,
          dialogs.await(
              () -> {
                PlanFiles.write(plan, target);
                return !EmbeddedPlans.isReport(target);
              }));
      return true;
    } catch (InputException problem) {
      dialogs.showError(Texts.get("file.unsaved"), Texts.describe(problem));
      return false;
    }
  }

  void replace(Plan plan, @Nullable Path source) {
    boolean savesThere = source != null && dialogs.await(() -> !EmbeddedPlans.isReport(source));
    editor.reset(plan);
    settle(plan, source, savesThere);
    openListeners.forEach(Runnable::run);
  }

  /** Saving must never put a plan over the report that it came from. */
  private void settle(Plan onDisk, @Nullable Path place, boolean savesThere) {
    saved = onDisk;
    file = savesThere ? place : null;
    listRecent(place);
    retitle();
  }

  private void listRecent(@Nullable Path newest) {
    listing =
        listing.thenRunAsync(
            () -> {
              if (newest != null) {
                store.add(newest);
              }
              List<Path> files = store.list();
              uiThread.execute(() -> recent.setAll(files));
            },
            task -> Threads.daemon(task, "recent-files").start());
  }

  /** Waits until the list of recent files is stored. */
  public void close() {
    listing.join();
  }

  private void retitle() {
    title.set((hasUnsavedWork() ? "• " : "") + name() + " – RIS Planner");
  }

  private String name() {
    if (file != null) {
      return String.valueOf(file.getFileName());
    }
    return editor.plan().name().isBlank() ? Texts.get("file.untitled") : editor.plan().name();
  }

  public void newSite() {
    openBuiltIn(Examples.emptySite());
  }
}
