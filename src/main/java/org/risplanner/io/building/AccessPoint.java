package org.risplanner.io.building;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.Plan;

/**
 * An access point from a Wi-Fi planning file, with one of its radios and that radio's antenna.
 *
 * @param gainDbi the antenna's peak
 * @param radio null if the file gives none
 * @param assumed sentences on what the file leaves open about the radio and the antenna
 * @param exported if this planner wrote it, a plan with just that base station and its settings
 */
public record AccessPoint(
    String name,
    Vec3 position,
    Antenna antenna,
    double gainDbi,
    @Nullable Transmitter radio,
    List<String> assumed,
    @Nullable Plan exported) {
  /**
   * A radio and its channel.
   *
   * @param frequencyHz the centre of the whole channel
   * @param powerDbm over all antennas, before their gain
   * @param primaryHz the centre of the primary 20 MHz channel; 0 if the file gives no channel
   */
  public record Transmitter(
      double frequencyHz,
      double bandwidthHz,
      int antennas,
      double powerDbm,
      double primaryHz,
      boolean enabled) {
    /** Channel 36, for a file that gives no radio. */
    public static final Transmitter USUAL = new Transmitter(5.18e9, 20e6, 1, 15, 0, true);

    public Transmitter withChannel(double centreHz, double widthHz) {
      return new Transmitter(centreHz, widthHz, antennas, powerDbm, primaryHz, enabled);
    }

    public Transmitter withEnabled(boolean value) {
      return new Transmitter(frequencyHz, bandwidthHz, antennas, powerDbm, primaryHz, value);
    }
  }

  /** Whether it is switched on. */
  public boolean enabled() {
    return radio == null || radio.enabled();
  }

  public AccessPoint withName(String value) {
    return new AccessPoint(value, position, antenna, gainDbi, radio, assumed, exported);
  }

  public AccessPoint withRadio(UnaryOperator<Transmitter> change) {
    return new AccessPoint(
        name,
        position,
        antenna,
        gainDbi,
        radio == null ? null : change.apply(radio),
        assumed,
        exported);
  }
}
