package org.risplanner.channel.network;

import java.util.ArrayList;
import java.util.List;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.plan.Zone;
import org.risplanner.plan.ZoneArea;

/** Where the users stand in one realization. */
public final class UserPlacement {
  private static final long STREAM = 1;

  private static final long ZONE_STREAM = 6;

  private UserPlacement() {}

  /**
   * The fixed users, then each cluster's, then each zone's. A user keeps its place within its disc
   * when the disc is moved or resized, or gains users.
   */
  public static List<User> users(Plan plan, int realization) {
    List<User> users = new ArrayList<>(plan.layout().users());
    List<Cluster> clusters = plan.layout().clusters();
    for (int c = 0; c < clusters.size(); c++) {
      Cluster cluster = clusters.get(c);
      RandomStream random =
          RandomStream.of(
              plan.sampling().seed(), realization, STREAM, plan.layout().ids().clusters().get(c));
      for (int i = 0; i < cluster.users(); i++) {
        double distance = cluster.radius() * Math.sqrt(random.uniform());
        double angle = random.angle();
        Vec3 offset = new Vec3(distance * Math.cos(angle), distance * Math.sin(angle), 0);
        users.add(cluster.userAt(cluster.center().plus(offset)));
      }
    }
    for (int z = 0; z < plan.layout().zones().size(); z++) {
      Zone zone = plan.layout().zones().get(z);
      ZoneArea area = new ZoneArea(plan.layout(), z);
      for (int i = 0; i < zone.userCount(); i++) {
        users.add(
            zone.userAt(
                area.random(
                    RandomStream.of(
                        plan.sampling().seed(),
                        realization,
                        ZONE_STREAM,
                        plan.layout().ids().users().get(users.size())))));
      }
    }
    return List.copyOf(users);
  }
}
