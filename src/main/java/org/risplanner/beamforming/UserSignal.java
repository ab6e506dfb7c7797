package org.risplanner.beamforming;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.cascade.Precoders;
import org.risplanner.beamforming.cascade.ReceivedSignals;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;

/**
 * What one user gets in one realization, as a mean over the turns and subcarriers in which it is
 * served. For a user who is never served, it is the mean over all of them.
 *
 * @param sentWatts the power of its stream
 * @param pathWatts what it receives of that stream along each path alone, by the surfaces passed
 * @param signalWatts and along all paths together
 * @param interferenceWatts what it receives of the other users' streams
 */
@API(status = API.Status.INTERNAL)
public record UserSignal(
    double sentWatts,
    Map<List<Integer>, Double> pathWatts,
    double signalWatts,
    double interferenceWatts) {
  /** Running sums, each term times its share of the time. */
  private static final class Sums {
    final Map<List<Integer>, Double> paths = new LinkedHashMap<>();
    double time;
    double sent;
    double signal;
    double interference;
  }

  /**
   * For each user. The channels are those that the solution was scored on, with their subcarriers.
   */
  public static List<UserSignal> of(Channels channels, Solution solution) {
    List<Sums> sums = Stream.generate(Sums::new).limit(channels.users()).toList();
    for (int c = 0; c < channels.subcarriers().size(); c++) {
      add(channels.subcarriers(), c, solution, sums);
    }
    return sums.stream()
        .map(
            each -> {
              each.paths.replaceAll((via, watts) -> watts / each.time);
              return new UserSignal(
                  each.sent / each.time,
                  each.paths,
                  each.signal / each.time,
                  each.interference / each.time);
            })
        .toList();
  }

  /**
   * Paths are costly to follow, so on each subcarrier a user's longest turn stands for its others.
   */
  private static void add(List<Channels> band, int subcarrier, Solution solution, List<Sums> sums) {
    Channels channels = band.get(subcarrier);
    Rates rates = solution.rates();
    boolean[] neverServed = new boolean[sums.size()];
    IntStream.range(0, sums.size()).forEach(k -> neverServed[k] = rates.airtime(k) == 0);
    ComplexMatrix effective =
        CascadedChannel.effective(channels, solution.configuration().angles());
    ComplexMatrix longest = new ComplexMatrix(sums.size(), channels.antennas());
    double[] sent = new double[sums.size()];
    ReceivedSignals reception = new ReceivedSignals(channels);
    for (Configuration.Turn turn : solution.configuration().precoding().turns()) {
      ComplexMatrix beams = turn.beams(subcarrier, band.size());
      reception.update(effective, beams);
      for (int k = 0; k < sent.length; k++) {
        if (neverServed[k] || rates.carries(reception.sinr(k))) {
          Products.addScaledRow(sent[k] == 0 ? 1 : 0, 0, beams, k, longest, k);
          sent[k] += turn.share() * beams.rowPower(k);
          sums.get(k).time += turn.share();
          sums.get(k).signal += turn.share() * reception.amplitudes().power(k, k);
          sums.get(k).interference +=
              turn.share() * Math.max(0, reception.disturbance(k) - channels.noiseWatts());
        }
      }
    }
    Precoders.normaliseBeams(longest);
    IntStream.range(0, sent.length).forEach(k -> sums.get(k).sent += sent[k]);
    for (PathPower path : PathPower.of(channels, solution, longest)) {
      IntStream.range(0, sent.length)
          .forEach(
              k ->
                  sums.get(k)
                      .paths
                      .merge(path.via(), sent[k] * path.userWatts().get(k), Double::sum));
    }
  }
}
