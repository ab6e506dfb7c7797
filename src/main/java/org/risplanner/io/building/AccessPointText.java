package org.risplanner.io.building;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;

/** Tells the summary of an import which base stations its access points have become. */
final class AccessPointText {
  /** So many get a line of their own. */
  private static final int MOST_DESCRIBED = 12;

  private AccessPointText() {}

  /** Their names and positions. */
  static void places(List<AccessPoint> points, List<BaseStation> stations, ImportSummary summary) {
    AccessPoint first = points.get(0);
    List<String> lowered =
        IntStream.range(0, points.size())
            .filter(i -> stations.get(i).position().z() < points.get(i).position().z())
            .mapToObj(i -> points.get(i).name())
            .toList();
    if (points.size() == 1) {
      summary.take(
          "The access point %s, at (%.2f, %.2f) m, as the base station.",
          ImportSummary.shortened(first.name()), first.position().x(), first.position().y());
      if (!lowered.isEmpty()) {
        summary.assume(
            "The base station is 0.1 m below the ceiling. The file has it at %.2f m.",
            first.position().z());
      }
      return;
    }
    summary.take(
        "%d access points as base stations: %s.", points.size(), names(points, point -> true));
    if (stations.stream().anyMatch(station -> !station.enabled())) {
      summary.take(
          "Switched off: %s.",
          ImportSummary.list(
              stations.stream()
                  .filter(station -> !station.enabled())
                  .map(BaseStation::name)
                  .toList()));
    }
    if (!lowered.isEmpty()) {
      summary.assume("Lowered to 0.1 m below the ceiling: %s.", ImportSummary.list(lowered));
    }
  }

  /** Their radios and antennas, in a plan that has one base station for each. */
  static void equipment(List<AccessPoint> points, Plan plan, ImportSummary summary) {
    Radio radio = plan.radio();
    List<BaseStation> stations = plan.layout().baseStations();
    if (points.size() < 2) {
      boolean given = points.stream().anyMatch(point -> point.radio() != null);
      String sentence = radio(stations.get(0), radio);
      if (given) {
        summary.take("The base station's radio: " + sentence);
      } else {
        summary.assume("A Wi-Fi radio, since the file gives none: " + sentence);
      }
      points.forEach(point -> describeAntenna(point, summary));
      if (given && hasNoChannel(points.get(0))) {
        summary.assume("A channel in the antenna's band: the file gives none.");
      }
      return;
    }
    stations.stream()
        .limit(MOST_DESCRIBED)
        .forEach(
            station ->
                summary.take(
                    ImportSummary.shortened(
                            station.name().isEmpty() ? "With no name" : station.name())
                        + ": "
                        + radio(station, radio)));
    channels(points, plan, summary);
    if (points.stream().anyMatch(point -> point.radio() == null)) {
      summary.assume(
          "One antenna and 15 dBm where the file gives no radio: %s.",
          names(points, point -> point.radio() == null));
    }
    points.stream()
        .flatMap(point -> point.assumed().stream())
        .distinct()
        .limit(MOST_DESCRIBED)
        .forEach(
            sentence ->
                summary.assume(
                    points.stream().allMatch(point -> point.assumed().contains(sentence))
                        ? sentence
                        : sentence
                            + " This is for "
                            + names(points, point -> point.assumed().contains(sentence))
                            + "."));
  }

  private static void channels(List<AccessPoint> points, Plan plan, ImportSummary summary) {
    if (points.stream().allMatch(AccessPointText::hasNoChannel)) {
      summary.assume(
          "All are on one channel, since the file gives none. They interfere until you assign channels.");
    } else if (points.stream().anyMatch(AccessPointText::hasNoChannel)) {
      summary.assume(
          "One channel for all that the file gives none: %s.",
          names(points, AccessPointText::hasNoChannel));
    } else if (BaseStations.several(plan.layout())) {
      int channels = BaseStations.channels(plan.layout(), plan.radio());
      summary.take(
          channels == 1
              ? "The file has them all on one channel, so they interfere."
              : "They use " + channels + " channels.");
    }
  }

  private static boolean hasNoChannel(AccessPoint point) {
    return point.radio() == null || point.radio().primaryHz() == 0;
  }

  private static String names(List<AccessPoint> points, Predicate<AccessPoint> which) {
    return ImportSummary.list(points.stream().filter(which).map(AccessPoint::name).toList());
  }

  private static String radio(BaseStation station, Radio radio) {
    return AdviceText.format(
        "%.3f GHz, %.0f MHz, %s and %.1f dBm in all, for an EIRP of %.1f dBm.",
        BaseStations.frequencyHz(station, radio) / 1e9,
        radio.bandwidthHz() / 1e6,
        AdviceText.count(station.antennas(), "antenna"),
        station.powerDbm(),
        station.powerDbm() + station.gainDbi());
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
}
