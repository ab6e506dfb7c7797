package org.risplanner.analysis.coverage;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.risplanner.beamforming.Configuration;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;

/** The signal everywhere. Maps, zones, sizing and comparisons all read it from one of these. */
public interface SignalField {
  /** Where nothing arrives. */
  SignalField DARK = user -> () -> point -> new Signal(Decibels.FLOOR, 0, Decibels.FLOOR, 0);

  /** Gives each thread its own function of a point, for an antenna like this user's. */
  Supplier<Function<Vec3, Signal>> forAntenna(User user);

  /**
   * What a plan's equipment gives under its control.
   *
   * @param stored the fixed setting or the codebook; empty if the surfaces are set for each
   *     realization, or have nothing to set
   */
  static SignalField installed(Plan plan, List<Configuration> stored) {
    List<Surface> surfaces = plan.layout().surfaces();
    if (!stored.isEmpty()) {
      return new HeldSettings(plan, stored);
    }
    return surfaces.isEmpty()
            || !surfaces.stream().allMatch(surface -> surface.hardware().isPlate())
        ? aimed(plan)
        : new HeldSettings(
            plan,
            List.of(
                Configuration.of(
                    surfaces.stream()
                        .map(plate -> new double[plate.elements()])
                        .toArray(double[][]::new))));
  }

  /** With every surface aimed at each point. */
  static SignalField aimed(Plan plan) {
    AimedRoutes routes = new AimedRoutes(plan, TraceAccuracy.DRAFT, plan.radio().ricianFactor());
    return user -> {
      Supplier<SingleUserSnr> snr = SingleUserSnr.of(plan, routes, user);
      return () -> {
        SingleUserSnr own = snr.get();
        return point -> Signal.of(plan, new double[] {own.at(point).withSurfaces()}, 0);
      };
    };
  }

  /** With the field of another base station, which precodes jointly with this one's. */
  default SignalField plus(SignalField other, Plan plan) {
    return user -> {
      List<Supplier<Function<Vec3, Signal>>> both =
          List.of(forAntenna(user), other.forAntenna(user));
      return () -> {
        List<Function<Vec3, Signal>> own = both.stream().map(Supplier::get).toList();
        return point -> {
          Signal sum =
              Signal.of(
                  plan,
                  new double[] {
                    own.stream()
                        .mapToDouble(each -> Decibels.toRatio(each.apply(point).sinrDb()))
                        .sum()
                  },
                  0);
          // With no beam, the power is spread over twice as many antennas.
          return new Signal(sum.sinrDb(), sum.rate(), sum.levelDbm() - Decibels.of(2), 0);
        };
      };
    };
  }
}
