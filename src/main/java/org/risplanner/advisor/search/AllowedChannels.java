package org.risplanner.advisor.search;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;
import org.risplanner.plan.WifiChannels;

/**
 * The channels that base stations may be given.
 *
 * @param centresHz from the lowest on
 * @param given whether the user chose them, so that no base station may stay on another
 */
public record AllowedChannels(List<Double> centresHz, boolean given) {
  /** Frequencies that differ by more than this factor are in different bands. */
  private static final double BAND = 1.5;

  private static final Pattern CHANNEL = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,12})?)([mg]hz)?");

  public AllowedChannels {
    centresHz = centresHz.stream().distinct().sorted().toList();
    Range.counting(1, Limits.MOST_BASE_STATIONS).check("The number of channels", centresHz.size());
  }

  /**
   * The Wi-Fi channels of the plan's band and width, or outside those bands the channels in use.
   */
  public static AllowedChannels of(Plan plan) {
    List<Double> wifi = WifiChannels.of(plan.radio());
    return new AllowedChannels(
        !wifi.isEmpty()
            ? wifi
            : BaseStations.on(plan.layout()).stream()
                .map(station -> BaseStations.frequencyHz(station, plan.radio()))
                .toList(),
        false);
  }

  /**
   * So many adjacent ones: the Wi-Fi channels nearest to the plan's frequency, or from that
   * frequency upward.
   */
  public static AllowedChannels adjacent(Plan plan, int count) {
    Radio radio = plan.radio();
    List<Double> wifi = WifiChannels.of(radio);
    Range.counting(1, wifi.isEmpty() ? Limits.MOST_BASE_STATIONS : wifi.size())
        .check(
            wifi.isEmpty()
                ? "The number of channels"
                : "In this Wi-Fi band and width, the number of channels",
            count);
    if (wifi.isEmpty() && radio.bandwidthHz() == 0) {
      throw new InputException(
          "Adjacent channels are a bandwidth apart, and the plan has none. Give it a bandwidthHz, or list the channels.");
    }
    return new AllowedChannels(
        wifi.isEmpty()
            ? IntStream.range(0, count)
                .mapToObj(i -> radio.frequencyHz() + i * radio.bandwidthHz())
                .toList()
            : wifi.stream()
                .sorted(Comparator.comparingDouble(hertz -> Math.abs(hertz - radio.frequencyHz())))
                .limit(count)
                .toList(),
        true);
  }

  /**
   * From a list such as "1, 6, 11" or "3500, 3.6 GHz": Wi-Fi channel numbers, or centres that are
   * in MHz unless they have a unit.
   */
  public static AllowedChannels parse(Plan plan, String list) {
    String joined = list.toLowerCase(Locale.ROOT).replaceAll("\\s+(?=[mg]hz)", "");
    return new AllowedChannels(
        Pattern.compile("[,;\\s]+")
            .splitAsStream(joined)
            .filter(item -> !item.isEmpty())
            .map(item -> centreHz(item, plan.radio()))
            .toList(),
        true);
  }

  private static double centreHz(String item, Radio radio) {
    Matcher parts = CHANNEL.matcher(item);
    if (parts.matches()) {
      OptionalDouble numbered =
          item.matches("\\d{1,3}")
              ? WifiChannels.centreHz(Integer.parseInt(item), radio)
              : OptionalDouble.empty();
      double hertz =
          numbered.orElse(
              Math.rint(
                  Double.parseDouble(parts.group(1)) * ("ghz".equals(parts.group(2)) ? 1e9 : 1e6)));
      if (sameBand(hertz, radio.frequencyHz())) {
        return hertz;
      }
    }
    List<Double> wifi = WifiChannels.of(radio);
    throw InputException.of(
        "\"%s\" is no channel in the plan's band. Give %scentres in MHz near %.0f.",
        item,
        wifi.isEmpty()
            ? ""
            : "Wi-Fi channel numbers such as "
                + WifiChannels.number(wifi.get(0)).orElseThrow()
                + ", or ",
        radio.frequencyHz() / 1e6);
  }

  private static boolean sameBand(double first, double second) {
    return first < BAND * second && second < BAND * first;
  }

  /** Those that a base station at this frequency can take: none of another band. */
  List<Double> inBandOf(double hertz) {
    return centresHz.stream().filter(centre -> sameBand(centre, hertz)).toList();
  }
}
