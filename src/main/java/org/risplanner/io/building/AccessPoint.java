package org.risplanner.io.building;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;

/**
 * An access point from a Wi-Fi planning file, with one of its radios.
 *
 * @param radio null if the file gives none
 */
public record AccessPoint(
    String name, Vec3 position, double azimuthDeg, @Nullable Transmitter radio) {
  /** {@code powerDbm} is over all antennas. */
  public record Transmitter(
      double frequencyHz, double bandwidthHz, int antennas, double powerDbm) {}

  /**
   * With the 5 GHz radio if there is one, or else the nearest to that; or the nearest to a wanted
   * frequency, unless that is 0.
   */
  public static AccessPoint of(
      String name,
      Vec3 position,
      double clockwiseFromUpDeg,
      List<Transmitter> radios,
      double wantedHz) {
    return new AccessPoint(
        name,
        position.rounded(4),
        Math.rint(10 * Math.IEEEremainder(90 - clockwiseFromUpDeg, 360)) / 10,
        radios.stream()
            .min(
                Comparator.comparingDouble(
                    radio -> Math.abs(radio.frequencyHz - (wantedHz > 0 ? wantedHz : 5.2e9))))
            .orElse(null));
  }

  public AccessPoint withName(String value) {
    return new AccessPoint(value, position, azimuthDeg, radio);
  }

  /** The centre of a 20 MHz Wi-Fi channel, in the band of 2, 5 or 6 GHz. */
  public static double channelHz(int band, int channel) {
    return 1e6
        * (band == 2 && channel == 14
            ? 2484
            : (band == 2 ? 2407 : band == 5 ? 5000 : 5950) + 5 * channel);
  }

  /** The band of 2, 5 or 6 GHz that is nearest to a frequency. */
  public static int band(double frequencyHz) {
    return frequencyHz < 3.8e9 ? 2 : frequencyHz < 5.925e9 ? 5 : 6;
  }
}
