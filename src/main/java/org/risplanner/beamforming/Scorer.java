package org.risplanner.beamforming;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.cascade.ReceivedSignals;
import org.risplanner.channel.Channels;

/**
 * Turns a configuration into SINRs, rates and who is served. No reported rate comes from a solver's
 * own sums.
 */
@API(status = API.Status.INTERNAL)
public final class Scorer {
  private Scorer() {}

  /** On the problem's first realization. The configuration must have precoders. */
  public static Solution score(Problem problem, Configuration configuration) {
    Channels channels = problem.channels();
    return score(
        channels,
        configuration.precoding().afterPhases() && problem.settings().objective().isFair()
            ? new RateUtility(
                problem.settings(), CascadedChannel.folded(channels, configuration.angles()))
            : problem.utilities().get(0),
        configuration);
  }

  /** The one with the higher objective, or the first of two equals. */
  public static Solution better(Solution first, Solution second) {
    return second.rates().objective() > first.rates().objective() ? second : first;
  }

  /**
   * With another number of subcarriers than the configuration has, the carrier's precoder serves
   * them all.
   */
  static Solution score(Channels channels, RateUtility utility, Configuration configuration) {
    List<Channels> band = channels.subcarriers();
    Configuration.Precoding precoding = configuration.precoding();
    ReceivedSignals reception = new ReceivedSignals(channels);
    List<double[]> sinr = new ArrayList<>();
    for (int c = 0; c < band.size(); c++) {
      reception.update(
          CascadedChannel.effective(band.get(c), configuration.angles()),
          band.size() == precoding.bySubcarrier().size()
              ? precoding.bySubcarrier().get(c)
              : precoding.atCarrier());
      sinr.add(reception.sinr());
    }
    return new Solution(
        configuration,
        IntStream.range(0, channels.surfaces()).mapToObj(channels::reflection).toList(),
        new Rates(sinr, channels, utility),
        "",
        List.of());
  }
}
