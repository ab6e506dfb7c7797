package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.building.AccessPoint;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.files.Json;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;

/** Makes an access point of OpenIntent's radios and antennas. */
final class OpenIntentRadios {
  private OpenIntentRadios() {}

  /**
   * One for each radio, with the antenna for its band. Empty if it has no position.
   *
   * @param position of an access point or an antenna
   * @param usual the band of a radio whose file tells none
   * @param other the radio of one that has none for Wi-Fi
   */
  static List<AccessPoint> radios(
      JsonNode point,
      Function<JsonNode, Optional<Vec3>> position,
      WifiBand usual,
      AccessPoint.@Nullable Transmitter other) {
    List<JsonNode> radios = Json.entries(point.path("dot11_radios")).toList();
    return (radios.isEmpty() ? Stream.<JsonNode>of(Json.object()) : radios.stream())
        .flatMap(radio -> accessPoint(point, radio, band(radio, usual), position, other).stream())
        .map(each -> OpenIntentStations.restored(each, point))
        .toList();
  }

  private static Optional<AccessPoint> accessPoint(
      JsonNode point,
      JsonNode radio,
      WifiBand band,
      Function<JsonNode, Optional<Vec3>> position,
      AccessPoint.@Nullable Transmitter other) {
    JsonNode antenna = antenna(point, band);
    OptionalDouble gain =
        Json.optionalNumber(inBand(antenna.path("bands"), "band", band).path("gain"));
    int chains = Math.max(1, radio.path("mimo_chains").asInt(1));
    // The format's power is that of each chain.
    OptionalDouble fed =
        Json.optionalNumber(radio.path("transmit_power")).stream()
            .map(each -> each + Decibels.of(chains) - cableLossDb(antenna, band))
            .findFirst();
    OptionalDouble eirp = Json.optionalNumber(radio.path("transmit_eirp"));
    boolean bothStated = fed.isPresent() && gain.isPresent();
    if (gain.isEmpty()
        && fed.isPresent()
        && eirp.orElse(Double.NEGATIVE_INFINITY) >= fed.getAsDouble()) {
      gain = OptionalDouble.of(Math.rint(100 * (eirp.getAsDouble() - fed.getAsDouble())) / 100);
    }
    WifiAntenna kind =
        WifiAntenna.of(gain, antenna.path("antenna_type").asText().equals("DIRECTIONAL"));
    List<String> notes = new ArrayList<>();
    double power =
        eirp.isPresent()
            ? eirp.getAsDouble() - kind.gainDbi()
            : fed.orElse(AccessPoint.Transmitter.USUAL.powerDbm());
    if (bothStated && Math.abs(power - fed.getAsDouble()) > 1) {
      notes.add(
          AdviceText.format(
              "The power and the gain hold, though the file also states an EIRP of %.1f dBm.",
              eirp.orElseThrow()));
      power = fed.getAsDouble();
    } else if (!radio.isEmpty() && fed.isEmpty() && eirp.isEmpty()) {
      notes.add("A power of 15 dBm: the file gives none.");
    }
    if (radio.path("channel_width").asText().contains("+")) {
      notes.add("Only the primary half of the split channel is used.");
    }
    AccessPoint.Transmitter transmitter =
        radio.isEmpty() ? other : transmitter(radio, band, chains, power);
    JsonNode aim = (antenna.has("orientation") ? antenna : point).path("orientation");
    return position
        .apply(antenna)
        .or(() -> position.apply(point))
        .map(
            at ->
                kind.at(
                    point.path("name").asText(""),
                    at,
                    Json.numberOr(aim, "rotation", 90),
                    Json.numberOr(aim, "tilt", 0),
                    transmitter,
                    notes));
  }

  /** One that lists the band, or else one that lists none. */
  private static JsonNode antenna(JsonNode point, WifiBand band) {
    return Json.entries(point.path("antennas"))
        .filter(
            each ->
                each.path("bands").isEmpty() || inBand(each.path("bands"), "band", band).isObject())
        .min(Comparator.comparing(each -> each.path("bands").isEmpty()))
        .orElse(Json.object());
  }

  private static WifiBand band(JsonNode radio, WifiBand usual) {
    int channel = radio.path("channel").asInt();
    return WifiBand.named(radio.path("band").asText())
        .orElse(channel > 0 ? WifiBand.ofChannel(channel) : usual);
  }

  /**
   * The entry of a list whose key names the band, or names none; a missing node if there is no such
   * entry.
   */
  private static JsonNode inBand(JsonNode list, String key, WifiBand band) {
    return Json.entries(list)
        .filter(each -> WifiBand.named(each.path(key).asText()).orElse(band) == band)
        .findFirst()
        .orElse(list.path(-1));
  }

  private static double widthMhz(JsonNode radio) {
    String width = radio.path("channel_width").asText().replaceFirst("(?s)\\D.*", "");
    return width.isEmpty() ? 20 : Double.parseDouble(width);
  }

  /**
   * The format's channel is the primary one of 20 MHz. A radio that only monitors sends nothing.
   */
  private static AccessPoint.Transmitter transmitter(
      JsonNode radio, WifiBand band, int chains, double powerDbm) {
    int channel = radio.path("channel").asInt();
    return new AccessPoint.Transmitter(
        band.centreHz(channel > 0 ? channel : band.usualChannel, widthMhz(radio)),
        1e6 * widthMhz(radio),
        chains,
        powerDbm,
        channel > 0 ? band.centreHz(channel, 20) : 0,
        !radio.path("radio_function").asText().matches("(?i)DISABLED|MONITORING"));
  }

  /** The key is spelled so in the format, and its loss is for 100 m. */
  private static double cableLossDb(JsonNode antenna, WifiBand band) {
    JsonNode cable = antenna.path("extention");
    double metres =
        Json.numberOr(cable, "length", 0)
            * (cable.path("unit_length").asText().equals("feet") ? LengthUnit.FOOT.metres() : 1);
    return cable.path("is_extended").asBoolean(true)
        ? metres / 100 * Json.numberOr(inBand(cable.path("losses"), "frequency", band), "loss", 0)
        : 0;
  }
}
