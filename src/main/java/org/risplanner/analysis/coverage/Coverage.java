package org.risplanner.analysis.coverage;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.risplanner.analysis.Routes;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.Probe;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;

/**
 * One quantity of one plan, ready to be read at any spot. The spot's antenna is like the first
 * user's.
 */
public final class Coverage {
  public static final int USUAL_CELLS = 200;

  /** The gain where the surfaces bring all there is, in dB. */
  public static final double MOST_GAIN_DB = 100;

  /** An SNR below this is no signal, so that the gain is not a ratio of two nothings. */
  private static final double LEAST_SNR_DB = -60;

  private final Floor floor;
  private final Supplier<ToDoubleFunction<Vec3>> fields;

  private Coverage(Plan plan, Function<List<Probe>, ToDoubleFunction<Vec3>> field) {
    floor = new Floor(plan);
    fields = () -> field.apply(Probe.of(plan, Routes.targets(plan.layout()).get(0).gainDbi()));
  }

  /** {@code solution} is that of the first draw, and is asked for only by the power map. */
  public static Coverage of(Plan plan, Quantity quantity, Supplier<Solution> solution) {
    if (quantity == Quantity.POWER) {
      PresentPower power = new PresentPower(plan, solution.get());
      return new Coverage(plan, probes -> point -> Decibels.of(1000 * power.watts(probes, point)));
    }
    LoneUser lone = new LoneUser(plan);
    if (quantity == Quantity.SNR) {
      return new Coverage(plan, probes -> point -> Decibels.of(lone.snr(probes, point)));
    }
    return new Coverage(
        plan,
        probes ->
            point -> {
              double best = Decibels.of(lone.snr(probes, point));
              return best < LEAST_SNR_DB
                  ? 0
                  : Math.min(
                      MOST_GAIN_DB, Math.max(0, best - Decibels.of(lone.directSnr(probes, point))));
            });
  }

  /** The best SNR, which needs no solution. */
  public static Coverage ofSnr(Plan plan) {
    return of(
        plan,
        Quantity.SNR,
        () -> {
          throw new IllegalStateException();
        });
  }

  public Floor floor() {
    return floor;
  }

  public double at(Vec3 point) {
    return fields.get().applyAsDouble(point);
  }

  /** Empty if cancelled. */
  public Optional<FloorMap> map(Cells cells, int threads, Cancellation cancellation) {
    return FloorMap.measure(cells, floor.mask(cells), fields, threads, cancellation);
  }
}
