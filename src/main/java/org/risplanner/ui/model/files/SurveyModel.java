package org.risplanner.ui.model.files;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.measurement.WallCalibration;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.plan.Plan;
import org.risplanner.report.figures.PlanFigure;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** Fits the building to a survey in the background, and holds the fit until it is applied. */
public final class SurveyModel {
  /** A fit that is on show. */
  public record Fitted(WallCalibration fit, List<String> warnings, BufferedImage picture) {}

  private final PlanEditor editor;
  private final Dialogs dialogs;
  private final BackgroundJob job;
  private final ReadOnlyObjectWrapper<@Nullable Fitted> fitted = new ReadOnlyObjectWrapper<>();
  private final BooleanProperty showsPoints = new SimpleBooleanProperty(true);

  public SurveyModel(PlanEditor editor, Dialogs dialogs, Executor uiThread) {
    this.editor = editor;
    this.dialogs = dialogs;
    job =
        new BackgroundJob(
            uiThread, message -> dialogs.showError(Texts.get("survey.failed"), message));
  }

  public BackgroundJob job() {
    return job;
  }

  public ReadOnlyObjectProperty<@Nullable Fitted> fitted() {
    return fitted.getReadOnlyProperty();
  }

  /** Whether the scene shows the points of the plan's survey. */
  public BooleanProperty showsPoints() {
    return showsPoints;
  }

  public void calibrate() {
    dialogs
        .chooseToOpen(Dialogs.FileType.of("file.type.table", "csv", "tsv", "txt"))
        .ifPresent(this::calibrate);
  }

  public void calibrate(Path file) {
    Plan plan = editor.plan();
    fitted.set(null);
    job.start(
        run -> {
          List<String> warnings = new ArrayList<>();
          WallCalibration fit =
              WallCalibration.fit(
                  plan,
                  String.valueOf(file.getFileName()),
                  SurveyTables.read(file, plan, warnings::add),
                  run.task());
          warnings.addAll(fit.warnings());
          Fitted result =
              new Fitted(
                  fit,
                  List.copyOf(warnings),
                  PlanFigure.ofSurvey(fit.plan(), fit.survey()).render(3));
          run.post(() -> fitted.set(result));
        });
  }

  /** Gives the plan the fitted losses. */
  public void apply() {
    Fitted result = fitted.get();
    if (result != null && editor.edit(Texts.get("step.survey"), result.fit()::applyTo)) {
      showsPoints.set(true);
      forget();
    }
  }

  public void forget() {
    job.abandon();
    fitted.set(null);
  }
}
