package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.risplanner.io.building.AccessPoint;
import org.risplanner.io.files.Json;
import org.risplanner.io.json.PlanReader;
import org.risplanner.io.json.PlanWriter;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.User;

/**
 * Writes a base station's radio and antenna in OpenIntent's keys. A marker on the access point
 * holds the base station as a plan has it, since the format has no patterns, no rows of antennas
 * and no other frequencies than Wi-Fi's.
 */
final class OpenIntentStations {

  private OpenIntentStations() {}

  static void write(BaseStation station, Plan plan, ObjectNode point) {
    point.setAll(equipment(station, plan.radio()));
    Layout alone =
        new Layout(
            station.withEnabled(true),
            List.of(),
            List.of(User.at(Vec3.ZERO)),
            List.of(),
            List.of());
    Plan marked =
        Plan.of("", Model.MULTIPATH, alone)
            .withRadio(
                radio ->
                    radio
                        .withFrequencyHz(plan.radio().frequencyHz())
                        .withBandwidthHz(plan.radio().bandwidthHz())
                        .withUserPowerDbm(plan.radio().userPowerDbm()))
            .withSolver(solver -> solver.withThroughput(plan.solver().throughput()));
    OpenIntentExport.addMarker(
        point,
        OpenIntentExport.OWN_MARKER,
        Json.print(PlanWriter.write(marked)).strip().replaceAll("\\n *", " "));
  }

  /**
   * With what its marker holds. The format's own keys count instead if another program has changed
   * its radio or its antenna since. They always give its name, its position and whether it is on.
   */
  static AccessPoint restored(AccessPoint read, JsonNode point) {
    Plan plan = marked(point).orElse(null);
    if (plan == null) {
      return read;
    }
    BaseStation station = plan.layout().baseStation().withEnabled(read.enabled());
    if (!equipment(station, plan.radio()).properties().stream()
        .allMatch(
            key -> key.getValue().equals(OpenIntentStations::compare, point.path(key.getKey())))) {
      return read;
    }
    double hertz = BaseStations.frequencyHz(station, plan.radio());
    return new AccessPoint(
        read.name(),
        read.position(),
        station.antenna(),
        station.gainDbi(),
        new AccessPoint.Transmitter(
            hertz,
            plan.radio().bandwidthHz(),
            station.antennas(),
            station.powerDbm(),
            hertz,
            station.enabled()),
        List.of(),
        plan);
  }

  /** A whole number is the same however it is stored. */
  private static int compare(JsonNode first, JsonNode second) {
    return first.isNumber() && second.isNumber()
        ? Double.compare(first.asDouble() + 0.0, second.asDouble() + 0.0)
        : first.equals(second) ? 0 : 1;
  }

  /** Empty if another program has dropped or spoilt the marker. */
  private static Optional<Plan> marked(JsonNode point) {
    try {
      return Json.entries(point.path("reference_markers"))
          .filter(marker -> marker.path("name").asText().equals(OpenIntentExport.OWN_MARKER))
          .findFirst()
          .map(marker -> PlanReader.read(Json.parse(marker.path("reference_text").asText())));
    } catch (InputException spoilt) {
      return Optional.empty();
    }
  }

  private static ObjectNode equipment(BaseStation station, Radio radio) {
    ObjectNode point = Json.object();
    point
        .putObject("orientation")
        .put("rotation", (450 - station.azimuthDeg()) % 360)
        .put("tilt", station.tiltDeg());
    ObjectNode gain =
        point
            .putArray("antennas")
            .addObject()
            .put("vendor", "generic")
            .put(
                "model",
                station.pattern() instanceof AntennaPattern.Cuts cuts
                    ? cuts.name()
                    : station.pattern().key())
            .put("antenna_type", isBeam(station.pattern()) ? "DIRECTIONAL" : "OMNIDIRECTIONAL")
            .putArray("bands")
            .addObject()
            .put("gain", station.gainDbi());
    ObjectNode json =
        point
            .putArray("dot11_radios")
            .addObject()
            .put("id", 0)
            .put("radio_function", station.enabled() ? "CLIENT_ACCESS" : "DISABLED");
    double hertz = BaseStations.frequencyHz(station, radio);
    if (WifiBand.holds(hertz)) {
      WifiBand band = WifiBand.nearest(hertz);
      gain.put("band", band.openIntentName);
      int width =
          nearest(
              Stream.of(20, 40, 80, 160, 320).filter(each -> each <= band.widestMhz),
              each -> 1e6 * each - radio.bandwidthHz());
      json.put("band", band.openIntentName)
          .put("channel", nearest(band.channels(), each -> band.centreHz(each, width) - hertz))
          .put("channel_width", width + "_MHz");
    }
    json.put("transmit_power", Math.round(station.powerDbm() - Decibels.of(station.antennas())))
        .put("transmit_eirp", OpenIntentExport.rounded(station.powerDbm() + station.gainDbi()))
        .put("mimo_chains", station.antennas());
    return point;
  }

  /** Whether it is 6 dB weaker behind than ahead. */
  private static boolean isBeam(AntennaPattern pattern) {
    return pattern.relativeGain(1, 0, 0) > 4 * pattern.relativeGain(-1, 0, 0);
  }

  private static int nearest(Stream<Integer> choices, IntToDoubleFunction error) {
    return choices
        .min(Comparator.comparingDouble(each -> Math.abs(error.applyAsDouble(each))))
        .orElseThrow();
  }
}
