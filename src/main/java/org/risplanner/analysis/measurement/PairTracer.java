package org.risplanner.analysis.measurement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.math.Decibels;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.TraceAccuracy;

/** Traces pairs of points, each at the frequency of its own base station. */
final class PairTracer {
  private final Plan plan;
  private final User receiver;
  private final Map<Integer, Source> sources = new HashMap<>();

  private record Source(Plan alone, FarFieldBudget budget) {}

  /** It takes only these pairs, and others from the same base stations. */
  PairTracer(Plan plan, List<Pair> pairs, TraceAccuracy accuracy) {
    this.plan = plan;
    receiver = RouteEstimator.targets(plan.layout()).get(0);
    pairs.stream()
        .map(pair -> pair.stationIn(plan))
        .distinct()
        .forEach(
            index -> {
              Plan alone = BaseStations.alone(plan, index);
              sources.put(index, new Source(alone, new FarFieldBudget(alone, accuracy)));
            });
  }

  private Source source(Pair pair) {
    return Objects.requireNonNull(sources.get(pair.stationIn(plan)));
  }

  /** The plan with only the pair's base station. */
  Plan alone(Pair pair) {
    return source(pair).alone();
  }

  /**
   * The peak gains of the base station and the first user together, as a ratio, with the offsets.
   */
  double antennaGain(Pair pair) {
    return Decibels.toRatio(alone(pair).stationGainDbi() + receiver.gainDbi());
  }

  /** With the patterns of the base station and the first user, each pointing as in the plan. */
  PathSet trace(Pair pair) {
    FarFieldBudget budget = source(pair).budget();
    return budget.paths(
        budget.station(alone(pair).layout().baseStation().withPosition(pair.transmitter())),
        budget.user(receiver.withPosition(pair.receiver())));
  }
}
