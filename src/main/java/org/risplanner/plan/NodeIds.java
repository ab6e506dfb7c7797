package org.risplanner.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The lasting numbers of a layout's surfaces, clusters and users, in the order of their lists.
 * Random draws follow these numbers and not the places in the lists, so one node's coming or going
 * leaves the others' fading alone.
 *
 * @param users the fixed users', and then those of every cluster
 * @hidden
 */
@API(status = API.Status.INTERNAL)
public record NodeIds(List<Integer> surfaces, List<Integer> clusters, List<Integer> users) {
  /** Each node gets its place in its list. */
  public static final NodeIds BY_PLACE = new NodeIds(List.of(), List.of(), List.of());

  public static final Range RANGE = Range.counting(0, 1_000_000);

  public NodeIds {
    surfaces = distinct(surfaces);
    clusters = distinct(clusters);
    users = distinct(users);
  }

  private static List<Integer> distinct(List<Integer> ids) {
    if (Set.copyOf(ids).size() < ids.size()) {
      throw new InputException(
          "A number stands twice in " + ids + ". Give each node its own, or leave the list out.");
    }
    return List.copyOf(ids);
  }

  /** A list of another length says nothing about these nodes, which then get their places. */
  NodeIds fitted(int surfaceCount, int clusterCount, int userCount) {
    return new NodeIds(
        fitted(surfaces, surfaceCount), fitted(clusters, clusterCount), fitted(users, userCount));
  }

  private static List<Integer> fitted(List<Integer> ids, int count) {
    return ids.size() == count ? ids : IntStream.range(0, count).boxed().toList();
  }

  /**
   * With numbers removed at a place, or the lowest free ones inserted there, until there are so
   * many.
   */
  static List<Integer> resized(List<Integer> ids, int place, int count) {
    List<Integer> changed = new ArrayList<>(ids);
    if (count < ids.size()) {
      changed.subList(place, place + ids.size() - count).clear();
    } else if (count > ids.size()) {
      changed.addAll(
          place,
          IntStream.iterate(0, id -> id + 1)
              .filter(id -> !ids.contains(id))
              .limit(count - ids.size())
              .boxed()
              .toList());
    }
    return changed;
  }
}
