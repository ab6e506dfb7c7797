package org.risplanner.analysis.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.plan.Item;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;

/** The two ends of one link in the first realization, where each user has links of its own. */
public record LinkEnds(
    Link link, Item from, Item to, FarFieldBudget.End source, FarFieldBudget.End target) {

  public static List<LinkEnds> of(Plan plan, FarFieldBudget budget) {
    List<LinkEnds> all = new ArrayList<>();
    List<User> users = UserPlacement.users(plan, 0);
    List<Surface> surfaces = plan.layout().surfaces();
    for (Link link : plan.links().links(surfaces.size())) {
      Item from = link.leavesBaseStation() ? Item.BASE_STATION : Item.surface(link.from());
      FarFieldBudget.End source =
          link.leavesBaseStation() ? budget.station() : budget.panel(surfaces.get(link.from()));
      if (link.reachesUsers()) {
        IntStream.range(0, users.size())
            .forEach(
                k ->
                    all.add(
                        new LinkEnds(link, from, Item.user(k), source, budget.user(users.get(k)))));
      } else {
        all.add(
            new LinkEnds(
                link,
                from,
                Item.surface(link.to()),
                source,
                budget.panel(surfaces.get(link.to()))));
      }
    }
    return all;
  }
}
