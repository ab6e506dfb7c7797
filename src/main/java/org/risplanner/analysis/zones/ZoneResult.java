package org.risplanner.analysis.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.risplanner.analysis.coverage.Signal;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;

/**
 * One zone against its requirement.
 *
 * @param index among all the plan's zones
 * @param share of its area that meets the requirement, from 0 to 1
 * @param marginDb what the required share of its area has to spare; negative if it fails
 * @param merit a smooth stand-in for the share, which also rises while no point passes
 * @param limit the direction with the smaller margin
 * @param interferenceDb how much of the downlink's margin other base stations take
 * @param worst its worst places, some way apart, from the worst on
 * @param fault why it cannot be checked, as a sentence; empty if it can
 */
public record ZoneResult(
    int index,
    Zone zone,
    double squareMetres,
    double share,
    double marginDb,
    double merit,
    Direction limit,
    double interferenceDb,
    List<Place> worst,
    String fault) {
  /** From this {@link #interferenceDb} on, interference outweighs the noise. */
  public static final double INTERFERED_DB = 3;

  private static final int WORST_PLACES = 3;

  /** The widths in dB of the two steps that make the merit, and the weight of the wide one. */
  private static final double NARROW_DB = 2;

  private static final double WIDE_DB = 20;
  private static final double WIDE_WEIGHT = 0.2;

  /** The two ways of a link. */
  public enum Direction implements Keyed {
    DOWNLINK,
    UPLINK;

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A point with its signal. */
  public record Place(Vec3 position, Signal signal) {}

  static ZoneResult of(Plan plan, ZoneSamples samples, List<Place> places) {
    Requirement requirement = samples.zone().requirement();
    double[] margins =
        places.stream()
            .mapToDouble(place -> place.signal().marginDb(requirement, plan))
            .sorted()
            .toArray();
    List<Place> worst = new ArrayList<>();
    double apart = Math.sqrt(samples.squareMetres()) / 5;
    places.stream()
        .sorted(
            Comparator.<Place>comparingDouble(place -> place.signal().marginDb(requirement, plan))
                .thenComparingDouble(place -> place.signal().sinrDb()))
        .forEach(
            place -> {
              if (worst.size() < WORST_PLACES
                  && worst.stream()
                      .allMatch(other -> other.position().distanceTo(place.position()) > apart)) {
                worst.add(place);
              }
            });
    ToDoubleFunction<ToDoubleFunction<Signal>> onShare =
        margin ->
            atShare(
                places.stream().map(Place::signal).mapToDouble(margin).sorted().toArray(),
                requirement);
    double downlink = onShare.applyAsDouble(signal -> signal.downlinkMarginDb(requirement, plan));
    double undisturbed =
        onShare.applyAsDouble(
            signal ->
                Math.min(
                    signal.downlinkMarginDb(requirement, plan) + signal.snrDb() - signal.sinrDb(),
                    signal.levelDbm() - requirement.levelDbm().orElse(Double.NEGATIVE_INFINITY)));
    return new ZoneResult(
        samples.index(),
        samples.zone(),
        samples.squareMetres(),
        Arrays.stream(margins).map(margin -> margin >= 0 ? 1 : 0).average().orElse(0),
        atShare(margins, requirement),
        Arrays.stream(margins).map(ZoneResult::merit).average().orElse(0),
        onShare.applyAsDouble(signal -> signal.uplinkMarginDb(requirement, plan)) < downlink
            ? Direction.UPLINK
            : Direction.DOWNLINK,
        undisturbed > downlink ? undisturbed - downlink : 0,
        List.copyOf(worst),
        samples.fault());
  }

  /** What a point with this margin adds to the merit, from 0 to 1. */
  public static double merit(double marginDb) {
    return (1 - WIDE_WEIGHT) / (1 + Math.exp(-marginDb / NARROW_DB))
        + WIDE_WEIGHT / (1 + Math.exp(-marginDb / WIDE_DB));
  }

  /** The least of the sorted margins on the best part of the area that is required. */
  private static double atShare(double[] margins, Requirement requirement) {
    return margins.length == 0
        ? Decibels.FLOOR
        : margins[(int) ((1 - requirement.share()) * margins.length + 1e-9)];
  }

  public boolean passes() {
    return marginDb >= 0;
  }
}
