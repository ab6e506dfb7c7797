package org.risplanner.advisor.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.Signal;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.Feeds;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.task.Task;

/** Says who falls short of a target, and what is in the way. */
final class TargetShortfall {
  /** A wall that takes less than this is not blamed. */
  private static final double BLOCKING_DB = 6;

  private TargetShortfall() {}

  static InputException of(
      Plan plan, RateTarget target, TargetCheck check, Task stop, String verdict) {
    FarFieldBudget budget = new FarFieldBudget(plan);
    Layout layout = plan.layout();
    List<User> users = UserPlacement.users(plan, 0);
    List<Vec3> sites = target.isArea() ? check.pointsBelowTarget(plan, false, stop) : List.of();
    Coverage alone = Coverage.ofSnr(plan);
    int worst =
        IntStream.range(0, users.size())
            .boxed()
            .min(Comparator.comparingDouble(k -> alone.at(users.get(k).position())))
            .orElseThrow();
    User user = sites.isEmpty() ? users.get(worst) : users.get(0).withPosition(sites.get(0));
    String who =
        sites.isEmpty()
            ? "User " + (worst + 1)
            : AdviceText.format(
                "The point at x = %.1f, y = %.1f m", user.position().x(), user.position().y());
    Feeds feeds = new Feeds(plan, budget);
    String limit = limit(plan, target, user, stop);
    List<String> causes = new ArrayList<>();
    if (plan.links() == LinkSet.ALL) {
      Feeds.Feed server = feeds.strongest(budget.user(user));
      String name =
          BaseStations.inSentence(layout, BaseStations.indicesOn(layout).get(server.index()));
      cause(plan, budget, server.end(), budget.user(user))
          .ifPresent(cause -> causes.add("from " + name + " by " + cause));
    }
    for (int l = 0; l < layout.surfaces().size(); l++) {
      String name = "surface " + (l + 1);
      FarFieldBudget.End panel = budget.panel(layout.surfaces().get(l));
      boolean fed =
          layout.surfaces().subList(0, l).stream()
              .anyMatch(earlier -> cause(plan, budget, panel, budget.panel(earlier)).isEmpty());
      cause(plan, budget, panel, budget.user(user))
          .map(cause -> "from " + name + " by " + cause)
          .or(
              () ->
                  cause(plan, budget, panel, feeds.strongest(panel).end())
                      .filter(cause -> !fed)
                      .map(cause -> "from " + name + ", which is itself cut off by " + cause))
          .ifPresent(causes::add);
    }
    if (causes.size() == layout.surfaces().size() + (plan.links() == LinkSet.ALL ? 1 : 0)) {
      return new InputException(
          verdict
              + " "
              + who
              + " is cut off "
              + String.join("; ", causes)
              + "."
              + (limit.isEmpty() ? "" : " " + limit));
    }
    return new InputException(
        verdict
            + " "
            + who
            + " is the weakest, though it has a clear path. "
            + (!target.isArea() && users.size() > BaseStations.antennas(layout)
                ? "There are more users than antennas, so they "
                    + (plan.solver().throughput() == Throughput.SHANNON
                        ? "interfere"
                        : "share the time")
                    + " whatever the power."
                : limit.isEmpty()
                    ? "It needs more power, a nearer surface or a lower rate."
                    : limit));
  }

  /**
   * A sentence on what more power at the base stations would not cure; empty if nothing of the kind
   * holds the point back.
   */
  private static String limit(Plan plan, RateTarget target, User user, Task stop) {
    Optional<ZoneResult> zone =
        target.ofZones()
            ? Simulation.of(plan).zones(stop).zones().stream()
                .min(Comparator.comparingDouble(ZoneResult::marginDb))
            : Optional.empty();
    if (zone.isPresent() && zone.get().limit() == ZoneResult.Direction.UPLINK) {
      return "The uplink limits it, so more power at a base station does not help. It needs a nearer base station or surface, more power from the user, or a lower uplink rate.";
    }
    if (!BaseStations.several(plan.layout())) {
      return "";
    }
    double lostDb =
        zone.map(ZoneResult::interferenceDb)
            .orElseGet(
                () -> {
                  Signal signal =
                      Simulation.of(plan).field(stop).forAntenna(user).get().apply(user.position());
                  return signal.snrDb() - signal.sinrDb();
                });
    return lostDb < ZoneResult.INTERFERED_DB
        ? ""
        : AdviceText.format(
            "Interference from other base stations takes %.0f dB, so more power at all of them does not help much. Assign other channels.",
            lostDb);
  }

  private static Optional<String> cause(
      Plan plan, FarFieldBudget budget, FarFieldBudget.End from, FarFieldBudget.End to) {
    if (FarFieldBudget.cosine(from, to) * FarFieldBudget.cosine(to, from) == 0) {
      return Optional.of("the panel itself, which reflects nothing behind it");
    }
    List<Wall> walls = plan.activeWalls();
    return budget
        .cut(from, to)
        .filter(cut -> cut.lossDb() >= BLOCKING_DB)
        .flatMap(
            cut ->
                SiteEdits.wallNear(walls, cut.point(), 0.01)
                    .map(
                        wall ->
                            AdviceText.format(
                                "wall %d (%s; %s)",
                                walls.indexOf(wall) + 1,
                                wall.radioMaterial().label(),
                                cut.lossDb() > 200
                                    ? "opaque"
                                    : AdviceText.format(
                                        "%.0f dB on the whole path", cut.lossDb()))));
  }
}
