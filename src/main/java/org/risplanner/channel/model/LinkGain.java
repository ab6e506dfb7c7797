package org.risplanner.channel.model;

import java.util.stream.IntStream;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.SphericalWave;
import org.risplanner.channel.network.RadioLink;
import org.risplanner.math.Decibels;

/**
 * The mean power of one link's coefficients, with the elements' gains and the reflection loss.
 *
 * @param metres along its strongest path
 * @param inFreeSpace if that path met nothing, and there were no other
 */
public record LinkGain(double metres, double inFreeSpace, double mean) {
  /** The antennas' or elements' gains head-on, with the link's own. */
  static double ofEnds(RadioLink link, AntennaArray to) {
    return Decibels.toRatio(link.gainDb()) * link.from().array().gain * to.gain;
  }

  /** Along the straight line, with no walls. */
  static double inFreeSpace(RadioLink link, AntennaArray to, double wavelength) {
    AntennaArray from = link.from().array();
    SphericalWave wave = new SphericalWave(from, wavelength);
    return ofEnds(link, to)
        * IntStream.range(0, to.count()).mapToDouble(n -> wave.power(to.terminal(n))).sum()
        / from.count()
        / to.count();
  }
}
