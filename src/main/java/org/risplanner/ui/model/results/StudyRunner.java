package org.risplanner.ui.model.results;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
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
import org.risplanner.ui.model.common.Texts;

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
    job =
        new BackgroundJob(
            uiThread, message -> dialogs.showError(Texts.get("study.failed"), message));
    saving =
        new BackgroundJob(
            uiThread, message -> dialogs.showError(Texts.get("study.unsaved"), message));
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
    job.start(
        run -> {
          Study study = maker.get();
          BiConsumer<Chart, Boolean> show =
              (chart, whole) -> {
                Drawn drawn =
                    new Drawn(chart, ChartFigure.of(chart).render(PIXELS_PER_POINT), whole);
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
        });
  }

  /** {@code ending} is csv, png, pdf or svg. */
  public void save(String name, String ending) {
    Drawn drawn = charts.get(name);
    if (drawn != null) {
      dialogs
          .chooseToSave(
              new Dialogs.FileType(ending.toUpperCase(Locale.ROOT), List.of(ending)),
              name + "." + ending)
          .ifPresent(file -> saving.start(run -> ChartFiles.write(drawn.chart(), file)));
    }
  }
}
