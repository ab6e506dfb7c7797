package org.risplanner.io.wifi;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A Wi-Fi band and its channels. */
enum WifiBand {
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

  static WifiBand nearest(double frequencyHz) {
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

  /** A number of 14 or less is also a channel at 6 GHz, where files name the band. */
  static WifiBand ofChannel(int channel) {
    return channel <= 14 ? TWO : FIVE;
  }

  /** Of the radios, the nearest to a frequency within the nearest band. For 0, that is 5 GHz. */
  static <T> Optional<T> choose(
      Stream<T> radios, ToDoubleFunction<T> frequencyHz, double wantedHz) {
    double wanted = wantedHz > 0 ? wantedHz : 5.2e9;
    return radios.min(
        Comparator.<T, Boolean>comparing(
                radio -> nearest(frequencyHz.applyAsDouble(radio)) != nearest(wanted))
            .thenComparingDouble(radio -> Math.abs(frequencyHz.applyAsDouble(radio) - wanted)));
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
    return 1e6 * (this == TWO && centre == 14 ? 2484 : startMhz + 5.0 * centre);
  }
}
