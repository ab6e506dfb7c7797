package org.risplanner.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The Wi-Fi channels that do not overlap, for a plan's band and width, and their numbers.
 *
 * @hidden
 */
@API(status = API.Status.INTERNAL)
public final class WifiChannels {
  /**
   * Channel n is centred 5n MHz above {@code startMhz}. Each run is the first and the last of
   * adjacent channels of 20 MHz.
   */
  private record Band(
      int lowMhz, int highMhz, int startMhz, int widestMhz, List<List<Integer>> runs) {}

  private static final List<Band> BANDS =
      List.of(
          new Band(2400, 2500, 2407, 40, List.of()),
          new Band(
              5150,
              5925,
              5000,
              160,
              List.of(List.of(36, 64), List.of(100, 144), List.of(149, 165))),
          new Band(5925, 7125, 5950, 320, List.of(List.of(1, 233))));

  private WifiChannels() {}

  /**
   * Their centres in Hz, from the lowest on. Empty if the plan is in no Wi-Fi band, or is wider
   * than its channels.
   */
  public static List<Double> of(Radio radio) {
    return band(radio.frequencyHz())
        .filter(band -> radio.bandwidthHz() <= 1e6 * band.widestMhz)
        .stream()
        .flatMap(band -> numbers(band, widthMhz(radio)).map(number -> centreHz(band, number)))
        .toList();
  }

  /** The narrowest of 20, 40, 80 MHz and so on that holds the plan's bandwidth. */
  private static int widthMhz(Radio radio) {
    return IntStream.iterate(20, width -> 2 * width)
        .filter(width -> 1e6 * width >= radio.bandwidthHz())
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Integer> numbers(Band band, int widthMhz) {
    int step = widthMhz / 5;
    return band.runs.isEmpty()
        ? (widthMhz == 20 ? Stream.of(1, 6, 11) : Stream.of(3, 11))
        : band.runs.stream()
            .flatMap(
                run ->
                    Stream.iterate(
                        run.get(0) + step / 2 - 2,
                        centre -> centre + step / 2 - 2 <= run.get(1),
                        centre -> centre + step));
  }

  /** The number of the channel with this centre, of any width; empty if there is none. */
  public static OptionalInt number(double hertz) {
    double mhz = Math.rint(hertz / 1e4) / 100;
    // Two channels lie off their bands' grids.
    double number =
        mhz == 2484
            ? 14
            : mhz == 5935 ? 2 : (mhz - (mhz < 3000 ? 2407 : mhz < 5925 ? 5000 : 5950)) / 5;
    boolean exists =
        mhz < 3000
            ? (number >= 1 && (number <= 13 || mhz == 2484))
            : mhz < 5925
                ? number % 2 == 0
                    ? ((number >= 36 && number <= 64) || (number >= 100 && number <= 144))
                    : (number >= 149 && number <= 177)
                : (mhz == 5935 || (number % 2 == 1 && number <= 233));
    return exists && number % 1 == 0 ? OptionalInt.of((int) number) : OptionalInt.empty();
  }

  /**
   * The centre in Hz of a channel of the plan's band and width. Above 2.4 GHz a wide one is also
   * known by each channel of 20 MHz within it. Empty if there is none.
   */
  public static OptionalDouble centreHz(int number, Radio radio) {
    List<Double> all = of(radio);
    if (all.isEmpty()) {
      return OptionalDouble.empty();
    }
    Band band = band(radio.frequencyHz()).orElseThrow();
    double hertz = centreHz(band, number);
    if (band.runs.isEmpty()) {
      return number >= 1 && number <= 13 ? OptionalDouble.of(hertz) : OptionalDouble.empty();
    }
    boolean narrow = numbers(band, 20).anyMatch(each -> each == number);
    return all.stream()
        .mapToDouble(centre -> centre)
        .filter(centre -> Math.abs(centre - hertz) < (narrow ? 5e5 * widthMhz(radio) : 1))
        .findFirst();
  }

  private static double centreHz(Band band, int number) {
    return 1e6 * (band.startMhz + 5 * number);
  }

  private static Optional<Band> band(double hertz) {
    return BANDS.stream()
        .filter(band -> hertz >= 1e6 * band.lowMhz && hertz < 1e6 * band.highMhz)
        .findFirst();
  }
}
