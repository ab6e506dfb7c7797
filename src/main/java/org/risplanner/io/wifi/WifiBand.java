package org.risplanner.io.wifi;

import java.util.Optional;
import java.util.stream.Stream;
import org.risplanner.plan.InputException;

/** A Wi-Fi band and its channels. */
public enum WifiBand {
  TWO("FREQ_2.4GHZ", 2407, 6, 40),
  FIVE("FREQ_5GHZ", 5000, 36, 160),
  SIX("FREQ_6GHZ", 5950, 37, 320);

  /** Ekahau's is the constant's own. */
  final String openIntentName;

  final int usualChannel;
  final int widestMhz;
  private final int startMhz;

  WifiBand(String openIntentName, int startMhz, int usualChannel, int widestMhz) {
    this.openIntentName = openIntentName;
    this.startMhz = startMhz;
    this.usualChannel = usualChannel;
    this.widestMhz = widestMhz;
  }

  public static WifiBand nearest(double frequencyHz) {
    return frequencyHz < 3.8e9 ? TWO : frequencyHz < 5.925e9 ? FIVE : SIX;
  }

  /** By either format's name. */
  static Optional<WifiBand> named(String name) {
    return Stream.of(values())
        .filter(
            band ->
                name.equalsIgnoreCase(band.name())
                    || name.contains(band.openIntentName.replaceAll("[^\\d.]", "")))
        .findFirst();
  }

  /** By its frequency in GHz, as a user types it. */
  public static WifiBand parse(String text) {
    String wanted = text.replace(',', '.').replaceFirst("(?i)\\s*g(hz)?\\s*$", "").strip() + " GHz";
    return Stream.of(values())
        .filter(band -> band.label().equals(wanted))
        .findFirst()
        .orElseThrow(
            () -> InputException.of("The band must be 2.4, 5 or 6, in GHz, not \"%s\".", text));
  }

  /** Such as "2.4 GHz". */
  public String label() {
    return openIntentName.replaceAll("[^\\d.]", "") + " GHz";
  }

  /** The centre of its usual channel of 20 MHz. */
  public double usualHz() {
    return centreHz(usualChannel, 20);
  }

  /** Whether a frequency lies in any of the bands. */
  static boolean holds(double hertz) {
    return (hertz >= 2.4e9 && hertz < 2.5e9) || (hertz >= 5.15e9 && hertz < 7.125e9);
  }

  /** The number of the 20 MHz channel with this centre; the usual one for 0. */
  int channel(double centreHz) {
    return centreHz == 0 ? usualChannel : (int) Math.round((centreHz / 1e6 - startMhz) / 5);
  }

  /** A number of 14 or less is also a channel at 6 GHz, where files name the band. */
  static WifiBand ofChannel(int channel) {
    return channel <= 14 ? TWO : FIVE;
  }

  /** Those of 20 MHz. */
  Stream<Integer> channels() {
    return Stream.iterate(
        this == FIVE ? 36 : 1,
        each -> each <= (this == TWO ? 13 : this == FIVE ? 177 : 233),
        each -> this == TWO ? each + 1 : each == 144 ? 149 : each + 4);
  }

  /** The centre of the channel of this width that holds a primary one of 20 MHz. */
  double centreHz(int primary, double widthMhz) {
    int bonded = (int) Math.max(1, Math.min(widthMhz, widestMhz) / 20);
    int centre = primary;
    if (bonded > 1 && this == TWO) {
      centre += primary <= 7 ? 2 : -2;
    } else if (bonded > 1) {
      // Wide channels tile each stretch of the band from its first channel on.
      int first =
          this == SIX ? (bonded == 16 && primary > 189 ? 161 : 1) : primary < 149 ? 36 : 149;
      centre = primary - Math.floorMod(primary - first, 4 * bonded) + 2 * (bonded - 1);
    }
    // Two channels lie off their bands' grids.
    return 1e6
        * (this == TWO && centre == 14
            ? 2484
            : this == SIX && centre == 2 ? 5935 : startMhz + 5.0 * centre);
  }
}
