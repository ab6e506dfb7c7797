package org.risplanner.plan;

/** Names one movable thing in a layout, by its place in its list. */
public record Item(Kind kind, int index) {
  /** The first. */
  public static final Item BASE_STATION = new Item(Kind.BASE_STATION, 0);

  /** The lists of a layout. */
  public enum Kind {
    BASE_STATION,
    SURFACE,
    CLUSTER,
    USER,
    WALL,
    ZONE
  }

  /** They count from 0, in the order of {@link Layout#baseStations}. */
  public static Item baseStation(int index) {
    return new Item(Kind.BASE_STATION, index);
  }

  public static Item surface(int index) {
    return new Item(Kind.SURFACE, index);
  }

  public static Item cluster(int index) {
    return new Item(Kind.CLUSTER, index);
  }

  public static Item user(int index) {
    return new Item(Kind.USER, index);
  }

  public static Item wall(int index) {
    return new Item(Kind.WALL, index);
  }

  public static Item zone(int index) {
    return new Item(Kind.ZONE, index);
  }
}
