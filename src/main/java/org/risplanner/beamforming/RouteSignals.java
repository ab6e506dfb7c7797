package org.risplanner.beamforming;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.Link;

/** Follows one base station's streams along every route through the links that exist. */
final class RouteSignals {
  private RouteSignals() {}

  /**
   * By the surfaces passed: what each of the channels' users receives of each stream along that
   * route alone.
   */
  static Map<List<Integer>, ComplexMatrix> of(
      Channels channels, Solution solution, ComplexMatrix streams) {
    Map<List<Integer>, ComplexMatrix> received = new LinkedHashMap<>();
    follow(channels, solution, List.of(), streams, received);
    return received;
  }

  private static void follow(
      Channels channels,
      Solution solution,
      List<Integer> via,
      ComplexMatrix leaving,
      Map<List<Integer>, ComplexMatrix> received) {
    int here = via.isEmpty() ? Link.BASE_STATION : via.get(via.size() - 1);
    ComplexMatrix toUsers = channels.link(here, Link.USERS);
    if (toUsers != null) {
      received.put(via, Products.productTransposed(toUsers, leaving));
    }
    for (int next = here + 1; next < channels.surfaces(); next++) {
      LinkMatrix link = channels.storedLink(here, next);
      if (link == null) {
        continue;
      }
      ComplexMatrix signals = new ComplexMatrix(leaving.rows(), channels.elements(next));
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
          received);
    }
  }
}
