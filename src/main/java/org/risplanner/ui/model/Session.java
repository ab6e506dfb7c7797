package org.risplanner.ui.model;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.plan.Plan;

/** Everything that one window works on. */
public final class Session implements AutoCloseable {
  private final Editor editor;
  private final Results results;
  private final Document document;
  private final StudyRunner studies;
  private final ChannelViewer channels;
  private final Maps maps;
  private final Budgets budgets;
  private final SiteFiles siteFiles;
  private final Advice advice;
  private final Placements placements;
  private final Curves curves;
  private final Comparisons comparisons;
  private final Exports exports;
  private final Stepper stepper;
  private final Patterns patterns;
  private final Appearance appearance;
  private final Autosave autosave;
  private final Dialogs dialogs;
  private boolean waitingToClose;

  private Session(Startup startup, Dialogs dialogs, Executor home) {
    Path file = startup.file();
    RecentFiles recent = startup.recent();
    this.dialogs = dialogs;
    editor = new Editor(startup.plan());
    // One core is left to the window.
    results =
        new Results(editor, home, Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
    studies = new StudyRunner(home, dialogs);
    channels = new ChannelViewer(home, dialogs);
    boolean isChannels = startup.isChannelFile();
    document =
        new Document(
            editor,
            file,
            !isChannels && !startup.isReport(),
            dialogs,
            recent,
            channels::open,
            home);
    maps = new Maps(editor, results, home);
    budgets = new Budgets(editor, results, home);
    siteFiles = new SiteFiles(editor, dialogs, home);
    advice = new Advice(editor, home);
    placements = new Placements(editor, home);
    curves = new Curves(editor, results, home);
    comparisons = new Comparisons(editor, home);
    exports = new Exports(editor, dialogs, home);
    stepper = new Stepper(editor, results, maps, home);
    patterns = new Patterns(editor, results, home);
    appearance =
        new Appearance(startup.dark(), Startup.themeMarker(recent), dialogs, editor.message()::set);
    autosave = new Autosave(editor, document, dialogs, recent.folder().resolve("recovery"), home);
    // The two share one column.
    exports.open().subscribe(open -> advice.open().set(advice.open().get() && !open));
    advice.open().subscribe(open -> exports.open().set(exports.open().get() && !open));
    Runnable closeColumns =
        () -> Stream.of(advice.open(), exports.open()).forEach(open -> open.set(false));
    appearance.presenting().subscribe(presenting -> closeColumns.run());
    document.onOpen(closeColumns);
    document.onOpen(() -> stepper.open().set(false));
    document.onOpen(siteFiles::forget);
    document.onOpen(advice::discard);
    document.onOpen(results::restart);
    document.onOpen(maps::restart);
    document.onOpen(
        () -> {
          placements.wanted().set(false);
          curves.kind().set(Curves.Kind.EDITS);
        });
    if (file != null && isChannels) {
      channels.open(file);
    }
  }

  /**
   * Begins a preview of the plan; {@link #proceed} sets the rest going.
   *
   * @param file where the plan came from, a channel file to open beside it, or null
   * @param home runs work on the thread that owns the session
   */
  public static Session start(
      Plan plan, @Nullable Path file, Dialogs dialogs, RecentFiles recent, Executor home) {
    return start(Startup.read(plan, file, recent), dialogs, home);
  }

  /** The same, without touching the disk. */
  public static Session start(Startup startup, Dialogs dialogs, Executor home) {
    return new Session(startup, dialogs, home);
  }

  /**
   * Whether the window may close now. If the user would rather wait for an export, {@code retry}
   * runs once that has ended.
   */
  public boolean mayClose(Runnable retry) {
    Job writing =
        Stream.concat(exports.jobs().stream(), Stream.of(studies.saving(), channels.saving()))
            .filter(job -> job.running().get())
            .findFirst()
            .orElse(null);
    Dialogs.Unsaved answer =
        writing == null
            ? Dialogs.Unsaved.DISCARD
            : waitingToClose ? Dialogs.Unsaved.SAVE : dialogs.askAboutRunningExport();
    waitingToClose = false;
    if (writing != null && answer == Dialogs.Unsaved.SAVE) {
      writing.whenIdle(
          () -> {
            waitingToClose = true;
            retry.run();
          });
    }
    return answer == Dialogs.Unsaved.DISCARD && document.mayLeave();
  }

  /** Begins the full solve and the map, which would slow a window's first frame. */
  public void proceed() {
    results.request();
    maps.restart();
  }

  public Editor editor() {
    return editor;
  }

  public Results results() {
    return results;
  }

  public Document document() {
    return document;
  }

  public StudyRunner studies() {
    return studies;
  }

  public ChannelViewer channels() {
    return channels;
  }

  public Maps maps() {
    return maps;
  }

  public Budgets budgets() {
    return budgets;
  }

  public SiteFiles siteFiles() {
    return siteFiles;
  }

  public Advice advice() {
    return advice;
  }

  public Placements placements() {
    return placements;
  }

  public Curves curves() {
    return curves;
  }

  public Comparisons comparisons() {
    return comparisons;
  }

  public Exports exports() {
    return exports;
  }

  public Stepper stepper() {
    return stepper;
  }

  public Patterns patterns() {
    return patterns;
  }

  public Appearance appearance() {
    return appearance;
  }

  public Autosave autosave() {
    return autosave;
  }

  public Dialogs dialogs() {
    return dialogs;
  }

  @Override
  public void close() {
    stepper.open().set(false);
    autosave.close();
    document.close();
    results.close();
    Stream.of(
            maps.job(),
            siteFiles.job(),
            studies.job(),
            channels.job(),
            advice.job(),
            placements.job(),
            curves.job(),
            comparisons.job(),
            exports.job())
        .forEach(Job::abandon);
  }
}
