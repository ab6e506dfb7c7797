package org.risplanner.analysis.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SurveyResult;

/** What a user should check after a fit of the building. */
final class CalibrationWarnings {
  /** In dB. Cables and antennas explain no more. */
  private static final double USUAL_OFFSET = 15;

  private static final double POOR_RMS_DB = 8;

  private CalibrationWarnings() {}

  static List<String> about(Plan fitted, SurveyResult survey, SurveyPairs pairs) {
    Layout layout = fitted.layout();
    double offsetDb = fitted.environment().offsetDb();
    List<String> warnings = new ArrayList<>();
    if (pairs.spare() > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "A fit takes at most %d levels, so %d were left out, evenly over the survey.",
              SurveyResult.MOST_POINTS,
              pairs.spare()));
    }
    int unreached = pairs.heard().size() - survey.points().size();
    if (unreached > 0) {
      warnings.add(
          "No path reaches " + unreached + " of the survey's points, so they were left out.");
    }
    if (Math.abs(offsetDb) > USUAL_OFFSET) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The offset is %.1f dB, which is more than cables and antennas usually explain. Check the base station's power and the survey's unit.",
              offsetDb));
    }
    names(
            layout,
            pairs.withOwnOffsets(),
            b -> Math.abs(layout.baseStations().get(b).offsetDb()) > USUAL_OFFSET)
        .ifPresent(
            names ->
                warnings.add(
                    "These differ from the others by over 15 dB, so check their names, positions and powers: "
                        + names
                        + "."));
    names(layout, BaseStations.indicesOn(layout), b -> !pairs.stations().contains(b))
        .ifPresent(
            names ->
                warnings.add(
                    "No level was fitted from "
                        + names
                        + ". The building's losses and the plan's offset apply there too."));
    if (survey.heldOutRmsDb() > POOR_RMS_DB) {
      warnings.add(
          "The fit is poor. Check that the survey is in the plan's coordinates, and that the walls and the base station"
              + (pairs.stations().size() > 1 ? "s" : "")
              + " are where they were.");
    }
    return warnings;
  }

  private static Optional<String> names(
      Layout layout, List<Integer> stations, Predicate<Integer> which) {
    List<String> names =
        stations.stream().filter(which).map(b -> BaseStations.inSentence(layout, b)).toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", names));
  }
}
