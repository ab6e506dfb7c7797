package org.risplanner.ui.model.files;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.study.Chart;
import org.risplanner.beamforming.Solution;
import org.risplanner.io.exchange.DeploymentExport;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.files.FileNames;
import org.risplanner.io.tables.CsvFiles;
import org.risplanner.io.wifi.OpenIntentExport;
import org.risplanner.plan.Plan;
import org.risplanner.report.Report;
import org.risplanner.report.drawing.ChartFigure;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * Writes reports, deployment files, images and tables in the background. They are of the plan as it
 * was when they were asked for.
 */
public final class ExportModel {
  private final PlanEditor editor;
  private final Dialogs dialogs;
  private final Executor uiThread;
  private final List<BackgroundJob> jobs = new ArrayList<>();
  private final BackgroundJob job;
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final ReadOnlyStringWrapper outcome = new ReadOnlyStringWrapper("");

  public ExportModel(PlanEditor editor, Dialogs dialogs, Executor uiThread, Task shared) {
    this.editor = editor;
    this.dialogs = dialogs;
    this.uiThread = uiThread;
    job = new BackgroundJob(uiThread, shared, dialogs.errors("export.failed"));
    jobs.add(job);
    job.onStop(() -> outcome.set(Texts.get("export.stopped")));
  }

  /** Every job that may be writing. */
  public List<BackgroundJob> jobs() {
    return jobs;
  }

  /** Small files are written at once, each by a job of its own. */
  private void save(String name, String ending, Consumer<Path> write) {
    Path file = choose(name, ending).orElse(null);
    if (file != null) {
      BackgroundJob made = new BackgroundJob(uiThread, dialogs.errors("export.failed"));
      jobs.removeIf(old -> !old.equals(job) && !old.running().get());
      jobs.add(made);
      made.start(run -> write.accept(file));
    }
  }

  public BackgroundJob job() {
    return job;
  }

  /** Whether the report's column is showing. */
  public BooleanProperty open() {
    return open;
  }

  /** What the last export came to. */
  public ReadOnlyStringProperty outcome() {
    return outcome.getReadOnlyProperty();
  }

  /** {@code ending} is pdf or html, and {@code view} gives the scene's picture. */
  public void report(String ending, Supplier<@Nullable BufferedImage> view) {
    Plan plan = editor.plan();
    Path file = choose(plan.name(), ending).orElse(null);
    if (file != null) {
      BufferedImage picture = view.get();
      start(
          file,
          run -> {
            AtomicFiles.checkFile(file);
            Report.of(plan, picture, run.task()).write(file, run.task());
          });
    }
  }

  public void exportDeployment() {
    Plan plan = editor.plan();
    dialogs
        .chooseFolder()
        .map(parent -> parent.resolve(FileNames.from(plan.name()) + "-export"))
        .ifPresent(folder -> start(folder, run -> deploy(plan, folder, run.task())));
  }

  private static void deploy(Plan plan, Path folder, Task task) {
    DeploymentExport.check(folder);
    List<Solution> solutions = new ArrayList<>();
    Simulation.of(plan).solve(task, solutions::add);
    task.checkRunning();
    DeploymentExport.write(plan, solutions, folder);
  }

  public void exportOpenIntent() {
    Plan plan = editor.plan();
    choose(plan.name() + "-openintent", "zip")
        .ifPresent(file -> start(file, run -> OpenIntentExport.write(plan, file)));
  }

  private void start(Path place, Consumer<BackgroundJob.Run> work) {
    open.set(true);
    if (job.running().get()) {
      // Starting now would end the export that is under way.
      job.whenIdle(() -> start(place, work));
      return;
    }
    outcome.set("");
    job.start(
        run -> {
          work.accept(run);
          if (!run.stopped()) {
            run.post(() -> outcome.set(Texts.get("export.done", place)));
          }
        });
  }

  public void saveImage(String name, BufferedImage image) {
    save(name, "png", file -> AtomicFiles.write(file, out -> ImageIO.write(image, "png", out)));
  }

  public void saveSvg(String name, Chart chart) {
    save(name, "svg", file -> ChartFigure.of(chart).writeSvg(file));
  }

  public void saveTable(String name, List<? extends List<?>> rows) {
    save(name, "csv", file -> CsvFiles.write(file, rows.stream()));
  }

  private Optional<Path> choose(String name, String ending) {
    return dialogs.chooseToSave(FileNames.from(name), ending);
  }
}
