package org.risplanner.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.measurement.WallCalibration;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.SurveyResult;

/** Says whether a plan's building is calibrated, and how well. */
public final class CalibrationText {
  private CalibrationText() {}

  /** One or two sentences. */
  public static String status(Plan plan) {
    SurveyResult survey = plan.attachments().survey();
    if (survey == null) {
      return "The building is not calibrated: its losses are not checked against a survey.";
    }
    return survey.holdsFor(plan)
        ? AdviceText.format(
            "The building is calibrated on %d points of %s%s, with an error of %.1f dB rms on points left out of the fit.",
            survey.points().size(),
            survey.source(),
            heard(survey) > 1 ? ", measured from " + heard(survey) + " base stations" : "",
            survey.heldOutRmsDb())
        : "The building is no longer calibrated: "
            + (survey.building().equals(SurveyResult.fingerprint(plan))
                ? "a base station's offset"
                : "it or the frequency")
            + " has changed since the fit to "
            + survey.source()
            + ".";
  }

  private static long heard(SurveyResult survey) {
    return survey.stations().stream().filter(station -> station.points() > 0).count();
  }

  /** Each base station's own offset and error; empty unless the survey was of several. */
  public static Optional<Table> stations(SurveyResult survey) {
    return heard(survey) < 2
        ? Optional.empty()
        : Optional.of(
            Columns.of(survey.stations().stream().filter(station -> station.points() > 0).toList())
                .text("Station", SurveyResult.Station::name)
                .figure("Points", 0, SurveyResult.Station::points)
                .figure("Offset (dB)", 1, SurveyResult.Station::offsetDb)
                .figure("Error (dB rms)", 1, SurveyResult.Station::rmsDb)
                .table());
  }

  public static String errors(SurveyResult survey) {
    return AdviceText.format(
        "Error in dB rms: %.1f before the fit, %.1f after it, and %.1f on points left out of it.",
        survey.rmsBeforeDb(), survey.rmsDb(), survey.heldOutRmsDb());
  }

  /** What a fit has found, beside the physical values. */
  public static Table table(WallCalibration fit) {
    Environment environment = fit.plan().environment();
    List<List<String>> rows = new ArrayList<>();
    for (WallCalibration.MaterialLoss each : fit.materials()) {
      String fitted = Table.figure(each.physicalDb() + each.extraDb(), 1);
      rows.add(
          List.of(
              "Loss through " + each.label() + " (dB)",
              Table.figure(each.physicalDb(), 1),
              fitted));
    }
    rows.add(List.of("Clutter loss (dB/m)", "–", Table.figure(environment.clutterDbPerMetre(), 2)));
    rows.add(
        List.of(
            heard(fit.survey()) > 1 ? "Level offset of all (dB)" : "Level offset (dB)",
            "–",
            Table.figure(environment.offsetDb(), 1)));
    return new Table(List.of("Quantity", "Physical", "Fitted"), rows);
  }

  /** A sentence after a space, or nothing if there are none. */
  public static String extraLosses(Environment environment) {
    StringJoiner losses = new StringJoiner(", ", " Added to each passage: ", ".").setEmptyValue("");
    environment
        .extraLossDb()
        .forEach((key, db) -> losses.add(Table.figure(db, 1) + " dB for " + label(key)));
    return losses.toString();
  }

  private static String label(String key) {
    return key.equals(RadioMaterial.CUSTOM) ? "custom materials" : RadioMaterial.named(key).label();
  }

  /** One of a survey's transmitters, in a list to choose from; with no name, all of them. */
  public static String accessPoint(String name) {
    return name.isEmpty() ? "All access points" : "Access point " + name;
  }
}
