package org.risplanner.beamforming;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;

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

  /**
   * With these beams, one for each user. What several base stations send jointly adds as fields.
   */
  private static List<PathPower> of(Channels channels, Solution solution, ComplexMatrix beams) {
    Map<List<Integer>, ComplexMatrix> fields = new LinkedHashMap<>();
    for (CellChannels cell : channels.cells().members()) {
      RouteSignals.of(cell.channels(), solution, cell.block(beams))
          .forEach(
              (via, received) -> {
                ComplexMatrix sum =
                    fields.computeIfAbsent(via, missing -> new ComplexMatrix(1, channels.users()));
                for (int i = 0; i < received.rows(); i++) {
                  sum.real(0)[cell.users().get(i)] += received.real(i)[i];
                  sum.imag(0)[cell.users().get(i)] += received.imag(i)[i];
                }
              });
    }
    Map<List<Integer>, List<Double>> watts = new LinkedHashMap<>();
    fields.forEach(
        (via, sum) ->
            watts.put(
                via, IntStream.range(0, channels.users()).mapToObj(k -> sum.power(0, k)).toList()));
    double total = watts.values().stream().mapToDouble(PathPower::sum).sum();
    return watts.entrySet().stream()
        .map(
            path ->
                new PathPower(
                    path.getKey(), path.getValue(), total > 0 ? sum(path.getValue()) / total : 0))
        .sorted(Comparator.comparingInt(PathPower::hops))
        .toList();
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
