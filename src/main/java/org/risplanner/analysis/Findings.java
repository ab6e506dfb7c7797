package org.risplanner.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.risplanner.channel.Channels;
import org.risplanner.channel.Sight;
import org.risplanner.channel.UserPlacement;
import org.risplanner.plan.Item;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.Accuracy;

/**
 * What a plan's geometry shows at a glance.
 *
 * @param betterOrder the surfaces' indices in a clearly better order; empty if there is none
 */
public record Findings(List<String> warnings, List<Blocked> blocked, List<Integer> betterOrder) {
  /** A wall that takes less than this does not count as blocking. */
  private static final double BLOCKING_DB = 10;

  /** A straight path that walls cut. A user's index counts all users, the clusters' too. */
  public record Blocked(Item from, Item to, Sight.Cut cut) {}

  /** For channels that have no geometry. */
  static Findings of(List<String> warnings) {
    return new Findings(warnings, List.of(), List.of());
  }

  static Findings of(Plan plan, Channels channels, Accuracy accuracy) {
    List<String> warnings = new ArrayList<>(Warnings.about(plan, channels));
    if (!plan.model().hasWalls()) {
      return of(List.copyOf(warnings));
    }
    Sight sight = new Sight(plan, accuracy);
    warnings.addAll(SiteWarnings.about(plan, sight));
    List<Integer> order = new Routes(plan, sight).betterOrder().orElse(List.of());
    if (!order.isEmpty()) {
      warnings.add(
          0,
          "Signals pass the surfaces in their listed order, and the order "
              + order.stream().map(l -> String.valueOf(l + 1)).collect(Collectors.joining(", "))
              + " would do clearly better.");
    }
    return new Findings(List.copyOf(warnings), blocked(plan, sight), order);
  }

  private static List<Blocked> blocked(Plan plan, Sight sight) {
    List<Blocked> blocked = new ArrayList<>();
    List<User> users = UserPlacement.users(plan, 0);
    List<Surface> surfaces = plan.layout().surfaces();
    for (Link link : plan.links().links(surfaces.size())) {
      Sight.End from =
          link.leavesBaseStation() ? sight.station() : sight.panel(surfaces.get(link.from()));
      for (int k = 0; k < (link.reachesUsers() ? users.size() : 1); k++) {
        Sight.End to =
            link.reachesUsers() ? sight.user(users.get(k)) : sight.panel(surfaces.get(link.to()));
        Item target = link.reachesUsers() ? Item.user(k) : Item.surface(link.to());
        sight
            .cut(from, to)
            .filter(cut -> cut.lossDb() >= BLOCKING_DB && Sight.cosine(from, to) > 0)
            .ifPresent(
                cut ->
                    blocked.add(
                        new Blocked(
                            link.leavesBaseStation()
                                ? Item.BASE_STATION
                                : Item.surface(link.from()),
                            target,
                            cut)));
      }
    }
    return List.copyOf(blocked);
  }
}
