package org.risplanner.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.math.Vec3;

/**
 * What stands where. Signals pass the surfaces in their listed order.
 *
 * @param baseStation the first of the {@link #baseStations}
 */
public record Layout(
    BaseStation baseStation,
    List<Surface> surfaces,
    List<User> users,
    List<Cluster> clusters,
    List<Wall> walls,
    List<Zone> zones,
    List<BaseStation> otherBaseStations,
    @API(status = API.Status.INTERNAL) NodeIds ids) {
  /** With one base station and no zones, and each node numbered by its place in its list. */
  public Layout(
      BaseStation baseStation,
      List<Surface> surfaces,
      List<User> users,
      List<Cluster> clusters,
      List<Wall> walls) {
    this(baseStation, surfaces, users, clusters, walls, List.of(), List.of(), NodeIds.BY_PLACE);
  }

  /**
   * With further base stations, zones and the nodes' lasting numbers.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public Layout {
    otherBaseStations = List.copyOf(otherBaseStations);
    Limits.BASE_STATIONS.check("The number of base stations", 1 + otherBaseStations.size());
    if (!baseStation.enabled() && otherBaseStations.stream().noneMatch(BaseStation::enabled)) {
      throw new InputException("A plan needs a base station that is switched on.");
    }
    zones = List.copyOf(zones);
    Range.counting(0, Limits.MOST_ZONES).check("The number of zones", zones.size());
    surfaces = List.copyOf(surfaces);
    users = List.copyOf(users);
    clusters = List.copyOf(clusters);
    walls = List.copyOf(walls);
    Range.counting(0, Limits.MOST_SURFACES).check("The number of surfaces", surfaces.size());
    Limits.checkWallCount(walls.size());
    if (!zones.isEmpty() && count(users, clusters, zones) == 0) {
      throw new InputException(
          "A plan needs a user for its sum rate. Give a zone one, which does not change its share.");
    }
    Limits.USERS.check(
        "The number of users, in users"
            + (zones.isEmpty() ? " and clusters" : ", clusters and zones")
            + " together,",
        count(users, clusters, zones));
    ids = ids.fitted(surfaces.size(), clusters.size(), count(users, clusters, zones));
  }

  private static int count(List<User> users, List<Cluster> clusters, List<Zone> zones) {
    return users.size()
        + clusters.stream().mapToInt(Cluster::users).sum()
        + zones.stream().mapToInt(Zone::userCount).sum();
  }

  /**
   * K: the fixed users, who are numbered first, then those of every cluster, and then those of
   * every zone.
   */
  public int userCount() {
    return count(users, clusters, zones);
  }

  /** The users who stand somewhere else in each realization. */
  @API(status = API.Status.INTERNAL)
  public int wanderingUsers() {
    return count(
        List.of(), clusters.stream().filter(cluster -> cluster.radius() > 0).toList(), zones);
  }

  /** Whether any zone has a requirement. */
  public boolean hasRequirements() {
    return zones.stream().anyMatch(zone -> !zone.excluded());
  }

  public Layout withZones(List<Zone> value) {
    return with(copy -> copy.zones = value);
  }

  public Layout withZone(int index, UnaryOperator<Zone> change) {
    return withZones(Lists.changed(zones, index, change)).keepingIds(this, Item.zone(index));
  }

  /** N, the elements of all surfaces together. */
  public int totalElements() {
    return surfaces.stream().mapToInt(Surface::elements).sum();
  }

  public Layout withBaseStation(BaseStation value) {
    return with(copy -> copy.baseStation = value);
  }

  /** The first and then the others, whether or not they are switched on. */
  public List<BaseStation> baseStations() {
    return List.copyOf(Lists.inserted(otherBaseStations, 0, baseStation));
  }

  /** At least one must be switched on. */
  public Layout withBaseStations(List<BaseStation> value) {
    Limits.BASE_STATIONS.check("The number of base stations", value.size());
    return with(
        copy -> {
          copy.baseStation = value.get(0);
          copy.otherBaseStations = value.subList(1, value.size());
        });
  }

  public Layout withBaseStation(int index, UnaryOperator<BaseStation> change) {
    return withBaseStations(Lists.changed(baseStations(), index, change));
  }

  public Layout withSurfaces(List<Surface> value) {
    return with(copy -> copy.surfaces = value);
  }

  public Layout withUsers(List<User> value) {
    return with(copy -> copy.users = value);
  }

  public Layout withClusters(List<Cluster> value) {
    return with(copy -> copy.clusters = value);
  }

  public Layout withSurface(int index, UnaryOperator<Surface> change) {
    return withSurfaces(Lists.changed(surfaces, index, change));
  }

  public Layout withUser(int index, UnaryOperator<User> change) {
    return withUsers(Lists.changed(users, index, change));
  }

  public Layout withCluster(int index, UnaryOperator<Cluster> change) {
    return withClusters(Lists.changed(clusters, index, change))
        .keepingIds(this, Item.cluster(index));
  }

  /**
   * With the nodes' lasting numbers.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public Layout withIds(NodeIds value) {
    return with(copy -> copy.ids = value);
  }

  /**
   * For a layout that differs from an earlier one by an item that came, went or was resized: all
   * other nodes keep their numbers.
   */
  @API(status = API.Status.INTERNAL)
  public Layout keepingIds(Layout before, Item item) {
    int index = item.index();
    int user = index;
    if (item.kind() == Item.Kind.CLUSTER) {
      boolean resized = clusters.size() == before.clusters.size();
      user =
          count(users, clusters.subList(0, index), List.of())
              + (resized
                  ? Math.min(clusters.get(index).users(), before.clusters.get(index).users())
                  : 0);
    }
    if (item.kind() == Item.Kind.ZONE) {
      boolean resized = zones.size() == before.zones.size();
      user =
          count(users, clusters, zones.subList(0, index))
              + (resized
                  ? Math.min(zones.get(index).userCount(), before.zones.get(index).userCount())
                  : 0);
    }
    return withIds(
        new NodeIds(
            NodeIds.resized(before.ids.surfaces(), index, surfaces.size()),
            NodeIds.resized(before.ids.clusters(), index, clusters.size()),
            NodeIds.resized(before.ids.users(), user, userCount())));
  }

  /** With these surfaces under these lasting numbers. */
  @API(status = API.Status.INTERNAL)
  public Layout withSurfaces(List<Surface> value, List<Integer> numbers) {
    return withSurfaces(value).withIds(new NodeIds(numbers, ids.clusters(), ids.users()));
  }

  public Layout withWalls(List<Wall> value) {
    return with(copy -> copy.walls = value);
  }

  public Layout withWall(int index, UnaryOperator<Wall> change) {
    return withWalls(Lists.changed(walls, index, change));
  }

  public boolean contains(Item item) {
    return item.kind() == Item.Kind.WALL ? item.index() < walls.size() : items().contains(item);
  }

  /** Everything but the walls. */
  public List<Item> items() {
    List<Item> items = new ArrayList<>();
    IntStream.rangeClosed(0, otherBaseStations.size()).forEach(i -> items.add(Item.baseStation(i)));
    IntStream.range(0, surfaces.size()).forEach(i -> items.add(Item.surface(i)));
    IntStream.range(0, clusters.size()).forEach(i -> items.add(Item.cluster(i)));
    IntStream.range(0, users.size()).forEach(i -> items.add(Item.user(i)));
    IntStream.range(0, zones.size()).forEach(i -> items.add(Item.zone(i)));
    return List.copyOf(items);
  }

  public Vec3 positionOf(Item item) {
    return switch (item.kind()) {
      case BASE_STATION -> baseStations().get(item.index()).position();
      case SURFACE -> surfaces.get(item.index()).position();
      case CLUSTER -> clusters.get(item.index()).center();
      case USER -> users.get(item.index()).position();
      case ZONE -> zones.get(item.index()).middle();
      case WALL -> walls.get(item.index()).middle();
    };
  }

  /** Where a surface gets its signal from: the surface before it, or the nearest base station. */
  Vec3 before(int surface) {
    return surface == 0
        ? BaseStations.nearest(this, surfaces.get(0).position()).position()
        : surfaces.get(surface - 1).position();
  }

  /** Where it sends it: to the next surface, or the users. */
  Vec3 after(int surface) {
    return surface == surfaces.size() - 1 ? usersCentre() : positionOf(Item.surface(surface + 1));
  }

  /** The mean position of the users over all realizations. */
  public Vec3 usersCentre() {
    Vec3 sum = Vec3.ZERO;
    for (User user : users) {
      sum = sum.plus(user.position());
    }
    for (Cluster cluster : clusters) {
      sum = sum.plus(cluster.center().times(cluster.users()));
    }
    for (Zone zone : zones) {
      sum = sum.plus(zone.middle().times(zone.userCount()));
    }
    return sum.times(1.0 / userCount());
  }

  private Layout with(Consumer<Builder> change) {
    Builder copy = new Builder();
    change.accept(copy);
    return new Layout(
        copy.baseStation,
        copy.surfaces,
        copy.users,
        copy.clusters,
        copy.walls,
        copy.zones,
        copy.otherBaseStations,
        copy.ids);
  }

  private final class Builder {
    BaseStation baseStation = baseStation();
    List<Surface> surfaces = surfaces();
    List<User> users = users();
    List<Cluster> clusters = clusters();
    List<Wall> walls = walls();
    List<Zone> zones = zones();
    List<BaseStation> otherBaseStations = otherBaseStations();
    NodeIds ids = ids();
  }

  /** With every surface changed alike. */
  @API(status = API.Status.INTERNAL)
  public Layout withEachSurface(UnaryOperator<Surface> change) {
    return withSurfaces(surfaces.stream().map(change).toList());
  }

  /**
   * That of the first zone that has one, which maps go by; with none, {@link Requirement#DEFAULT}.
   */
  public Requirement requirement() {
    return zones.stream()
        .filter(zone -> !zone.excluded())
        .map(Zone::requirement)
        .findFirst()
        .orElse(Requirement.DEFAULT);
  }
}
