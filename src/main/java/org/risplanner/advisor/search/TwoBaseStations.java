package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.risplanner.analysis.montecarlo.BeamformingMethod;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.network.Network;
import org.risplanner.math.Vec3;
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
    ChannelGenerator first = new ChannelGenerator(accuracy);
    IntFunction<Network> network =
        realization -> Network.of(plan, realization).plus(fromSecond().layout().baseStation());
    first.acrossBand(network.apply(0));
    BeamformingMethod method = BeamformingMethod.of(plan);
    List<Rates> rates = new ArrayList<>();
    task.forEach(
        plan.realizations(),
        (realization, stop) ->
            method
                .solve(
                    first.sharingGeometry().acrossBand(network.apply(realization)),
                    realization,
                    stop)
                .rates(),
        rates::add);
    return rates;
  }
}
