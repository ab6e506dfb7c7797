package org.risplanner.analysis.teaching;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.alternating.AlgorithmOneUpdates;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;

/** What one step of Algorithm 1 changed, in a sentence or two. */
final class StepChange {
  private static final int MOST_WEIGHTS = 4;

  private StepChange() {}

  /** {@code before} is null at the start. */
  static String of(@Nullable Solution before, AlgorithmOneUpdates.Step step) {
    Solution now = step.solution();
    double rate = now.rates().sumRate();
    if (before == null) {
      return String.format(Locale.ROOT, "Random phases give %.4f bit/s/Hz.", rate);
    }
    String rates =
        String.format(
            Locale.ROOT,
            " The sum rate goes from %.4f to %.4f bit/s/Hz.",
            before.rates().sumRate(),
            rate);
    return switch (step.update()) {
      case START, WEIGHTS ->
          "The weights become the users' SINRs: "
              + IntStream.range(0, Math.min(MOST_WEIGHTS, now.rates().users()))
                  .mapToObj(
                      k ->
                          String.format(Locale.ROOT, "%.1f", Decibels.of(now.rates().sinr(k)))
                              .replace('-', '−'))
                  .collect(Collectors.joining(", "))
              + (now.rates().users() > MOST_WEIGHTS ? ", …" : "")
              + " dB. No signal changes in this step.";
      case PRECODER ->
          "The precoder changes by "
              + twoDigits(100 * relativeChange(before.precoder(), now.precoder()))
              + " % of its norm."
              + rates;
      case PHASES ->
          "The phases turn by "
              + twoDigits(meanTurnDeg(before.phases(step.surface()), now.phases(step.surface())))
              + "° on average."
              + rates;
    };
  }

  private static double relativeChange(ComplexMatrix before, ComplexMatrix now) {
    double power = 0;
    for (int row = 0; row < now.rows(); row++) {
      for (int column = 0; column < now.columns(); column++) {
        power +=
            Math.pow(now.real(row)[column] - before.real(row)[column], 2)
                + Math.pow(now.imag(row)[column] - before.imag(row)[column], 2);
      }
    }
    return power == 0 ? 0 : Math.sqrt(power / Math.max(before.power(), now.power()));
  }

  private static double meanTurnDeg(double[] before, double[] now) {
    return Math.toDegrees(
        IntStream.range(0, now.length)
            .mapToDouble(n -> Math.abs(Math.IEEEremainder(now[n] - before[n], 2 * Math.PI)))
            .average()
            .orElse(0));
  }

  private static String twoDigits(double value) {
    return value < 1e-4
        ? "less than 0.0001"
        : BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString();
  }
}
