package org.risplanner.analysis.coverage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Configuration;
import org.risplanner.channel.ChannelGenerator;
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
    return installed(plan, stored, new ChannelGenerator(TraceAccuracy.MAP));
  }

  /**
   * The same for a drag, with the paths of a generator that no other thread uses. It is worked out
   * when it is first read.
   */
  static SignalField previewed(Plan plan, List<Configuration> stored, ChannelGenerator generator) {
    Map<User, Supplier<Function<Vec3, Signal>>> byAntenna = new HashMap<>();
    return new SignalField() {
      private @Nullable SignalField field;

      @Override
      public synchronized Supplier<Function<Vec3, Signal>> forAntenna(User user) {
        field = field == null ? installed(plan, stored, generator) : field;
        return byAntenna.computeIfAbsent(user.withPosition(Vec3.ZERO), field::forAntenna);
      }
    };
  }

  /** With a generator's accuracy. */
  static SignalField installed(Plan plan, List<Configuration> stored, ChannelGenerator generator) {
    List<Surface> surfaces = plan.layout().surfaces();
    if (!stored.isEmpty()) {
      return new HeldSettings(plan, stored, generator);
    }
    return surfaces.isEmpty()
            || !surfaces.stream().allMatch(surface -> surface.hardware().isPlate())
        ? aimed(plan, generator.accuracy())
        : new HeldSettings(
            plan,
            List.of(
                Configuration.of(
                    surfaces.stream()
                        .map(plate -> new double[plate.elements()])
                        .toArray(double[][]::new))),
            generator);
  }

  /** With every surface aimed at each point. */
  static SignalField aimed(Plan plan, TraceAccuracy accuracy) {
    AimedRoutes routes = new AimedRoutes(plan, accuracy, plan.radio().ricianFactor());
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
