package org.risplanner.beamforming;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.cascade.ReceivedSignals;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;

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

  /**
   * The one with the higher objective, or the first of two equals. Leaving a user out of reach
   * raises a fair objective, so there the users with a rate count first.
   */
  public static Solution better(Solution first, Solution second) {
    long more =
        first.rates().outOfReach().equals(second.rates().outOfReach())
            ? 0
            : withRate(second.rates()) - withRate(first.rates());
    return (more == 0 ? second.rates().objective() > first.rates().objective() : more > 0)
        ? second
        : first;
  }

  private static long withRate(Rates rates) {
    return IntStream.range(0, rates.users())
        .filter(k -> !ServiceLevel.isNothing(rates.rate(k)))
        .count();
  }

  static Solution score(Channels channels, RateUtility utility, Configuration configuration) {
    List<ComplexMatrix> band =
        channels.subcarriers().stream()
            .map(each -> CascadedChannel.effective(each, configuration.angles()))
            .toList();
    return new Solution(
        configuration,
        IntStream.range(0, channels.surfaces()).mapToObj(channels::reflection).toList(),
        rates(channels, band, configuration.precoding().turns(), utility),
        "",
        List.of());
  }

  /** {@code band} has the channel h on each subcarrier. */
  private static Rates rates(
      Channels channels,
      List<ComplexMatrix> band,
      List<Configuration.Turn> turns,
      RateUtility utility) {
    ReceivedSignals reception = new ReceivedSignals(channels);
    List<Rates.Resource> resources = new ArrayList<>();
    for (Configuration.Turn turn : turns) {
      for (int c = 0; c < band.size(); c++) {
        reception.update(band.get(c), turn.beams(c, band.size()));
        resources.add(new Rates.Resource(turn.share(), reception.sinr()));
      }
    }
    return new Rates(resources, channels, utility);
  }
}
