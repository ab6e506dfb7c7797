package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
    return radios.collect(Collectors.groupingBy(radio -> radio.path("accessPointId").asText()));
  }

  /**
   * One for each Wi-Fi radio, with that radio's height, aim and antenna. Empty if all its radios
   * are of other kinds.
   *
   * @param usual the band of a radio whose file tells none
   */
  List<AccessPoint> radios(JsonNode point, Vec3 foot, WifiBand usual) {
    String id = point.path("id").asText();
    List<JsonNode> planned = simulated.getOrDefault(id, List.of());
    List<JsonNode> radios =
        !planned.isEmpty()
            ? planned
            : measured.getOrDefault(id, List.of()).stream()
                .flatMap(radio -> Json.entries(radio.path("accessPointMeasurementIds")))
                .flatMap(each -> Stream.ofNullable(measurements.get(each.asText())))
                .toList();
    if (radios.isEmpty()) {
      return List.of(accessPoint(point, foot, Json.object(), null));
    }
    // A survey lists a radio once for each of its networks.
    return radios.stream()
        .filter(radio -> radio.path("radioTechnology").asText("IEEE802_11").equals("IEEE802_11"))
        .map(radio -> accessPoint(point, foot, radio, transmitter(radio, usual)))
        .distinct()
        .toList();
  }

  private AccessPoint accessPoint(
      JsonNode point, Vec3 foot, JsonNode radio, AccessPoint.@Nullable Transmitter transmitter) {
    JsonNode type = type(radio);
    String mounting = radio.path("antennaMounting").asText();
    List<String> notes = new ArrayList<>();
    if (transmitter != null && !radio.has("transmitPower")) {
      notes.add("A power of 15 dBm: the file gives none.");
    }
    if (!radio.has("antennaHeight")) {
      notes.add("The access point is 2.4 m high: the file gives no height.");
    }
    return EkahauAntennas.of(type, mounting)
        .at(
            point.path("name").asText(""),
            foot.withZ(Json.numberOr(radio, "antennaHeight", WifiFloor.USUAL_ACCESS_POINT_HEIGHT)),
            Json.numberOr(radio, "antennaDirection", 90),
            EkahauAntennas.tiltDeg(type, mounting, Json.numberOr(radio, "antennaTilt", 0)),
            transmitter,
            notes);
  }

  private JsonNode type(JsonNode radio) {
    return antennas.getOrDefault(radio.path("antennaTypeId").asText("none"), Json.object());
  }

  private AccessPoint.Transmitter transmitter(JsonNode radio, WifiBand usual) {
    Optional<WifiBand> band = band(radio);
    double[] hertz = channelsHz(radio, band);
    return new AccessPoint.Transmitter(
        Arrays.stream(hertz).average().orElse(band.orElse(usual).usualHz()),
        20e6 * Math.max(1, hertz.length),
        Math.max(1, radio.path("spatialStreamCount").asInt(1)),
        Json.numberOr(radio, "transmitPower", AccessPoint.Transmitter.USUAL.powerDbm()),
        hertz.length == 0 ? 0 : hertz[0],
        radio.path("enabled").asBoolean(true));
  }

  /** That of its antenna, which the radio's list of default antennas may also tell. */
  private Optional<WifiBand> band(JsonNode radio) {
    return Stream.concat(
            Stream.of(type(radio)),
            Json.entries(radio.path("defaultAntennas"))
                .filter(each -> each.path("antennaTypeId").equals(radio.path("antennaTypeId"))))
        .flatMap(each -> WifiBand.named(each.path("frequencyBand").asText()).stream())
        .findFirst();
  }

  /**
   * A radio lists its 20 MHz channels, by their centres in MHz or by number. The first is taken as
   * the primary one.
   */
  private static double[] channelsHz(JsonNode radio, Optional<WifiBand> band) {
    JsonNode centres = radio.path(CENTRES);
    return !centres.isEmpty()
        ? Json.entries(centres)
            .mapToDouble(each -> 1e6 * each.asDouble())
            .filter(hertz -> hertz > 0)
            .toArray()
        : Json.entries(radio.path("channel"))
            .mapToInt(JsonNode::asInt)
            .filter(channel -> channel > 0)
            .mapToDouble(
                channel ->
                    band.filter(WifiBand.SIX::equals)
                        .orElse(WifiBand.ofChannel(channel))
                        .centreHz(channel, 20))
            .toArray();
  }
}
