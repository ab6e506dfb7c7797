package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.io.building.AccessPoint;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;

/** Makes access points of an Ekahau project's simulated radios, or else of the surveyed ones. */
final class EkahauRadios {
  private static final String CENTRES = "channelByCenterFrequencyDefinedNarrowChannels";

  private final Map<String, List<JsonNode>> simulated;
  private final Map<String, List<JsonNode>> measured;
  private final Map<String, JsonNode> measurements;
  private final Map<String, JsonNode> antennas;

  /** {@code lists} gives the project's by their names. */
  EkahauRadios(Function<String, Stream<JsonNode>> lists) {
    simulated = byAccessPoint(lists.apply("simulatedRadios"));
    measured = byAccessPoint(lists.apply("measuredRadios"));
    measurements = WifiFloor.byKey(lists.apply("accessPointMeasurements"), "id");
    antennas = WifiFloor.byKey(lists.apply("antennaTypes"), "id");
  }

  private static Map<String, List<JsonNode>> byAccessPoint(Stream<JsonNode> radios) {
    return radios
        .filter(radio -> radio.path("radioTechnology").asText("IEEE802_11").equals("IEEE802_11"))
        .collect(Collectors.groupingBy(radio -> radio.path("accessPointId").asText()));
  }

  /**
   * The height, the aim and the antenna are those of the radio that is nearest to {@code wantedHz}.
   */
  AccessPoint accessPoint(JsonNode point, Vec3 foot, double wantedHz) {
    String id = point.path("id").asText();
    List<JsonNode> planned = simulated.getOrDefault(id, List.of());
    Stream<JsonNode> radios =
        !planned.isEmpty()
            ? planned.stream()
            : measured.getOrDefault(id, List.of()).stream()
                .flatMap(radio -> Json.entries(radio.path("accessPointMeasurementIds")))
                .flatMap(each -> Stream.ofNullable(measurements.get(each.asText())));
    Optional<JsonNode> chosen =
        WifiBand.choose(
            radios.filter(
                radio -> radio.path("enabled").asBoolean(true) && channelsHz(radio).getCount() > 0),
            radio -> channelsHz(radio).getAverage(),
            wantedHz);
    JsonNode radio = chosen.or(() -> planned.stream().findFirst()).orElse(Json.object());
    JsonNode type = type(radio);
    String mounting = radio.path("antennaMounting").asText();
    List<String> notes = new ArrayList<>();
    if (chosen.isPresent() && !radio.has("transmitPower")) {
      notes.add("A power of 15 dBm: the file gives none.");
    }
    if (chosen.isPresent() && radio.path("channel").isEmpty() && radio.path(CENTRES).isEmpty()) {
      notes.add("A channel in the antenna's band: the file gives none.");
    }
    if (!radio.has("antennaHeight")) {
      notes.add("The access point is 2.4 m high: the file gives no height.");
    }
    return EkahauAntennas.of(type, mounting)
        .at(
            point.path("name").asText(),
            foot.withZ(Json.numberOr(radio, "antennaHeight", WifiFloor.USUAL_ACCESS_POINT_HEIGHT)),
            Json.numberOr(radio, "antennaDirection", 90),
            EkahauAntennas.tiltDeg(type, mounting, Json.numberOr(radio, "antennaTilt", 0)),
            chosen.map(this::transmitter).orElse(null),
            notes);
  }

  private JsonNode type(JsonNode radio) {
    return antennas.getOrDefault(radio.path("antennaTypeId").asText("none"), Json.object());
  }

  private AccessPoint.Transmitter transmitter(JsonNode radio) {
    DoubleSummaryStatistics hertz = channelsHz(radio);
    return new AccessPoint.Transmitter(
        hertz.getAverage(),
        20e6 * (double) hertz.getCount(),
        Math.max(1, radio.path("spatialStreamCount").asInt(1)),
        Json.numberOr(radio, "transmitPower", AccessPoint.Transmitter.USUAL.powerDbm()));
  }

  /**
   * A radio lists its 20 MHz channels, by their centres in MHz or by number. With none, its antenna
   * tells the band.
   */
  private DoubleSummaryStatistics channelsHz(JsonNode radio) {
    JsonNode centres = radio.path(CENTRES);
    Optional<WifiBand> band = WifiBand.named(type(radio).path("frequencyBand").asText());
    if (!centres.isEmpty()) {
      return Json.entries(centres).mapToDouble(each -> 1e6 * each.asDouble()).summaryStatistics();
    }
    if (radio.path("channel").isEmpty()) {
      return band.stream()
          .mapToDouble(each -> each.centreHz(each.usualChannel, 20))
          .summaryStatistics();
    }
    return Json.entries(radio.path("channel"))
        .mapToInt(JsonNode::asInt)
        .mapToDouble(
            channel ->
                band.filter(WifiBand.SIX::equals)
                    .orElse(WifiBand.ofChannel(channel))
                    .centreHz(channel, 20))
        .summaryStatistics();
  }
}
