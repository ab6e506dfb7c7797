package org.risplanner.channel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.channel.model.LinkGain;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.channel.network.Association;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.Network;
import org.risplanner.channel.network.Node;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;

/**
 * Gives each user the base station whose direct link and best route, with the surfaces aimed, bring
 * it most. It needs no setting, and so serves where none is known yet.
 */
@API(status = API.Status.INTERNAL)
public record StrongestRoutes(TraceAccuracy accuracy) implements Association {
  @Override
  public List<Integer> serving(Plan plan, int realization) {
    List<Cell> cells = Network.candidates(plan, realization);
    // Links that leave a surface are alike for all base stations on a channel.
    Map<List<Object>, List<LinkGain>> known = new HashMap<>();
    List<double[]> snr = cells.stream().map(cell -> snr(cell, known)).toList();
    return IntStream.range(0, snr.get(0).length)
        .mapToObj(
            k -> cells.get(Vectors.indexOfLargest(cells.size(), b -> snr.get(b)[k])).station())
        .toList();
  }

  private double[] snr(Cell cell, Map<List<Object>, List<LinkGain>> known) {
    PropagationModel model = PropagationModel.of(cell, accuracy);
    double hertz = cell.plan().radio().frequencyHz();
    double[] atElements = new double[cell.relays().size()];
    double[] direct = new double[cell.receivers().size()];
    double[] reflected = new double[direct.length];
    for (Link place : cell.places()) {
      double leaving = cell.transmitSnr() * cell.baseStation().antennas();
      if (!place.leavesBaseStation()) {
        Node.Relay relay = cell.relays().get(place.from());
        leaving =
            atElements[place.from()]
                * Math.pow(
                    relay.array().count()
                        * ElementReflection.of(relay.hardware(), hertz).coherence(),
                    2);
      }
      List<LinkGain> gains =
          known.computeIfAbsent(
              List.of(place, place.leavesBaseStation() ? cell.station() : -1, hertz),
              missing -> model.gains(cell.link(place)));
      double[] best =
          !place.reachesUsers() ? atElements : place.leavesBaseStation() ? direct : reflected;
      for (int end = 0; end < gains.size(); end++) {
        int at = place.reachesUsers() ? end : place.to();
        best[at] = Math.max(best[at], leaving * gains.get(end).mean());
      }
    }
    Vectors.addScaled(1, reflected, direct);
    return direct;
  }
}
