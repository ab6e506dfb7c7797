package org.risplanner.advisor.text;

import java.util.Locale;
import java.util.OptionalInt;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.math.Vec3;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.WifiChannels;

/** The advisor's sentences. */
public final class AdviceText {
  private AdviceText() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more library.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** For example "1 surface" or "2 surfaces". */
  public static String count(int number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  /** For example "2 of 3", or "2.4 of 3" for a mean over realizations. */
  public static String served(double mean, int users) {
    return format("%.1f", mean).replace(".0", "") + " of " + users;
  }

  /** What an objective makes as large as it can. */
  public static String objective(Objective objective) {
    return switch (objective) {
      case SUM_RATE, COVERAGE -> "sum rate";
      case PROPORTIONAL -> "geometric mean rate";
      case MAX_MIN -> "least rate";
    };
  }

  /** For example "one fixed phase setting, 16 subcarriers and practical throughput". */
  public static String assumptions(SolverSettings solver, Radio radio) {
    GivenPhases given = solver.phases();
    String control =
        switch (solver.control()) {
          case PER_DRAW -> "phases that follow the fading";
          case FIXED -> "one fixed phase setting";
          case CODEBOOK -> "a codebook of " + count(solver.codebookSize(), "phase setting");
        };
    return (given == null ? control : "the phases of " + given.source())
        + ", "
        + (radio.subcarriers() == 1 ? "one frequency" : radio.subcarriers() + " subcarriers")
        + " and "
        + throughput(solver.throughput());
  }

  /** A curve's name within a sentence. */
  public static String throughput(Throughput throughput) {
    return switch (throughput) {
      case SHANNON -> "Shannon's limit";
      case PRACTICAL -> "practical throughput";
      case WIFI -> "Wi-Fi throughput";
    };
  }

  /** For example "(12.5, 3.0)", in metres. */
  public static String position(Vec3 point) {
    return format("(%.1f, %.1f)", point.x(), point.y());
  }

  /** For example "channel 36", or "3500 MHz" for one that has no Wi-Fi number. */
  public static String channel(double centreHz) {
    OptionalInt number = WifiChannels.number(centreHz);
    return number.isPresent()
        ? "channel " + number.getAsInt()
        : format("%.3f", centreHz / 1e6).replaceFirst("\\.?0+$", "") + " MHz";
  }

  /** A share from 0 to 1, rounded down so that it never seems to meet what it misses. */
  public static String percent(double share) {
    return format("%.1f %%", Math.floor(1000 * share + 1e-6) / 10);
  }

  /** For example "1 of 2 zones passes, with 80.5 % of their area covered". */
  public static String zones(ZoneCheck check) {
    long faulty = check.zones().stream().filter(zone -> !zone.fault().isEmpty()).count();
    long all = check.zones().size() - faulty;
    if (all == 0) {
      return "no zone can be checked";
    }
    String passing =
        all + faulty == 1
            ? "the zone " + (check.passes() ? "passes" : "fails")
            : check.passing()
                + " of "
                + all
                + (faulty > 0 ? " checked" : "")
                + (all == 1 ? " zone " : " zones ")
                + (check.passing() == 1 ? "passes" : "pass");
    return passing
        + ", with "
        + percent(check.share())
        + " of "
        + (all == 1 ? "its" : "their")
        + " area covered"
        + (faulty > 0 ? " (" + faulty + " more cannot be checked)" : "");
  }

  /** For example "Surfaces help here". */
  public static String benefit(ZoneCheck with, ZoneCheck without) {
    return without.passes()
        ? "Surfaces are not needed here"
        : !with.isBetterThan(without)
            ? "Surfaces do not help here"
            : with.passes() ? "Surfaces help here" : "Surfaces help here, but not enough";
  }
}
