package org.risplanner.advisor.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Confidence;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Plan;

/**
 * What surfaces add to a plan's objective, on the same realizations. Rates are in bit/s/Hz.
 *
 * @param rescuesAUser whether some user's own mean rate rises by half or more, and by a rate of use
 * @param known whether the realizations settle it: that the surfaces add something, or that they
 *     cannot add much
 */
public record SurfaceBenefit(double with, double without, boolean rescuesAUser, boolean known) {

  /** A smaller gain than this share is within what the model and real hardware may take away. */
  private static final double WORTHWHILE = 0.1;

  private static final double CLEAR = 0.25;
  private static final double USEFUL_RATE = 0.1;

  /** {@code without} is empty if nothing then reaches the users. */
  public static SurfaceBenefit of(Plan plan, Averages with, Optional<Averages> without) {
    double before = without.map(none -> none.objective().mean()).orElse(0.0);
    List<Estimate> rescued =
        IntStream.range(0, with.users())
            .mapToObj(
                k ->
                    Map.entry(
                        k, Confidence.lead(with, without.orElse(null), each -> each.rates(k))))
            .filter(
                gain ->
                    gain.getValue().mean()
                        > Math.max(USEFUL_RATE, with.userRate(gain.getKey()) / 3))
            .map(Map.Entry::getValue)
            .toList();
    Estimate gain = Confidence.lead(with, without.orElse(null), each -> each.objectives(1));
    boolean known =
        ServiceLevel.isNothing(before)
            || (new SurfaceBenefit(with.objective().mean(), before, !rescued.isEmpty(), true)
                    .isWorthIt()
                ? Stream.concat(Stream.of(gain), rescued.stream())
                    .anyMatch(each -> each.mean() > Confidence.margin(each, plan.isRandom()))
                : gain.mean() + Confidence.margin(gain, plan.isRandom())
                    <= Math.max(USEFUL_RATE, CLEAR * before));
    return new SurfaceBenefit(with.objective().mean(), before, !rescued.isEmpty(), known);
  }

  private boolean isWorthIt() {
    return rescuesAUser || with - without > Math.max(USEFUL_RATE, WORTHWHILE * without);
  }

  /** {@code surfaces} names them, as in "the best that were found". */
  public String sentence(String surfaces) {
    String figures =
        AdviceText.format("%s give %.2f bit/s/Hz, against %.2f with none", surfaces, with, without)
            + (without < USEFUL_RATE || with > 2 * without
                ? "."
                : AdviceText.format(" (%+d %%).", Math.round(100 * (with / without - 1))));
    return opening() + ": " + figures;
  }

  /** For example "Surfaces help here". */
  public String opening() {
    if (!known) {
      return "It is not yet known whether surfaces help here, as the realizations are too few";
    }
    if (!isWorthIt()) {
      return "Surfaces are not worth it here";
    }
    return rescuesAUser || with > (1 + CLEAR) * without
        ? "Surfaces help here"
        : "Surfaces help only a little here";
  }
}
