package org.risplanner.analysis.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Channels;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.math.Decibels;
import org.risplanner.math.SpectralNorm;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;

/** Says where a plan goes beyond what its model can stand behind. */
public final class ChannelWarnings {
  private ChannelWarnings() {}

  public static List<String> about(Plan plan, Channels channels) {
    List<String> warnings = new ArrayList<>();
    double extra = plan.radio().interSurfaceGainDb();
    if (extra > 0
        && channels.cells().members().get(0).channels().storedLinks().keySet().stream()
            .anyMatch(Link::joinsSurfaces)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Each link between surfaces has %.1f dB of extra gain (interSurfaceGainDb), which passive surfaces do not have.",
              extra));
    }
    for (CellChannels cell : channels.cells().members()) {
      warnings.addAll(ofCell(plan, cell));
    }
    return warnings.stream().distinct().toList();
  }

  private static List<String> ofCell(Plan plan, CellChannels cell) {
    String name = BaseStations.inSentence(plan.layout(), cell.station());
    List<String> warnings = new ArrayList<>(activeLinks(cell.channels(), name));
    for (Link link : cell.channels().storedLinks().keySet()) {
      if (shortestDistance(plan, cell.station(), link) < plan.radio().wavelength()) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "The link from %s is shorter than a wavelength, where the model fails. It is taken as %.3f m long.",
                link.describe().replace("the base station", name),
                plan.radio().wavelength()));
      }
    }

    return warnings;
  }

  /** What only a solution shows: more power received than sent, and users left out. */
  public static List<String> about(Solution solution, Channels channels, boolean physical) {
    List<String> warnings = new ArrayList<>();
    double gain = physical ? solution.strongestGain(channels) : 0;
    if (gain > 1.001) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The users can receive more power than is sent (%+.1f dB), so the rates are too high. These antennas and panels are too close for their gain: move them apart, or lower the gains.",
              Decibels.of(gain)));
    }
    List<Integer> left = solution.rates().outOfReach();
    if (!left.isEmpty()) {
      warnings.add(
          (left.size() == 1 ? "User " : "Users ")
              + left.stream().map(k -> String.valueOf(k + 1)).collect(Collectors.joining(", "))
              + (left.size() == 1 ? " is" : " are")
              + " out of reach in the first realization, with a best SNR below "
              + String.format(
                      Locale.ROOT, "%.0f", Decibels.of(solution.rates().throughput().leastSinr()))
                  .replace('-', '−')
              + " dB, and so not served. The objective counts the other users alone.");
    }
    return warnings;
  }

  /** Links whose largest singular value is above one. */
  static List<String> activeLinks(Channels channels, String station) {
    List<String> warnings = new ArrayList<>();
    channels
        .storedLinks()
        .forEach(
            (link, matrix) -> {
              // The summed power is an upper bound, and much cheaper.
              double gain =
                  matrix.powerBound() > 1
                      ? SpectralNorm.squared(
                          matrix.rows(),
                          matrix.columns(),
                          matrix::addProductTransposed,
                          matrix::addProduct)
                      : 0;
              if (gain > 1) {
                warnings.add(
                    String.format(
                        Locale.ROOT,
                        "The link from %s gives out more power than it takes in (%+.1f dB). No passive link does, so the rates are too high.",
                        link.describe().replace("the base station", station),
                        Decibels.of(gain)));
              }
            });
    return warnings;
  }

  private static double shortestDistance(Plan plan, int station, Link link) {
    Layout layout = plan.layout();
    Vec3 source =
        layout.positionOf(
            link.leavesBaseStation() ? Item.baseStation(station) : Item.surface(link.from()));
    return link.reachesUsers()
        ? UserPlacement.users(plan, 0).stream()
            .mapToDouble(user -> user.position().distanceTo(source))
            .min()
            .orElseThrow()
        : layout.positionOf(Item.surface(link.to())).distanceTo(source);
  }
}
