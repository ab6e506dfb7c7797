package org.risplanner.io.wifi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.building.AccessPoint;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;

/**
 * Picks the access points of a floor that become base stations, each with one radio in one band.
 */
final class AccessPointChoice {
  /** Leaves room for a number that tells two of one name apart. */
  private static final int LONGEST_NAME = 190;

  private final List<String> names;
  private final ImportOptions options;

  /** All, or the one that was asked for, each with its radios. */
  private final List<List<AccessPoint>> wanted;

  private final List<WifiBand> bands;
  private final WifiBand band;

  AccessPointChoice(List<List<AccessPoint>> all, ImportOptions options) {
    this.options = options;
    names =
        ImportOptions.distinct(
            IntStream.range(0, all.size())
                .mapToObj(i -> plain(all.get(i).get(0).name(), i))
                .toList());
    int only = ImportOptions.choose("access point", options.accessPoint(), names, -1);
    wanted =
        IntStream.range(0, all.size())
            .filter(i -> only < 0 || i == only)
            .mapToObj(i -> all.get(i).stream().map(each -> each.withName(names.get(i))).toList())
            .toList();
    List<AccessPoint.Transmitter> radios = radios(wanted.stream().flatMap(List::stream)).toList();
    bands = radios.stream().map(AccessPointChoice::bandOf).distinct().sorted().toList();
    WifiBand asked = wanted(options);
    if (options.bandHz() > 0 && !bands.isEmpty() && !bands.contains(asked)) {
      throw InputException.of(
          "%s has no radio at %s, only at %s.",
          only < 0 ? "The floor" : "The access point " + ImportSummary.shortened(names.get(only)),
          asked.label(),
          bands.stream().map(WifiBand::label).collect(Collectors.joining(" and ")));
    }
    band =
        options.bandHz() > 0
            ? asked
            : radios.stream()
                .min(
                    Comparator.comparing((AccessPoint.Transmitter radio) -> !radio.enabled())
                        .thenComparingDouble(
                            radio -> Math.abs(bandOf(radio).usualHz() - asked.usualHz())))
                .map(AccessPointChoice::bandOf)
                .orElse(asked);
  }

  /** The band that is asked for, or else that of the plan which is imported into, or else 5 GHz. */
  static WifiBand wanted(ImportOptions options) {
    double hertz = options.bandHz() > 0 ? options.bandHz() : options.frequencyHz();
    return WifiBand.holds(hertz) ? WifiBand.nearest(hertz) : WifiBand.FIVE;
  }

  private static String plain(String name, int index) {
    String line = name.replaceAll("[\\p{Cntrl}\\h]", " ");
    return line.isBlank()
        ? "Access point " + (index + 1)
        : line.length() > LONGEST_NAME ? ImportSummary.shortened(line) : line;
  }

  private static Stream<AccessPoint.Transmitter> radios(Stream<AccessPoint> points) {
    return points.flatMap(point -> Stream.ofNullable(point.radio()));
  }

  private static WifiBand bandOf(AccessPoint.Transmitter radio) {
    return WifiBand.nearest(radio.frequencyHz());
  }

  ImportedBuilding.Radios offered() {
    return new ImportedBuilding.Radios(
        names, bands.stream().map(WifiBand::usualHz).toList(), band.usualHz());
  }

  /** In the file's order. Unless there are none, at least one is switched on. */
  List<AccessPoint> taken(ImportSummary summary) {
    List<AccessPoint> taken = new ArrayList<>();
    List<String> elsewhere = new ArrayList<>();
    int further = 0;
    for (List<AccessPoint> radios : wanted) {
      List<AccessPoint> inBand = radios.stream().filter(this::isInBand).toList();
      inBand.stream()
          .min(
              Comparator.comparing((AccessPoint point) -> !point.enabled())
                  .thenComparing(point -> point.radio() == null || point.radio().primaryHz() == 0))
          .ifPresentOrElse(taken::add, () -> elsewhere.add(radios.get(0).name()));
      further += (int) Math.max(0, inBand.stream().filter(AccessPoint::enabled).count() - 1);
    }
    summary.leaveOut(names.size() - wanted.size(), "other access point", ", since one was chosen.");
    summary.leaveOut(
        elsewhere.size(),
        "access point",
        " with no radio at " + band.label() + ": " + ImportSummary.list(elsewhere) + ".");
    summary.leaveOut(
        further, "further radio", " at " + band.label() + ": each access point brings one.");
    summary.leaveOut(
        wanted.stream()
            .flatMap(List::stream)
            .filter(point -> point.enabled() && !isInBand(point))
            .count(),
        "radio",
        " in another band than " + band.label() + ".");
    if (!taken.isEmpty() && taken.stream().noneMatch(AccessPoint::enabled)) {
      taken.set(0, taken.get(0).withRadio(radio -> radio.withEnabled(true)));
      summary.assume(
          "%s is switched on, though the file has it off: a plan needs one that is on.",
          ImportSummary.shortened(taken.get(0).name()));
    }
    return withOneWidth(withinLimit(taken, summary), summary);
  }

  /** A plan that was exported here comes back whole, unless a band is asked for. */
  private boolean isInBand(AccessPoint point) {
    return point.radio() == null
        || bandOf(point.radio()) == band
        || (point.exported() != null && options.bandHz() == 0);
  }

  /** Those that are on come first, and then those in the middle, so that they cover one area. */
  private static List<AccessPoint> withinLimit(List<AccessPoint> points, ImportSummary summary) {
    if (points.size() <= Limits.MOST_BASE_STATIONS) {
      return points;
    }
    Vec3 middle =
        points.stream()
            .map(AccessPoint::position)
            .reduce(Vec3.ZERO, Vec3::plus)
            .times(1.0 / points.size());
    Set<String> dropped =
        points.stream()
            .sorted(
                Comparator.comparing((AccessPoint point) -> !point.enabled())
                    .thenComparingDouble(point -> point.position().distanceTo(middle)))
            .skip(Limits.MOST_BASE_STATIONS)
            .map(AccessPoint::name)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    summary.leaveOut(
        AdviceText.format(
            "%d of the %d access points, since a plan holds at most %d base stations: %s. Those that are on and nearest the middle are kept, so expect false dead zones at the edges.",
            dropped.size(), points.size(), Limits.MOST_BASE_STATIONS, ImportSummary.list(dropped)));
    return points.stream().filter(point -> !dropped.contains(point.name())).toList();
  }

  /** A plan has one bandwidth: the commonest among those that are on, and of two the narrower. */
  private static List<AccessPoint> withOneWidth(List<AccessPoint> points, ImportSummary summary) {
    Map<Double, Long> votes =
        radios(points.stream())
            .collect(
                Collectors.groupingBy(
                    AccessPoint.Transmitter::bandwidthHz,
                    TreeMap::new,
                    Collectors.summingLong(radio -> radio.enabled() ? 1 : 0)));
    if (votes.size() < 2) {
      return points;
    }
    double width = Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    summary.assume(
        "A bandwidth of %.0f MHz for all, since a plan has one. The file's widths differ: %s MHz. Those of another width keep their primary channel: %s.",
        width / 1e6,
        votes.keySet().stream()
            .map(each -> Json.number(each / 1e6))
            .collect(Collectors.joining(", ")),
        ImportSummary.list(
            points.stream()
                .filter(point -> point.radio() != null && point.radio().bandwidthHz() != width)
                .map(AccessPoint::name)
                .toList()));
    return points.stream()
        .map(
            point ->
                point.withRadio(
                    radio ->
                        radio.bandwidthHz() == width
                            ? radio
                            : radio.withChannel(
                                bandOf(radio)
                                    .centreHz(
                                        bandOf(radio).channel(radio.primaryHz()), width / 1e6),
                                width)))
        .toList();
  }
}
