package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.risplanner.analysis.montecarlo.BeamformingMethod;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelModel;
import org.risplanner.channel.Channels;
import org.risplanner.channel.UserPlacement;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * A plan with no surfaces, and a second base station like its own. Both use the whole band, precode
 * jointly, and share the plan's total power.
 */
public record TwoBaseStations(Plan plan, Vec3 position) {
  /** The plan as the second one sees it. */
  public Plan fromSecond() {
    return plan.withBaseStation(station -> station.movedTo(position, plan.layout().usersCentre()));
  }

  /** For each realization; fewer after a stop. */
  public List<Rates> rates(TraceAccuracy accuracy, Task task) {
    ChannelModel first = new ChannelModel(accuracy);
    ChannelModel second = new ChannelModel(accuracy);
    first.acrossBand(plan, 0);
    second.acrossBand(fromSecond(), 0);
    BeamformingMethod method = BeamformingMethod.of(plan);
    List<Rates> rates = new ArrayList<>();
    task.forEach(
        plan.realizations(),
        (realization, stop) ->
            method
                .solve(
                    joined(
                        first.sharingGeometry().acrossBand(plan, realization),
                        second.sharingGeometry().acrossBand(secondIn(realization), realization)),
                    realization,
                    stop)
                .rates(),
        rates::add);
    return rates;
  }

  /** With the same users, but fading of its own. */
  private Plan secondIn(int realization) {
    long seed = plan.sampling().seed();
    return fromSecond()
        .withLayout(
            layout ->
                layout.withUsers(UserPlacement.users(plan, realization)).withClusters(List.of()))
        .withSampling(sampling -> sampling.withSeed(seed > 0 ? seed - 7919 : seed + 7919));
  }

  /** One array of all the antennas. */
  private static Channels joined(Channels first, Channels second) {
    int antennas = first.antennas();
    ComplexMatrix both = new ComplexMatrix(first.users(), 2 * antennas);
    Channels.Builder builder =
        Channels.builder(2 * antennas, first.users())
            .powers(first.powerWatts(), first.noiseWatts());
    for (int k = 0; k < first.users(); k++) {
      builder.weight(k, first.weight(k));
      for (int side = 0; side < 2; side++) {
        ComplexMatrix direct =
            Objects.requireNonNull(
                (side == 0 ? first : second).link(Link.BASE_STATION, Link.USERS));
        System.arraycopy(direct.real(k), 0, both.real(k), side * antennas, antennas);
        System.arraycopy(direct.imag(k), 0, both.imag(k), side * antennas, antennas);
      }
    }
    int subcarriers = first.subcarriers().size();
    return builder
        .link(new Link(Link.BASE_STATION, Link.USERS), both)
        .subcarriers(
            subcarriers == 1
                ? List.of()
                : IntStream.range(0, subcarriers)
                    .mapToObj(c -> joined(first.subcarriers().get(c), second.subcarriers().get(c)))
                    .toList())
        .build();
  }
}
