package org.risplanner.beamforming;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.Link;

/**
 * The power that the users receive of their own streams along one path, taken alone.
 *
 * @param via the surfaces passed, in order; empty for the direct path
 * @param userWatts for each user
 * @param share of the sum over all paths and users, from 0 to 1
 */
public record PathPower(List<Integer> via, List<Double> userWatts, double share) {
  public PathPower {
    via = List.copyOf(via);
    userWatts = List.copyOf(userWatts);
  }

  /**
   * Every path through the links that exist: those with fewer reflections first. It is at the
   * carrier, and where users take turns, for each user's longest.
   */
  public static List<PathPower> of(Channels channels, Solution solution) {
    return of(channels, solution, solution.beams());
  }

  /** With these beams, one for each user. */
  static List<PathPower> of(Channels channels, Solution solution, ComplexMatrix beams) {
    Map<List<Integer>, List<Double>> watts = new LinkedHashMap<>();
    follow(channels, solution, List.of(), beams, watts);
    double total = watts.values().stream().mapToDouble(PathPower::sum).sum();
    return watts.entrySet().stream()
        .map(
            path ->
                new PathPower(
                    path.getKey(), path.getValue(), total > 0 ? sum(path.getValue()) / total : 0))
        .sorted(Comparator.comparingInt(PathPower::hops))
        .toList();
  }

  private static void follow(
      Channels channels,
      Solution solution,
      List<Integer> via,
      ComplexMatrix leaving,
      Map<List<Integer>, List<Double>> watts) {
    int here = via.isEmpty() ? Link.BASE_STATION : via.get(via.size() - 1);
    ComplexMatrix toUsers = channels.link(here, Link.USERS);
    if (toUsers != null) {
      ComplexMatrix received = new ComplexMatrix(channels.users(), channels.users());
      Products.addProductTransposed(toUsers, leaving, received);
      watts.put(
          via, IntStream.range(0, channels.users()).mapToObj(k -> received.power(k, k)).toList());
    }
    for (int next = here + 1; next < channels.surfaces(); next++) {
      LinkMatrix link = channels.storedLink(here, next);
      if (link == null) {
        continue;
      }
      ComplexMatrix signals = new ComplexMatrix(channels.users(), channels.elements(next));
      if (via.isEmpty()) {
        link.addProduct(leaving, signals);
      } else {
        link.addProductTransposed(leaving, signals);
      }
      ComplexMatrix coefficients = new ComplexMatrix(1, signals.columns());
      channels.reflection(next).fill(solution.phases(next), 0, coefficients);
      Products.scaleColumns(signals, coefficients, signals);
      follow(
          channels,
          solution,
          Stream.concat(via.stream(), Stream.of(next)).toList(),
          signals,
          watts);
    }
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The number of reflections. */
  public int hops() {
    return via.size();
  }

  /** Over all users. */
  public double watts() {
    return sum(userWatts);
  }
}
