package org.risplanner.advisor.text;

import java.util.Optional;
import java.util.stream.IntStream;
import org.risplanner.analysis.Averages;

/**
 * What surfaces add to a plan's objective, on the same realizations. Rates are in bit/s/Hz.
 *
 * @param rescuesAUser whether some user's own mean rate rises by half or more, and by a rate of use
 */
public record SurfaceBenefit(double with, double without, boolean rescuesAUser) {

  /** A smaller gain than this share is within what the model and real hardware may take away. */
  private static final double WORTHWHILE = 0.1;

  private static final double CLEAR = 0.25;
  private static final double USEFUL_RATE = 0.1;

  /** {@code without} is empty if nothing then reaches the users. */
  public static SurfaceBenefit of(Averages with, Optional<Averages> without) {
    double[] bare = without.map(Averages::userRates).orElse(new double[with.users()]);
    return new SurfaceBenefit(
        with.objective().mean(),
        without.map(none -> none.objective().mean()).orElse(0.0),
        IntStream.range(0, bare.length)
            .anyMatch(k -> with.userRate(k) > Math.max(1.5 * bare[k], bare[k] + USEFUL_RATE)));
  }

  public boolean isWorthIt() {
    return rescuesAUser || with - without > Math.max(USEFUL_RATE, WORTHWHILE * without);
  }

  /** {@code surfaces} names them, as in "the best that were found". */
  public String sentence(String surfaces) {
    String figures =
        AdviceText.format("%s give %.2f bit/s/Hz, against %.2f with none", surfaces, with, without)
            + (without < USEFUL_RATE
                ? "."
                : AdviceText.format(" (%+d %%).", Math.round(100 * (with / without - 1))));
    return opening() + ": " + figures;
  }

  /** For example "Surfaces help here". */
  public String opening() {
    if (!isWorthIt()) {
      return "Surfaces are not worth it here";
    }
    return rescuesAUser || with > (1 + CLEAR) * without
        ? "Surfaces help here"
        : "Surfaces help only a little here";
  }
}
