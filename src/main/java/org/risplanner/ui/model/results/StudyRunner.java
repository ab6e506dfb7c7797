package org.risplanner.ui.model.results;

import java.awt.image.BufferedImage;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.risplanner.analysis.study.Chart;
import org.risplanner.analysis.study.Study;
import org.risplanner.report.drawing.ChartFigure;
import org.risplanner.report.drawing.ChartFiles;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Dialogs;

/** Runs one study or sweep at a time, and keeps the last chart of each. */
public final class StudyRunner {
  private static final double PIXELS_PER_POINT = 3;

  /** A chart with its picture, which is the figure that saving writes. */
  public record Drawn(Chart chart, BufferedImage picture, boolean finished) {}

  private final BackgroundJob job;
  private final BackgroundJob saving;
  private final Dialogs dialogs;
  private final ObservableMap<String, Drawn> charts = FXCollections.observableHashMap();

  public StudyRunner(Executor uiThread, Dialogs dialogs) {
    this.dialogs = dialogs;
    job = new BackgroundJob(uiThread, dialogs.errors("study.failed"));
    saving = new BackgroundJob(uiThread, dialogs.errors("study.unsaved"));
  }

  public BackgroundJob job() {
    return job;
  }

  public BackgroundJob saving() {
    return saving;
  }

  /** By the study's name. A stopped study leaves the chart of the realizations it had. */
  public ObservableMap<String, Drawn> charts() {
    return charts;
  }

  /** The study is made in the background too, and may refuse. */
  public void run(Supplier<Study> maker, int realizations) {
    job.start(run -> perform(maker.get(), realizations, run));
  }

  private void perform(Study study, int realizations, BackgroundJob.Run run) {
    BiConsumer<Chart, Boolean> show =
        (chart, whole) -> {
          Drawn drawn = new Drawn(chart, ChartFigure.of(chart).render(PIXELS_PER_POINT), whole);
          run.post(() -> charts.put(study.name(), drawn));
        };
    Chart finished =
        study.run(
            realizations,
            run.task().quiet(),
            soFar -> {
              run.progress((double) soFar.done() / soFar.total());
              if (soFar.chart().points().findAny().isPresent()) {
                show.accept(soFar.chart(), false);
              }
            });
    show.accept(finished, true);
  }

  /** {@code ending} is csv, png, pdf or svg. */
  public void save(String name, String ending) {
    Drawn drawn = charts.get(name);
    if (drawn != null) {
      dialogs
          .chooseToSave(name, ending)
          .ifPresent(file -> saving.start(run -> ChartFiles.write(drawn.chart(), file)));
    }
  }
}
