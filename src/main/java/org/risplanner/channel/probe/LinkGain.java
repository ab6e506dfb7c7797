package org.risplanner.channel.probe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.risplanner.channel.ChannelModel;
import org.risplanner.channel.Channels;
import org.risplanner.channel.UserPlacement;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.SphericalWave;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Link;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PathSolver;
import org.risplanner.propagation.TraceAccuracy;

/**
 * The mean power of one link's coefficients in the first realization, with the elements' gains and
 * the reflection loss.
 *
 * @param metres along its strongest path
 * @param inFreeSpace if that path met nothing, and there were no other
 */
public record LinkGain(double metres, double inFreeSpace, double mean) {

  /** One for each user if the link reaches the users, and otherwise just one. */
  public static Map<Link, List<LinkGain>> of(Plan plan) {
    Map<Link, List<LinkGain>> gains = new HashMap<>();
    Channels clear =
        plan.model() == Model.MULTIPATH
            ? null
            : new ChannelModel()
                .channels(
                    plan.withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY)), 0);
    for (Link link : plan.links().links(plan.layout().surfaces().size())) {
      AntennaArray from = ChannelModel.elements(plan, link.from());
      List<AntennaArray> ends = ChannelModel.ends(plan, link.to(), UserPlacement.users(plan, 0));
      gains.put(
          link,
          IntStream.range(0, ends.size())
              .mapToObj(
                  k ->
                      clear == null
                          ? traced(plan, link, from, ends.get(k))
                          : straight(plan, link, from, ends.get(k), meanPower(clear, link, k)))
              .toList());
    }
    return gains;
  }

  private static double meanPower(Channels channels, Link link, int user) {
    ComplexMatrix matrix = Objects.requireNonNull(channels.link(link.from(), link.to()));
    return (link.reachesUsers() ? matrix.rowPower(user) : matrix.power() / matrix.rows())
        / matrix.columns();
  }

  private static LinkGain straight(
      Plan plan, Link link, AntennaArray from, AntennaArray to, double mean) {
    return new LinkGain(
        from.centre.distanceTo(to.centre),
        plan.activeWalls().isEmpty() ? mean : inFreeSpace(plan, link, from, to),
        mean);
  }

  private static LinkGain traced(Plan plan, Link link, AntennaArray from, AntennaArray to) {
    PathSet paths = PathSolver.of(plan, TraceAccuracy.FULL).between(from.terminal(), to.terminal());
    return paths.paths().isEmpty()
        ? new LinkGain(from.centre.distanceTo(to.centre), inFreeSpace(plan, link, from, to), 0)
        : new LinkGain(
            paths.paths().get(0).length(),
            gains(plan, link, from, to) * paths.freeSpaceGain(),
            gains(plan, link, from, to) * paths.meanGain());
  }

  private static double inFreeSpace(Plan plan, Link link, AntennaArray from, AntennaArray to) {
    SphericalWave wave = new SphericalWave(from, plan.radio().wavelength());
    return gains(plan, link, from, to)
        * IntStream.range(0, to.count()).mapToDouble(n -> wave.power(to.terminal(n))).sum()
        / from.count()
        / to.count();
  }

  private static double gains(Plan plan, Link link, AntennaArray from, AntennaArray to) {
    return Decibels.toRatio(ChannelModel.gainDb(plan, link)) * from.gain * to.gain;
  }
}
