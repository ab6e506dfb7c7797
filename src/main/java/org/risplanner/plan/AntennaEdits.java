package org.risplanner.plan;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** Reads and changes the antenna of a base station, a user, a cluster or a zone. */
@API(status = API.Status.INTERNAL)
public final class AntennaEdits {
  private AntennaEdits() {}

  /** Whether such a thing has an antenna. */
  public static boolean hasAntenna(Item item) {
    return item.kind() != Item.Kind.SURFACE && item.kind() != Item.Kind.WALL;
  }

  public static Antenna of(Layout layout, Item item) {
    return switch (item.kind()) {
      case USER -> layout.users().get(item.index()).antenna();
      case ZONE -> layout.zones().get(item.index()).antenna();
      case CLUSTER -> layout.clusters().get(item.index()).antenna();
      default -> layout.baseStations().get(item.index()).antenna();
    };
  }

  /** Another pattern brings its nominal gain. */
  public static Layout change(Layout layout, Item item, UnaryOperator<Antenna> change) {
    Antenna old = of(layout, item);
    Antenna next = change.apply(old);
    DoubleUnaryOperator gain =
        present -> next.pattern().equals(old.pattern()) ? present : next.pattern().nominalGainDbi();
    return switch (item.kind()) {
      case USER ->
          layout.withUser(
              item.index(),
              user -> user.withAntenna(next).withGainDbi(gain.applyAsDouble(user.gainDbi())));
      case ZONE ->
          layout.withZone(
              item.index(),
              zone -> zone.withAntenna(next).withGainDbi(gain.applyAsDouble(zone.gainDbi())));
      case CLUSTER ->
          layout.withCluster(
              item.index(),
              cluster ->
                  cluster.withAntenna(next).withGainDbi(gain.applyAsDouble(cluster.gainDbi())));
      default ->
          layout.withBaseStation(
              item.index(),
              station ->
                  station.withAntenna(next).withGainDbi(gain.applyAsDouble(station.gainDbi())));
    };
  }
}
