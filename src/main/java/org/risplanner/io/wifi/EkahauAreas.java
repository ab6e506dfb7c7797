package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;

/**
 * Makes zones of an Ekahau project's areas.
 *
 * @param band as the project names it
 * @param corner from a point in pixels to one in metres
 */
record EkahauAreas(List<JsonNode> requirements, String band, Function<JsonNode, Vec3> corner) {
  /**
   * With the level and the signal-to-noise ratio of its own requirement, or else of the project's
   * default one. A data rate there is a physical rate of Wi-Fi, and no throughput.
   */
  Zone zone(JsonNode area, int number) {
    String wanted =
        area.path(area.has("requirementID") ? "requirementID" : "requirementId").asText();
    JsonNode own =
        requirements.stream()
            .filter(
                each ->
                    !wanted.isEmpty()
                        && Stream.of("id", "requirementId")
                            .anyMatch(key -> each.path(key).asText().equals(wanted)))
            .findFirst()
            .or(
                () ->
                    requirements.stream()
                        .filter(each -> each.path("isDefault").asBoolean())
                        .findFirst())
            .orElse(Json.object());
    OptionalDouble level = criterion(own, "SIGNAL_STRENGTH");
    OptionalDouble snr = criterion(own, "SIGNAL_TO_NOISE_RATIO");
    Requirement requirement =
        level.isEmpty() && snr.isEmpty()
            ? Requirement.USUAL_WIFI
            : new Requirement(OptionalDouble.empty(), snr, level, Requirement.USUAL_WIFI.share());
    String name = ImportSummary.shortened(area.path("name").asText());
    List<Vec3> outline = Json.entries(area.path("area")).map(corner).toList();
    return Zone.of(
            name.isEmpty() ? "Area " + number : name,
            outline.isEmpty() ? List.of(Vec3.ZERO) : outline,
            requirement)
        .withUsers(0);
  }

  private OptionalDouble criterion(JsonNode requirement, String type) {
    return Json.entries(requirement.path("criteria"))
        .filter(
            each ->
                each.path("type").asText().equals(type)
                    && each.path("radioTechnology").asText("IEEE802_11").equals("IEEE802_11")
                    && each.path("frequencyBand").asText(band).equals(band))
        .flatMapToDouble(each -> Json.optionalNumber(each.path("value")).stream())
        .findFirst();
  }
}
