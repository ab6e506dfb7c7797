package org.risplanner.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.risplanner.math.Vec3;

/** Moving, adding and removing the things in a layout. */
public final class Edits {
  /** How far beside its original a copy or a newcomer lands, in metres. */
  private static final Vec3 BESIDE = new Vec3(0, 2, 0);

  private Edits() {}

  /** Puts an item at a position. */
  public static Layout move(Layout layout, Item item, Vec3 to) {
    return switch (item.kind()) {
      case BASE_STATION ->
          layout.withBaseStation(item.index(), station -> station.withPosition(to));
      case SURFACE -> layout.withSurface(item.index(), surface -> surface.withPosition(to));
      case CLUSTER -> layout.withCluster(item.index(), cluster -> cluster.withCenter(to));
      case USER -> layout.withUser(item.index(), user -> user.withPosition(to));
      case ZONE -> layout.withZone(item.index(), zone -> zone.movedTo(to));
      case WALL ->
          layout.withWall(
              item.index(),
              wall ->
                  wall.withEnds(
                      wall.from().plus(to.minus(wall.middle())).rounded(6),
                      wall.to().plus(to.minus(wall.middle())).rounded(6)));
    };
  }

  /** Removes an item. */
  public static Layout delete(Layout layout, Item item) {
    int index = item.index();
    Layout left =
        switch (item.kind()) {
          case BASE_STATION -> {
            checkAnotherIsOn(layout, List.of(index));
            yield layout.withBaseStations(Lists.without(layout.baseStations(), index));
          }
          case SURFACE -> layout.withSurfaces(Lists.without(layout.surfaces(), index));
          case WALL -> layout.withWalls(Lists.without(layout.walls(), index));
          case CLUSTER -> layout.withClusters(Lists.without(layout.clusters(), index));
          case USER -> layout.withUsers(Lists.without(layout.users(), index));
          case ZONE -> layout.withZones(Lists.without(layout.zones(), index));
        };
    return left.keepingIds(layout, item);
  }

  /** Switches base stations on or off, by their indices. One must stay on. */
  public static Layout switchBaseStations(Layout layout, List<Integer> indices, boolean on) {
    if (!on) {
      checkAnotherIsOn(layout, indices);
    }
    List<BaseStation> all = new ArrayList<>(layout.baseStations());
    indices.forEach(index -> all.set(index, all.get(index).withEnabled(on)));
    return layout.withBaseStations(all);
  }

  private static void checkAnotherIsOn(Layout layout, List<Integer> leaving) {
    List<Integer> on = BaseStations.indicesOn(layout);
    if (leaving.containsAll(on)) {
      throw new InputException(
          layout.otherBaseStations().isEmpty()
              ? "A plan needs its base station."
              : on.size() > 1
                  ? "A plan needs a base station that is on. Leave one of them out."
                  : BaseStations.name(layout, on.get(0))
                      + " is the only base station that is on, and a plan needs one. Switch another on first.");
    }
  }

  /** Puts a copy beside the original, and right after it in its list. */
  public static Layout duplicate(Layout layout, Item item) {
    int index = item.index();
    Layout doubled =
        switch (item.kind()) {
          case BASE_STATION ->
              layout.withBaseStations(
                  Lists.inserted(
                      layout.baseStations(),
                      index + 1,
                      another(layout, layout.baseStations().get(index))));
          case SURFACE -> {
            Limits.SURFACES.check("The number of surfaces", layout.surfaces().size() + 1);
            yield layout.withSurfaces(repeated(layout.surfaces(), index));
          }
          case CLUSTER -> layout.withClusters(repeated(layout.clusters(), index));
          case USER -> layout.withUsers(repeated(layout.users(), index));
          case ZONE -> layout.withZones(repeated(layout.zones(), index));
          case WALL -> layout.withWalls(repeated(layout.walls(), index));
        };
    Vec3 place = layout.positionOf(item);
    Item copy = new Item(item.kind(), index + 1);
    return move(
        doubled.keepingIds(layout, copy),
        copy,
        item.kind() == Item.Kind.WALL
            ? place.plus(layout.walls().get(index).normal())
            : freePosition(layout, place));
  }

  private static <T> List<T> repeated(List<T> list, int index) {
    return Lists.inserted(list, index, list.get(index));
  }

  /** Adds a base station like the last one, at its height above the users. */
  public static Layout addBaseStation(Layout layout) {
    BaseStation last = layout.baseStations().get(layout.otherBaseStations().size());
    Vec3 place =
        freePosition(
            layout,
            amongUsers(layout)
                .plus(BESIDE.times(layout.walls().isEmpty() ? 1 : 0))
                .withZ(last.position().z()));
    return layout.withBaseStations(
        Lists.appended(layout.baseStations(), another(layout, last).withPosition(place)));
  }

  /**
   * Switched on, with no offset from a calibration, and with the next free number after any name.
   */
  public static BaseStation another(Layout layout, BaseStation model) {
    String stem = model.name().replaceFirst("\\d+$", "");
    String lead = stem.equals(model.name()) ? stem + " " : stem;
    String name =
        model.name().isBlank() || lead.length() > 190
            ? ""
            : IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> lead + number)
                .filter(
                    free ->
                        layout.baseStations().stream()
                            .noneMatch(station -> station.name().equals(free)))
                .findFirst()
                .orElseThrow();
    return model.withName(name).withEnabled(true).withOffsetDb(0);
  }

  /** Adds a fixed user. */
  public static Layout addUser(Layout layout) {
    User user = User.at(freePosition(layout, amongUsers(layout)));
    return layout
        .withUsers(Lists.appended(layout.users(), user))
        .keepingIds(layout, Item.user(layout.users().size()));
  }

  /**
   * Adds a zone with the last one's requirement, or a usual one. It has a user if there is room for
   * one.
   */
  public static Plan addZone(Plan plan, List<Vec3> outline) {
    Layout layout = plan.layout();
    List<Zone> zones = layout.zones();
    Requirement usual =
        plan.radio().bandwidthHz() > 0
            ? Requirement.ofRate(plan.radio().megabits(1))
            : Requirement.DEFAULT;
    String name =
        IntStream.iterate(zones.size() + 1, number -> number + 1)
            .mapToObj(number -> "Zone " + number)
            .filter(free -> zones.stream().noneMatch(zone -> zone.name().equals(free)))
            .findFirst()
            .orElseThrow();
    Zone added =
        Zone.of(name, outline, zones.isEmpty() ? usual : zones.get(zones.size() - 1).requirement())
            .withHeight(layout.usersCentre().rounded(2).z())
            .withUsers(layout.userCount() < Limits.MOST_USERS ? 1 : 0);
    return plan.withLayout(
        old ->
            old.withZones(Lists.inserted(zones, zones.size(), added))
                .keepingIds(old, Item.zone(zones.size())));
  }

  /** Adds a cluster of users. */
  public static Layout addCluster(Layout layout) {
    return addCluster(layout, 2);
  }

  private static Layout addCluster(Layout layout, int users) {
    Vec3 center =
        freePosition(
            layout, amongUsers(layout).plus(BESIDE.times(layout.walls().isEmpty() ? 2 : 0)));
    Cluster cluster = Cluster.DEFAULT.withRadius(2).withCenter(center).withUsers(users);
    return layout
        .withClusters(Lists.appended(layout.clusters(), cluster))
        .keepingIds(layout, Item.cluster(layout.clusters().size()));
  }

  /**
   * Sets K by resizing the clusters in proportion, or with none the first zone. Fixed users stay.
   */
  public static Layout setUserCount(Layout layout, int count) {
    List<Cluster> clusters = layout.clusters();
    int fixed = layout.userCount() - clusters.stream().mapToInt(Cluster::users).sum();
    OptionalInt zone =
        IntStream.range(0, layout.zones().size())
            .filter(z -> !layout.zones().get(z).excluded())
            .findFirst();
    if (clusters.isEmpty() && zone.isPresent()) {
      int others = fixed - layout.zones().get(zone.getAsInt()).users();
      Range.counting(Math.max(1, others), Limits.MOST_USERS)
          .check("With these fixed users and zones, the number of users K", count);
      return layout.withZone(zone.getAsInt(), first -> first.withUsers(count - others));
    }
    Range.counting(fixed + clusters.size(), Limits.MOST_USERS)
        .check("With these fixed users and clusters, the number of users K", count);
    if (clusters.isEmpty()) {
      return count == fixed ? layout : addCluster(layout, count - fixed);
    }
    int[] sizes =
        Shares.divide(
            count - fixed, clusters.stream().mapToInt(Cluster::users).toArray(), Limits.MOST_USERS);
    // Those that shrink go first, so that K stays within its limit.
    Layout resized = layout;
    for (int i :
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingInt(c -> sizes[c] - clusters.get(c).users()))
            .toList()) {
      resized = resized.withCluster(i, cluster -> cluster.withUsers(sizes[i]));
    }
    return resized;
  }

  /** Gives every surface this phase resolution; 0 is continuous. */
  public static Layout setBits(Layout layout, int bits) {
    return layout.withEachSurface(
        surface -> surface.withHardware(surface.hardware().withBits(bits)));
  }

  /**
   * The wanted spot, or the first one beside it that nothing stands within half a metre of. Among
   * walls it stays in the same room.
   */
  static Vec3 freePosition(Layout layout, Vec3 wanted) {
    Vec3 spot = wanted.rounded(2);
    if (layout.walls().isEmpty()) {
      return isTaken(layout, spot) ? freePosition(layout, spot.plus(BESIDE)) : spot;
    }
    // A sunflower's spiral, which fills a disc evenly from its centre.
    for (int i = 0; i < 2000; i++) {
      Vec3 way = new Vec3(Math.cos(2.4 * i), Math.sin(2.4 * i), 0);
      Vec3 place = spot.plus(way.times(0.6 * Math.sqrt(i))).rounded(2);
      if (!isTaken(layout, place)
          && layout.walls().stream()
              .noneMatch(wall -> crosses(wall, spot, place) || touches(wall, place))) {
        return place;
      }
    }
    return spot;
  }

  private static boolean touches(Wall wall, Vec3 place) {
    return wall.nearest(place, 0).distanceTo(place.withZ(0)) < wall.thickness() / 2 + 0.1;
  }

  private static boolean isTaken(Layout layout, Vec3 spot) {
    return layout.items().stream()
        .filter(item -> item.kind() != Item.Kind.ZONE)
        .anyMatch(item -> layout.positionOf(item).distanceTo(spot) < 0.5);
  }

  private static boolean crosses(Wall wall, Vec3 from, Vec3 to) {
    Vec3 way = to.minus(from);
    return from.minus(wall.from()).dot(wall.normal()) * to.minus(wall.from()).dot(wall.normal()) < 0
        && way.cross(wall.from().minus(from)).z() * way.cross(wall.to().minus(from)).z() <= 0;
  }

  /**
   * Where a newcomer joins the users: among walls, the middle of them all may be in another room,
   * or outside.
   */
  private static Vec3 amongUsers(Layout layout) {
    if (layout.users().isEmpty() && layout.clusters().isEmpty()) {
      return new ZoneArea(
              layout,
              IntStream.range(0, layout.zones().size())
                  .filter(z -> layout.zones().get(z).userCount() > 0)
                  .findFirst()
                  .orElseThrow())
          .spread(1, 0)
          .get(0);
    }
    return layout.walls().isEmpty()
        ? layout.usersCentre()
        : layout.positionOf(
            layout.users().isEmpty() ? Item.cluster(0) : Item.user(layout.users().size() - 1));
  }
}
