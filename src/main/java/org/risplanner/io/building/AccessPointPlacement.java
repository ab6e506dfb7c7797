package org.risplanner.io.building;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;

/** Makes one access point of a file the base station, and its neighbours alternatives. */
final class AccessPointPlacement {
  /** Each would add a row to every comparison and report. */
  private static final int MOST_ALTERNATIVES = 4;

  private AccessPointPlacement() {}

  /** A new site takes the access points' radios and antennas too. */
  static Plan onNewSite(Plan site, ImportedBuilding building, ImportSummary summary) {
    if (!building.wifi()) {
      summary.assume(
          "A frequency of %.0f GHz, as for every new site.", site.radio().frequencyHz() / 1e9);
      return site;
    }
    Optional<AccessPoint> chosen = building.stationPoint();
    AccessPoint.Transmitter radio =
        chosen.map(AccessPoint::radio).orElse(AccessPoint.Transmitter.USUAL);
    Plan tuned =
        site.withRadio(
                old ->
                    old.withFrequencyHz(radio.frequencyHz()).withBandwidthHz(radio.bandwidthHz()))
            .withBaseStation(station -> withPower(station, radio));
    BaseStation plain = tuned.layout().baseStation();
    double gain = chosen.map(AccessPoint::gainDbi).orElse(plain.gainDbi());
    String sentence =
        AdviceText.format(
            "%.3f GHz, %.0f MHz, %s and %.1f dBm in all, for an EIRP of %.1f dBm.",
            radio.frequencyHz() / 1e9,
            radio.bandwidthHz() / 1e6,
            AdviceText.count(radio.antennas(), "antenna"),
            radio.powerDbm(),
            radio.powerDbm() + gain);
    if (chosen.map(AccessPoint::radio).isPresent()) {
      summary.take("The base station's radio: " + sentence);
    } else {
      summary.assume("A Wi-Fi radio, since the file gives none: " + sentence);
    }
    chosen.ifPresent(point -> describeAntenna(point, summary));
    return placed(
        tuned,
        building,
        summary,
        point ->
            withPower(plain, Objects.requireNonNullElse(point.radio(), radio))
                .withAntenna(point.antenna())
                .withGainDbi(point.gainDbi()));
  }

  /** A plan keeps its own equipment, which is moved and aimed. */
  static Plan inPlan(Plan plan, ImportedBuilding building, ImportSummary summary) {
    if (building.stationPoint().isPresent()) {
      summary.leaveOut("The access points' radios and antennas, since the plan keeps its own.");
    }
    BaseStation own = plan.layout().baseStation();
    return placed(
        plan,
        building,
        summary,
        point ->
            own.withAzimuthDeg(point.antenna().azimuthDeg())
                .withTiltDeg(
                    point.antenna().pattern() instanceof AntennaPattern.Standard
                        ? own.tiltDeg()
                        : point.antenna().tiltDeg()));
  }

  private static BaseStation withPower(BaseStation station, AccessPoint.Transmitter radio) {
    return station
        .withAntennas(radio.antennas())
        .withPowerDbm(Math.rint(100 * radio.powerDbm()) / 100);
  }

  private static void describeAntenna(AccessPoint point, ImportSummary summary) {
    Antenna antenna = point.antenna();
    if (antenna.isDirectional()) {
      summary.take(
          "The antenna%s: %.1f dBi, facing %.1f° anticlockwise from +x, with a tilt of %.1f°.",
          antenna.pattern() instanceof AntennaPattern.Cuts cuts
              ? " " + cuts.name() + ", with its pattern"
              : "",
          point.gainDbi(),
          antenna.azimuthDeg(),
          antenna.tiltDeg());
    } else if (point.gainDbi() != Radio.DIPOLE_DBI) {
      summary.take("The antenna: %.1f dBi.", point.gainDbi());
    }
    point.assumed().forEach(summary::assume);
  }

  private static Plan placed(
      Plan plan,
      ImportedBuilding building,
      ImportSummary summary,
      Function<AccessPoint, BaseStation> equipment) {
    AccessPoint chosen = building.stationPoint().orElse(null);
    if (chosen == null) {
      return plan;
    }
    double ceiling = building.ceilingHeight();
    // On the ceiling itself, an antenna's reflection would all but cancel it.
    Function<AccessPoint, BaseStation> station =
        point -> {
          Vec3 at = point.position();
          return equipment
              .apply(point)
              .withPosition(at.withZ(Math.max(0.1, Math.min(at.z(), ceiling - 0.1))).rounded(4));
        };
    summary.take(
        "The access point %s, at (%.2f, %.2f) m, as the base station.",
        ImportSummary.shortened(chosen.name()), chosen.position().x(), chosen.position().y());
    if (chosen.position().z() > ceiling - 0.1) {
      summary.assume(
          "The base station is 0.1 m below the ceiling. The file has it at %.2f m.",
          chosen.position().z());
    }
    List<AccessPoint> others =
        building.accessPoints().stream()
            .filter(point -> !point.equals(chosen))
            .sorted(
                Comparator.comparingDouble(point -> point.position().distanceTo(chosen.position())))
            .toList();
    boolean compared = plan.links() == LinkSet.ALL && plan.attachments().alternatives().isEmpty();
    Map<String, Alternative> kept = new LinkedHashMap<>();
    for (AccessPoint point : others.stream().limit(compared ? MOST_ALTERNATIVES : 0).toList()) {
      String name = ImportSummary.shortened(point.name());
      kept.putIfAbsent(name, new Alternative(name, station.apply(point), List.of()));
    }
    if (!kept.isEmpty()) {
      summary.take("As alternatives to compare with: %s.", ImportSummary.list(kept.keySet()));
    }
    summary.leaveOut(
        others.size() - kept.size(), "other access point", ": a plan has one base station.");
    List<Alternative> alternatives = List.copyOf(kept.values());
    return plan.withBaseStation(old -> station.apply(chosen))
        .withAttachments(old -> kept.isEmpty() ? old : old.withAlternatives(alternatives));
  }
}
