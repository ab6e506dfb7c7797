package org.risplanner.io.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Throughput;

/** Makes base stations of a file's access points. */
final class AccessPointPlacement {
  /** What a Wi-Fi client sends. */
  private static final double CLIENT_DBM = 15;

  /** Frequencies within this share of each other are in one band. */
  private static final double SAME_BAND = 0.15;

  /** In metres. On the ceiling itself, an antenna's reflection would all but cancel it. */
  private static final double CLEARANCE = 0.1;

  private AccessPointPlacement() {}

  /** A new site takes the access points' radios and antennas too. */
  static Plan onNewSite(Plan site, ImportedBuilding building, ImportSummary summary) {
    if (!building.wifi()) {
      summary.assume(
          "A frequency of %.0f GHz, as for every new site.", site.radio().frequencyHz() / 1e9);
      return site;
    }
    List<AccessPoint> points = building.accessPoints();
    AccessPoint.Transmitter first =
        points.stream()
            .flatMap(point -> Stream.ofNullable(point.radio()))
            .min(Comparator.comparing(radio -> !radio.enabled()))
            .orElse(
                AccessPoint.Transmitter.USUAL.withChannel(
                    building.choices().radios().bandHz(), 20e6));
    AccessPoint.Transmitter usual =
        AccessPoint.Transmitter.USUAL.withChannel(first.frequencyHz(), first.bandwidthHz());
    Plan tuned = tuned(site, points, first, summary);
    BaseStation plain = withPower(site.layout().baseStation(), usual);
    double hertz = tuned.radio().frequencyHz();
    boolean oneChannel =
        points.stream()
            .allMatch(point -> point.radio() == null || point.radio().frequencyHz() == hertz);
    List<BaseStation> stations =
        points.stream()
            .map(point -> placed(equipment(point, plain, usual, oneChannel), point, building))
            .toList();
    Plan plan =
        tuned.withLayout(
            layout -> layout.withBaseStations(points.isEmpty() ? List.of(plain) : stations));
    if (!points.isEmpty()) {
      AccessPointText.places(points, stations, summary);
    }
    AccessPointText.equipment(points, plan, summary);
    return plan;
  }

  /** A file that was exported here tells the plan's own settings. */
  private static Plan tuned(
      Plan site, List<AccessPoint> points, AccessPoint.Transmitter first, ImportSummary summary) {
    Plan own =
        points.stream()
            .flatMap(point -> Stream.ofNullable(point.exported()))
            .findFirst()
            .orElse(null);
    if (own == null) {
      summary.assume(
          "Throughput by the 802.11ax table, and clients that send %.0f dBm.", CLIENT_DBM);
    }
    return site.withRadio(
            old ->
                old.withFrequencyHz(own == null ? first.frequencyHz() : own.radio().frequencyHz())
                    .withBandwidthHz(first.bandwidthHz())
                    .withUserPowerDbm(own == null ? CLIENT_DBM : own.radio().userPowerDbm()))
        .withSolver(
            old -> old.withThroughput(own == null ? Throughput.WIFI : own.solver().throughput()));
  }

  /** Where all share one channel, they follow the plan's frequency. */
  private static BaseStation equipment(
      AccessPoint point, BaseStation plain, AccessPoint.Transmitter usual, boolean oneChannel) {
    Plan own = point.exported();
    AccessPoint.Transmitter radio = Objects.requireNonNullElse(point.radio(), usual);
    try {
      BaseStation station =
          own != null
              ? own.layout().baseStation()
              : withPower(plain, radio)
                  .withAntenna(point.antenna())
                  .withGainDbi(point.gainDbi())
                  .withFrequencyHz(oneChannel ? 0 : radio.frequencyHz());
      boolean unnamed =
          own != null && station.name().isBlank() && point.name().matches("Base station( \\d+)?");
      return station.withName(unnamed ? "" : point.name()).withEnabled(point.enabled());
    } catch (InputException problem) {
      throw problem.in("The access point " + ImportSummary.shortened(point.name()));
    }
  }

  /**
   * A plan keeps its own equipment. An access point moves and aims the base station of its name, or
   * else gets a copy of the first that is on. That one itself is moved if it is the only one, or if
   * only one access point comes.
   */
  static Plan inPlan(Plan plan, ImportedBuilding building, ImportSummary summary) {
    List<AccessPoint> points = building.accessPoints();
    if (points.isEmpty()) {
      return plan;
    }
    List<BaseStation> own = plan.layout().baseStations();
    int model = BaseStations.indicesOn(plan.layout()).get(0);
    int[] places =
        points.stream()
            .mapToInt(
                point ->
                    IntStream.range(0, own.size())
                        .filter(b -> own.get(b).name().strip().equalsIgnoreCase(point.name()))
                        .findFirst()
                        .orElse(-1))
            .toArray();
    if ((own.size() == 1 || points.size() == 1)
        && Arrays.stream(places).allMatch(place -> place < 0)) {
      places[building.station()] = model;
    }
    double hertz = BaseStations.frequencyHz(own.get(model), plan.radio());
    List<BaseStation> all = new ArrayList<>(own);
    List<BaseStation> moved = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      AccessPoint point = points.get(i);
      BaseStation station = own.get(places[i] < 0 ? model : places[i]);
      if (points.size() > 1
          && (places[i] < 0 || !station.name().strip().equalsIgnoreCase(point.name()))) {
        station =
            onChannel(station, point, hertz).withName(point.name()).withEnabled(point.enabled());
      }
      moved.add(placed(aimed(station, point.antenna()), point, building));
      if (places[i] < 0) {
        all.add(moved.get(i));
      } else {
        all.set(places[i], moved.get(i));
      }
    }
    Limits.BASE_STATIONS.check("The number of base stations, with the plan's own,", all.size());
    AccessPointText.places(points, moved, summary);
    summary.leaveOut("The access points' radios and antennas, since the plan keeps its own.");
    if (all.size() > own.size()) {
      summary.assume(
          "Each new base station is a copy of %s. It has the file's channel if that is in the plan's band.",
          ImportSummary.shortened(BaseStations.inSentence(plan.layout(), model)));
    }
    if (all.size() > moved.size()) {
      summary.assume(
          "No new position for %s of the plan.",
          AdviceText.count(all.size() - moved.size(), "other base station"));
    }
    return plan.withLayout(layout -> layout.withBaseStations(all));
  }

  private static BaseStation onChannel(BaseStation station, AccessPoint point, double bandHz) {
    AccessPoint.Transmitter radio = point.radio();
    return radio != null
            && radio.primaryHz() > 0
            && Math.abs(radio.frequencyHz() / bandHz - 1) < SAME_BAND
        ? station.withFrequencyHz(radio.frequencyHz())
        : station;
  }

  private static BaseStation aimed(BaseStation station, Antenna antenna) {
    return station
        .withAzimuthDeg(antenna.azimuthDeg())
        .withTiltDeg(
            antenna.pattern() instanceof AntennaPattern.Standard
                ? station.tiltDeg()
                : antenna.tiltDeg());
  }

  private static BaseStation withPower(BaseStation station, AccessPoint.Transmitter radio) {
    return station
        .withAntennas(radio.antennas())
        .withPowerDbm(Math.rint(100 * radio.powerDbm()) / 100);
  }

  /** One that was exported here keeps any height below the ceiling. */
  private static BaseStation placed(
      BaseStation station, AccessPoint point, ImportedBuilding building) {
    Vec3 at = point.position();
    double ceiling = building.ceilingHeight();
    return station.withPosition(
        point.exported() != null && at.z() < ceiling
            ? at
            : at.withZ(Math.max(CLEARANCE, Math.min(at.z(), ceiling - CLEARANCE))).rounded(4));
  }
}
