package org.risplanner.analysis.coverage;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.model.LineOfSightModel;
import org.risplanner.channel.model.MultipathModel;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.building.Obstacles;
import org.risplanner.task.Task;

/**
 * One quantity of one plan, ready to be read at any point. The spot's antenna is like the first
 * user's.
 */
public final class Coverage {
  public static final int DEFAULT_CELLS = 200;

  /** The gain where the surfaces bring all there is, in dB. */
  static final double MOST_GAIN_DB = 100;

  /** An SNR below this is no signal, so that the gain is not a ratio of two nothings. */
  private static final double LEAST_SNR_DB = -60;

  private final CoverageArea floor;
  private final Supplier<ToDoubleFunction<Vec3>> fields;

  private final Plan plan;

  private Coverage(Plan plan, Supplier<ToDoubleFunction<Vec3>> fields) {
    this.plan = plan;
    this.fields = fields;
    floor = new CoverageArea(plan);
  }

  /** {@code solution} is that of the first realization, and is asked for only by the power map. */
  public static Coverage of(Plan plan, CoverageQuantity quantity, Supplier<Solution> solution) {
    User user = RouteEstimator.targets(plan.layout()).get(0);
    PropagationModel model = PropagationModel.of(plan, TraceAccuracy.DRAFT);
    if (quantity == CoverageQuantity.POWER) {
      Supplier<ToDoubleFunction<Vec3>> fields =
          model.receivedWatts(
              solution.get().leaving(new ChannelGenerator().channels(plan, 0)), user);
      return new Coverage(
          plan,
          () -> {
            ToDoubleFunction<Vec3> watts = fields.get();
            return point -> Decibels.of(1000 * watts.applyAsDouble(point));
          });
    }
    AimedRoutes routes = new AimedRoutes(plan, TraceAccuracy.DRAFT);
    SingleUserSnr shared =
        model instanceof MultipathModel traced
            ? new MultipathSnr(plan, routes, traced.probes(user))
            : null;
    return new Coverage(
        plan,
        () -> {
          SingleUserSnr snr =
              shared != null
                  ? shared
                  : new LineOfSightSnr(routes, ((LineOfSightModel) model).probes(user));
          return point ->
              quantity == CoverageQuantity.SNR
                  ? Decibels.of(snr.at(point).withSurfaces())
                  : gainDb(snr.at(point));
        });
  }

  private static double gainDb(SingleUserSnr.Pair snr) {
    double best = Decibels.of(snr.withSurfaces());
    return best < LEAST_SNR_DB
        ? 0
        : Math.min(MOST_GAIN_DB, Math.max(0, best - Decibels.of(snr.direct())));
  }

  /** The best SNR, which needs no solution. */
  public static Coverage ofSnr(Plan plan) {
    return of(
        plan,
        CoverageQuantity.SNR,
        () -> {
          throw new IllegalStateException();
        });
  }

  public CoverageArea floor() {
    return floor;
  }

  public double at(Vec3 point) {
    return fields.get().applyAsDouble(point);
  }

  public FloorMap map(CoverageGrid cells, Task task) {
    return plan.model().isTraced()
        ? new MapRefiner(cells, floor.mask(cells), Obstacles.of(plan), fields).map(task)
        : FloorMap.measure(cells, floor.mask(cells), fields, task);
  }

  /** Says where a map of a plan shows more power than the base station sends. */
  public static List<String> warnings(Plan plan, CoverageQuantity quantity, FloorMap map) {
    double excess =
        map.quantile(1)
            - plan.layout().baseStation().powerDbm()
            + (quantity == CoverageQuantity.SNR ? plan.radio().noiseDbm() : 0);
    return quantity == CoverageQuantity.GAIN
            || excess <= 0.05
            || map.shareAbove(Double.NEGATIVE_INFINITY) == 0
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "At its strongest point, the map shows %.1f dB more power than is sent. Antennas there are too close to a panel or the base station for their gain.",
                excess));
  }
}
