package org.risplanner.ui.model.files;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.measurement.WallCalibration;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.report.figures.PlanFigure;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.BackgroundModel;

/** Fits the building to a survey in the background, and holds the fit until it is applied. */
public final class SurveyModel extends BackgroundModel<SurveyModel.Fitted> {
  /** A fit that is on show. */
  public record Fitted(
      Path file,
      SurveyTables.Survey survey,
      WallCalibration fit,
      List<String> warnings,
      BufferedImage picture) {
    /**
     * The survey's access points, after an empty name for all of them if the plan has several base
     * stations.
     */
    public List<String> choices() {
      return BaseStations.several(fit.plan().layout())
          ? Stream.concat(
                  Stream.of(""), survey.accessPoints().stream().filter(name -> !name.isEmpty()))
              .toList()
          : survey.accessPoints();
    }
  }

  private final Dialogs dialogs;
  private final BooleanProperty showsPoints = new SimpleBooleanProperty(true);
  private @Nullable Fitted earlier;

  public SurveyModel(PlanEditor editor, Dialogs dialogs, Executor uiThread) {
    super(editor, uiThread);
    this.dialogs = dialogs;
  }

  /** Whether the scene shows the points of the plan's survey. */
  public BooleanProperty showsPoints() {
    return showsPoints;
  }

  public void calibrate() {
    ImportModel.chooseTable(dialogs).ifPresent(this::calibrate);
  }

  public void calibrate(Path file) {
    calibrate(file, SurveyTables.Options.DEFAULT);
  }

  /**
   * Fits again, to another of the survey's access points, or with no name to all. If that fails,
   * the fit on show comes back.
   */
  public void choose(String accessPoint) {
    Fitted shown = result.get();
    if (shown != null) {
      calibrate(shown.file(), new SurveyTables.Options(accessPoint, OptionalDouble.empty()));
      earlier = shown;
    }
  }

  private void calibrate(Path file, SurveyTables.Options options) {
    earlier = null;
    Plan plan = editor.plan();
    result.set(null);
    job.start(run -> fit(plan, file, options, run.task()), result::set);
  }

  private static Fitted fit(Plan plan, Path file, SurveyTables.Options options, Task task) {
    List<String> warnings = new ArrayList<>();
    SurveyTables.Survey survey = SurveyTables.read(file, plan, options, warnings::add);
    WallCalibration fit = WallCalibration.fit(plan, survey.source(), survey.pairs(), task);
    warnings.addAll(fit.warnings());
    BufferedImage picture = PlanFigure.ofSurvey(fit.plan(), fit.survey()).render(3);
    return new Fitted(file, survey, fit, List.copyOf(warnings), picture);
  }

  /** Gives the plan the fitted losses. */
  public void apply() {
    Fitted shown = result.get();
    if (shown != null && editor.edit(Texts.get("step.survey"), shown.fit()::applyTo)) {
      showsPoints.set(true);
      discard();
    }
  }

  @Override
  protected void failed(String message) {
    result.set(earlier);
    dialogs.showError(Texts.get("survey.failed"), message);
  }
}
