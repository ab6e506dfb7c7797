package org.risplanner.analysis.coverage;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Configuration;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.network.Association;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;

/** The signal everywhere. Maps, zones, sizing and comparisons all read it from one of these. */
public interface SignalField {
  /** Where nothing arrives. */
  SignalField DARK = user -> () -> point -> Signal.NONE;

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

    return new SignalField() {
      private @Nullable SignalField field;

      @Override
      public synchronized Supplier<Function<Vec3, Signal>> forAntenna(User user) {
        field = field == null ? installed(plan, stored, generator) : field;
        return field.forAntenna(user);
      }
    };
  }

  /** With a generator's accuracy. */
  static SignalField installed(Plan plan, List<Configuration> stored, ChannelGenerator generator) {
    List<Surface> surfaces = plan.layout().surfaces();
    boolean plates =
        !surfaces.isEmpty() && surfaces.stream().allMatch(surface -> surface.hardware().isPlate());
    List<Configuration> held =
        stored.isEmpty() && plates
            ? List.of(
                Configuration.of(
                    surfaces.stream()
                        .map(plate -> new double[plate.elements()])
                        .toArray(double[][]::new)))
            : stored;
    return new NetworkField(
        plan,
        cell ->
            held.isEmpty()
                ? new AimedSurfaces(cell, generator.accuracy())
                : new HeldSettings(cell, held, generator));
  }

  /** Each user goes to the base station that serves its place here. */
  default Association association() {
    return (plan, realization) ->
        UserPlacement.users(plan, realization).stream()
            .map(user -> forAntenna(user).get().apply(user.position()).server())
            .map(server -> server < 0 ? BaseStations.indicesOn(plan.layout()).get(0) : server)
            .toList();
  }
}
