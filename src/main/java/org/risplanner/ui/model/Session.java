package org.risplanner.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import org.risplanner.ui.model.advice.AdvisorModel;
import org.risplanner.ui.model.advice.AllocationCurveModel;
import org.risplanner.ui.model.advice.ComparisonModel;
import org.risplanner.ui.model.advice.PlacementMapModel;
import org.risplanner.ui.model.advice.VerdictModel;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.editing.ZoneDrawing;
import org.risplanner.ui.model.files.Autosave;
import org.risplanner.ui.model.files.BuildingImportModel;
import org.risplanner.ui.model.files.ChannelFileModel;
import org.risplanner.ui.model.files.ExportModel;
import org.risplanner.ui.model.files.ImportModel;
import org.risplanner.ui.model.files.LessonProgress;
import org.risplanner.ui.model.files.PlanDocument;
import org.risplanner.ui.model.files.SurveyModel;
import org.risplanner.ui.model.results.AlgorithmStepModel;
import org.risplanner.ui.model.results.BeamPatternModel;
import org.risplanner.ui.model.results.CoverageMapModel;
import org.risplanner.ui.model.results.LinkBudgetModel;
import org.risplanner.ui.model.results.MapComparisonModel;
import org.risplanner.ui.model.results.ResultsModel;
import org.risplanner.ui.model.results.StudyRunner;
import org.risplanner.ui.model.results.ZonesModel;

/** Everything that one window works on. */
public final class Session implements AutoCloseable {
  private final PlanEditor editor;
  private final ResultsModel results;
  private final PlanDocument document;
  private final StudyRunner studies;
  private final ChannelFileModel channels;
  private final ZonesModel zones;
  private final ZoneDrawing zoneDrawing;
  private final CoverageMapModel maps;
  private final MapComparisonModel mapComparison;
  private final LinkBudgetModel budgets;
  private final LessonProgress lessons;
  private final ImportModel imports;
  private final BuildingImportModel buildings;
  private final SurveyModel surveys;
  private final AdvisorModel advice;
  private final PlacementMapModel placements;
  private final AllocationCurveModel curves;
  private final ComparisonModel comparisons;
  private final ExportModel exports;
  private final VerdictModel verdict;
  private final AlgorithmStepModel stepper;
  private final BeamPatternModel patterns;
  private final Appearance appearance;
  private final Autosave autosave;
  private final Dialogs dialogs;
  private boolean waitingToClose;
  private volatile boolean closed;

  private Session(Startup startup, Dialogs dialogs, Executor uiThread) {
    Path file = startup.file();
    RecentFiles recent = startup.recent();
    this.dialogs = dialogs;
    editor = new PlanEditor(startup.plan());
    int cores = Runtime.getRuntime().availableProcessors();
    // The views share one cache of analyses, and their work ends with the session.
    Task shared = Task.on(cores).stoppedBy(() -> closed);
    // One core is left to the window, if there are more than two.
    results = new ResultsModel(editor, uiThread, shared.withThreads(cores > 2 ? cores - 1 : cores));
    studies = new StudyRunner(uiThread, dialogs);
    channels = new ChannelFileModel(uiThread, dialogs);
    boolean isChannels = startup.isChannelFile();
    document =
        new PlanDocument(
            editor,
            file,
            !isChannels && !startup.isReport(),
            dialogs,
            recent,
            channels::open,
            uiThread);
    zones = new ZonesModel(editor, results, uiThread, shared);
    zoneDrawing = new ZoneDrawing(editor, uiThread);
    maps = new CoverageMapModel(editor, results, uiThread);
    mapComparison = new MapComparisonModel(editor, maps, uiThread, shared);
    lessons =
        new LessonProgress(editor, document, recent.folder().resolve("lessons-done.txt"), uiThread);
    budgets = new LinkBudgetModel(editor, results, uiThread, shared);
    imports = new ImportModel(editor, dialogs, uiThread);
    buildings = new BuildingImportModel(editor, dialogs, uiThread);
    surveys = new SurveyModel(editor, dialogs, uiThread);
    advice = new AdvisorModel(editor, uiThread, shared);
    placements = new PlacementMapModel(editor, uiThread);
    curves = new AllocationCurveModel(editor, results, uiThread, shared);
    comparisons = new ComparisonModel(editor, uiThread, shared);
    verdict = new VerdictModel(editor, results, uiThread, shared);
    exports = new ExportModel(editor, dialogs, uiThread, shared);
    stepper = new AlgorithmStepModel(editor, results, maps, uiThread);
    patterns = new BeamPatternModel(editor, results, uiThread);
    appearance =
        new Appearance(startup.dark(), Startup.themeMarker(recent), dialogs, editor.message()::set);
    autosave =
        new Autosave(editor, document, dialogs, recent.folder().resolve("recovery"), uiThread);
    connect();
    if (file != null && isChannels) {
      channels.open(file);
    }
  }

  /** Makes each model follow the others. */
  private void connect() {
    // The two share one column.

    exports.open().subscribe(open -> advice.open().set(advice.open().get() && !open));
    advice.open().subscribe(open -> exports.open().set(exports.open().get() && !open));
    Runnable closeColumns =
        () -> Stream.of(advice.open(), exports.open()).forEach(open -> open.set(false));
    appearance.presenting().subscribe(presenting -> closeColumns.run());
    advice.result().subscribe(answer -> mapComparison.preview(advice.proposed().orElse(null)));
    // A step has no link budget.
    budgets.wanted().subscribe(wanted -> stepper.open().set(stepper.open().get() && !wanted));
    document.onOpen(closeColumns);
    document.onOpen(() -> stepper.open().set(false));
    document.onOpen(imports::discard);
    document.onOpen(buildings::close);
    document.onOpen(surveys::discard);
    for (Runnable restart :
        List.<Runnable>of(
            advice::discard,
            zoneDrawing.job()::abandon,
            zones::restart,
            results::restart,
            maps::restart)) {
      buildings.onImport(restart);
      document.onOpen(restart);
    }
    document.onOpen(
        () -> {
          placements.wanted().set(false);
          curves.kind().set(AllocationCurveModel.Kind.EDITS);
        });
  }

  /**
   * Begins a preview of the plan; {@link #proceed} sets the rest going.
   *
   * @param file where the plan came from, a channel file to open beside it, or null
   * @param uiThread runs work on the thread that owns the session
   */
  public static Session start(
      Plan plan, @Nullable Path file, Dialogs dialogs, RecentFiles recent, Executor uiThread) {
    return start(Startup.read(plan, file, recent), dialogs, uiThread);
  }

  /** The same, without touching the disk. */
  public static Session start(Startup startup, Dialogs dialogs, Executor uiThread) {
    return new Session(startup, dialogs, uiThread);
  }

  /**
   * Whether the window may close now. If the user would rather wait for an export, {@code retry}
   * runs once that has ended.
   */
  public boolean mayClose(Runnable retry) {
    BackgroundJob writing =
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

  public PlanEditor editor() {
    return editor;
  }

  public ResultsModel results() {
    return results;
  }

  public PlanDocument document() {
    return document;
  }

  public StudyRunner studies() {
    return studies;
  }

  public ChannelFileModel channels() {
    return channels;
  }

  public ZonesModel zones() {
    return zones;
  }

  public ZoneDrawing zoneDrawing() {
    return zoneDrawing;
  }

  public CoverageMapModel maps() {
    return maps;
  }

  public MapComparisonModel mapComparison() {
    return mapComparison;
  }

  public LessonProgress lessons() {
    return lessons;
  }

  public LinkBudgetModel budgets() {
    return budgets;
  }

  public ImportModel imports() {
    return imports;
  }

  public BuildingImportModel buildings() {
    return buildings;
  }

  public SurveyModel surveys() {
    return surveys;
  }

  public AdvisorModel advice() {
    return advice;
  }

  public PlacementMapModel placements() {
    return placements;
  }

  public AllocationCurveModel curves() {
    return curves;
  }

  public ComparisonModel comparisons() {
    return comparisons;
  }

  public VerdictModel verdict() {
    return verdict;
  }

  public ExportModel exports() {
    return exports;
  }

  public AlgorithmStepModel stepper() {
    return stepper;
  }

  public BeamPatternModel patterns() {
    return patterns;
  }

  public Appearance appearance() {
    return appearance;
  }

  public Autosave autosave() {
    return autosave;
  }

  Dialogs dialogs() {
    return dialogs;
  }

  @Override
  public void close() {
    closed = true;
    stepper.open().set(false);
    advice.discard();
    autosave.close();
    document.close();
    lessons.close();
    results.close();
    Stream.of(
            zones,
            maps,
            mapComparison,
            budgets,
            imports,
            buildings,
            surveys,
            placements,
            curves,
            comparisons,
            verdict)
        .forEach(model -> model.job().abandon());
    Stream.of(studies.job(), channels.job(), exports.job(), zoneDrawing.job())
        .forEach(BackgroundJob::abandon);
  }
}
