package org.risplanner.advisor.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.Feeds;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vectors;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.task.Task;

/**
 * The signals of a plan's base stations at some points, by link budget, from which changes to the
 * network are ranked without tracing again.
 */
final class NetworkEstimate {
  /** So many base stations are traced to each point. Farther ones neither serve nor disturb it. */
  private static final int HEARD = 12;

  /** A base station with the SNR that its aimed beam brings to each point. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Sender(BaseStation station, double[] snr) {}

  private final Plan plan;
  private final List<SamplePoint> points;
  private final boolean byZones;

  /**
   * By point, what its requirement asks in dB of the SINR, the level over the noise and the
   * uplink's SNR.
   */
  private final double[][] needs;

  /**
   * It judges {@code byZones} by the points' requirements, and otherwise by the plan's objective,
   * with each user alone.
   */
  NetworkEstimate(Plan plan, List<SamplePoint> points, boolean byZones) {
    this.plan = plan;
    this.points = points;
    this.byZones = byZones;
    needs =
        points.stream()
            .map(SamplePoint::requirement)
            .map(
                asked ->
                    new double[] {
                      asked.downlinkSinrDb(plan),
                      asked.levelDbm().orElse(Double.NEGATIVE_INFINITY) - plan.radio().noiseDbm(),
                      asked.uplinkSnrDb(plan)
                    })
            .toArray(double[][]::new);
  }

  static NetworkEstimate ofUsers(Plan plan, List<User> users) {
    return new NetworkEstimate(
        plan,
        users.stream()
            .map(user -> new SamplePoint(user, user.weight(), Requirement.DEFAULT))
            .toList(),
        false);
  }

  List<SamplePoint> points() {
    return points;
  }

  /** Those that are on, by their direct links. */
  List<Sender> senders(FarFieldBudget budget, Task task) {
    Feeds feeds = new Feeds(plan, budget);
    List<BaseStation> on = BaseStations.on(plan.layout());
    List<List<Feeds.Feed>> heard =
        points.stream().map(point -> feeds.near(point.position(), HEARD)).toList();
    return task.quiet()
        .all(
            on.size(),
            (b, stop) -> {
              Feeds.Feed feed = feeds.all().get(b);
              return new Sender(
                  on.get(b),
                  IntStream.range(0, points.size())
                      .mapToDouble(
                          k ->
                              plan.links() == LinkSet.ALL && heard.get(k).contains(feed)
                                  ? feeds.snr(feed, budget.user(points.get(k).user()))
                                  : 0)
                      .toArray());
            });
  }

  /**
   * The same senders, with what the plan's surfaces bring if aimed at each point, less this loss.
   */
  List<Sender> withSurfaces(List<Sender> senders, FarFieldBudget budget, double lossDb) {
    RouteEstimator routes =
        new RouteEstimator(
            plan,
            budget,
            plan.layout().surfaces(),
            points.stream().map(SamplePoint::user).toList());
    return routes.feeds().all().stream()
        .map(
            feed -> {
              Sender direct = senders.get(feed.index());
              double[] snr = routes.reflected(feed, routes.listedOrder(), -1);
              Arrays.setAll(snr, k -> direct.snr[k] + snr[k] * Decibels.toRatio(-lossDb));
              return new Sender(direct.station, snr);
            })
        .toList();
  }

  /** Whether two that overlap by so much send together, and so do not interfere. */
  boolean isJoint(double overlap) {
    return overlap == 1 && plan.solver().cooperation() == Cooperation.JOINT;
  }

  /** The place in the list of the one that serves a point. */
  static int server(List<Sender> senders, int point) {
    return Vectors.indexOfLargest(senders.size(), b -> senders.get(b).snr[point]);
  }

  /** How well these senders serve the points; the higher the better. */
  double merit(List<Sender> senders) {
    double merit = 0;
    for (int k = 0; k < points.size(); k++) {
      int own = server(senders, k);
      BaseStation server = senders.get(own).station;
      double snr = senders.get(own).snr[k];
      double amplitude = Math.sqrt(snr);
      double disturbance = 1;
      for (int b = 0; b < senders.size(); b++) {
        Sender other = senders.get(b);
        double overlap =
            b == own || other.snr[k] == 0
                ? 0
                : BaseStations.overlap(server, other.station, plan.radio());
        if (isJoint(overlap)) {
          amplitude += Math.sqrt(other.snr[k]);
        } else {
          disturbance += overlap * other.snr[k] / other.station.antennas();
        }
      }
      merit += points.get(k).share() * worth(k, server, snr, amplitude * amplitude / disturbance);
    }
    return merit;
  }

  private double worth(int point, BaseStation server, double snr, double sinr) {
    if (byZones) {
      double[] need = needs[point];
      return ZoneResult.merit(
          Math.min(
              Decibels.of(sinr) - need[0],
              Math.min(
                  Decibels.of(snr / server.antennas()) - need[1],
                  Decibels.of(snr) + plan.radio().userPowerDbm() - server.powerDbm() - need[2])));
    }
    double rate = Throughput.SHANNON.rate(sinr);
    return plan.solver().objective().isFair() || plan.layout().hasRequirements()
        ? -1 / (0.001 + rate)
        : rate;
  }
}
