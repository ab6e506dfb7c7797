package org.risplanner.analysis.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Cells;
import org.risplanner.channel.Sight;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.plan.Item;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.TraceAccuracy;

/**
 * The two ends of one link in the first realization, where each user has links of its own.
 *
 * @param budget at the link's frequency
 */
public record LinkEnds(
    Link link,
    Item from,
    Item to,
    FarFieldBudget.End source,
    FarFieldBudget.End target,
    FarFieldBudget budget) {
  /**
   * A base station that brings a surface less than this share of what the strongest does is not
   * said to feed it.
   */
  private static final double LEAST_FEED = 0.01;

  /**
   * Each user has the links of its own base station, and each surface those of the ones that feed
   * it.
   */
  public static List<LinkEnds> of(Plan plan, Cells cells, TraceAccuracy accuracy) {
    Map<Integer, FarFieldBudget> budgets =
        cells.members().stream()
            .collect(
                Collectors.toMap(
                    CellChannels::station,
                    cell -> new FarFieldBudget(Cell.of(plan, cell.station()), accuracy)));
    List<LinkEnds> all = new ArrayList<>();
    List<User> users = UserPlacement.users(plan, 0);
    List<Surface> surfaces = plan.layout().surfaces();
    for (Link link : plan.links().links(surfaces.size())) {
      List<Integer> stations =
          link.reachesUsers()
              ? cells.serving()
              : link.feedsSurface()
                  ? feeding(cells, link.to())
                  : feeding(cells, link.from()).subList(0, 1);
      for (int i = 0; i < stations.size(); i++) {
        FarFieldBudget budget = Objects.requireNonNull(budgets.get(stations.get(i)));
        all.add(
            new LinkEnds(
                link,
                link.leavesBaseStation()
                    ? Item.baseStation(stations.get(i))
                    : Item.surface(link.from()),
                link.reachesUsers() ? Item.user(i) : Item.surface(link.to()),
                link.leavesBaseStation()
                    ? budget.station()
                    : budget.panel(surfaces.get(link.from())),
                link.reachesUsers()
                    ? budget.user(users.get(i))
                    : budget.panel(surfaces.get(link.to())),
                budget));
      }
    }
    return all;
  }

  /** From the strongest on, and never empty. */
  private static List<Integer> feeding(Cells cells, int surface) {
    ToDoubleFunction<CellChannels> watts =
        cell -> {
          LinkMatrix feed = cell.channels().storedLink(Link.BASE_STATION, surface);
          return feed == null ? 0 : cell.channels().powerWatts() * feed.powerBound();
        };
    List<CellChannels> sorted =
        cells.members().stream().sorted(Comparator.comparingDouble(watts).reversed()).toList();
    return IntStream.range(0, sorted.size())
        .filter(
            i ->
                i == 0
                    || watts.applyAsDouble(sorted.get(i))
                        > LEAST_FEED * watts.applyAsDouble(sorted.get(0)))
        .mapToObj(i -> sorted.get(i).station())
        .toList();
  }

  public PathSet paths() {
    return budget.paths(source, target);
  }

  /** Empty if no wall is in the way. */
  public Optional<Sight.Cut> cut() {
    return budget.cut(source, target);
  }
}
