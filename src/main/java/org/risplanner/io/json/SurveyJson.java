package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;
import org.risplanner.plan.SurveyResult;

/** The key survey, to and from JSON. */
final class SurveyJson {
  private static final Range ERROR = new Range(0, 1000, "dB", false);
  private static final Range ANY =
      new Range(Limits.COORDINATE.min(), Limits.COORDINATE.max(), "", false);

  private SurveyJson() {}

  static @Nullable SurveyResult read(JsonField field) {
    if (!field
        .object("source", "rmsBeforeDb", "heldOutRmsDb", "building", "points", "baseStations")
        .present()) {
      return null;
    }
    String source = field.get("source").text("");
    List<SurveyResult.Point> points = field.get("points").required().list(SurveyJson::point);
    double before = field.get("rmsBeforeDb").required().number(ERROR);
    double heldOut = field.get("heldOutRmsDb").required().number(ERROR);
    String building = field.get("building").text("");
    List<SurveyResult.Station> stations = field.get("baseStations").list(SurveyJson::station);
    return field.build(() -> new SurveyResult(source, points, before, heldOut, building, stations));
  }

  private static SurveyResult.Station station(JsonField field) {
    field.object("name", "offsetDb", "points", "rmsDb");
    return new SurveyResult.Station(
        field.get("name").required().text(""),
        field.get("offsetDb").required().number(Limits.LEVEL_CORRECTION),
        (int) field.get("points").required().number(Range.counting(0, SurveyResult.MOST_POINTS)),
        field.get("rmsDb").required().number(ERROR));
  }

  private static SurveyResult.Point point(JsonField field) {
    double[] values = field.numbers(ANY, 4, "[x, y, z, residual in dB]");
    return new SurveyResult.Point(new Vec3(values[0], values[1], values[2]), values[3]);
  }

  static void write(SurveyResult survey, ObjectNode json) {
    ArrayNode points =
        json.put("source", survey.source())
            .put("rmsBeforeDb", survey.rmsBeforeDb())
            .put("heldOutRmsDb", survey.heldOutRmsDb())
            .put("building", survey.building())
            .putArray("points");
    for (SurveyResult.Point point : survey.points()) {
      Vec3 at = point.position();
      points.add(Json.array(at.x(), at.y(), at.z(), point.residualDb()));
    }
    FieldJson.putList(
        json,
        "baseStations",
        survey.stations(),
        (station, entry) ->
            entry
                .put("name", station.name())
                .put("offsetDb", station.offsetDb())
                .put("points", station.points())
                .put("rmsDb", station.rmsDb()));
  }
}
