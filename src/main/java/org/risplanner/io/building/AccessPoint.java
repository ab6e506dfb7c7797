package org.risplanner.io.building;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;

/**
 * An access point from a Wi-Fi planning file, with one of its radios and that radio's antenna.
 *
 * @param gainDbi the antenna's peak
 * @param radio null if the file gives none
 * @param assumed sentences on what the file leaves open about the radio and the antenna
 */
public record AccessPoint(
    String name,
    Vec3 position,
    Antenna antenna,
    double gainDbi,
    @Nullable Transmitter radio,
    List<String> assumed) {
  /** {@code powerDbm} is over all antennas, before their gain. */
  public record Transmitter(double frequencyHz, double bandwidthHz, int antennas, double powerDbm) {
    /** Channel 36, for a file that gives no radio. */
    public static final Transmitter USUAL = new Transmitter(5.18e9, 20e6, 1, 15);
  }

  public AccessPoint withName(String value) {
    return new AccessPoint(value, position, antenna, gainDbi, radio, assumed);
  }
}
