package org.risplanner.analysis.routes;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.channel.network.CellCoupling;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;

/**
 * The base stations that are on, as link budgets see them. Only near ones are traced to a place.
 */
public final class Feeds {
  /** So many are taken to be able to feed a place, or to disturb it. */
  private static final int NEAREST = 5;

  /**
   * One base station.
   *
   * @param index among those that are on
   * @param transmitSnr its power over the noise
   */
  public record Feed(int index, FarFieldBudget.End end, double transmitSnr) {
    /** In proportion to what it would bring to a place in the open. */
    public double inOpen(Vec3 place) {
      return transmitSnr * end.gain() * end.count() / Math.pow(end.position().distanceTo(place), 2);
    }
  }

  private final Plan plan;
  private final FarFieldBudget budget;
  private final CellCoupling coupling;
  private final List<Feed> all;

  /** {@code budget} must be of a plan with the same walls and radio. */
  public Feeds(Plan plan, FarFieldBudget budget) {
    this.plan = plan;
    this.budget = budget;
    coupling = CellCoupling.of(plan);
    List<BaseStation> on = BaseStations.on(plan.layout());
    all =
        IntStream.range(0, on.size())
            .mapToObj(b -> new Feed(b, budget.station(on.get(b)), coupling.transmitSnr(b)))
            .toList();
  }

  public List<Feed> all() {
    return all;
  }

  /** Those that may feed a place. */
  public List<Feed> near(Vec3 place) {
    return near(place, NEAREST);
  }

  /** At most so many, from the one that would be strongest in the open on. */
  public List<Feed> near(Vec3 place, int most) {
    return all.stream()
        .sorted(Comparator.comparingDouble(feed -> -feed.inOpen(place)))
        .limit(most)
        .toList();
  }

  /** The SNR that one of them brings to an end, with its beam aimed there. */
  public double snr(Feed feed, FarFieldBudget.End to) {
    return feed.transmitSnr() * budget.gain(feed.end(), to);
  }

  /** The one that brings an end the most. */
  public Feed strongest(FarFieldBudget.End to) {
    return Collections.max(near(to.position()), Comparator.comparingDouble(feed -> snr(feed, to)));
  }

  /**
   * For each base station that might serve a user, the noise and the others' interference over the
   * noise.
   */
  public double[] disturbance(User user) {
    double[] disturbance = new double[all.size()];
    Arrays.fill(disturbance, 1);
    if (all.size() > 1 && plan.links() == LinkSet.ALL) {
      for (Feed other : near(user.position())) {
        double snr = snr(other, budget.user(user));
        for (int server = 0; server < disturbance.length; server++) {
          disturbance[server] += coupling.leakage(server, other.index()) * snr;
        }
      }
    }
    return disturbance;
  }
}
