package org.risplanner.beamforming.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.RateUtility;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.cascade.ReceivedSignals;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

/**
 * Lets users take turns where that serves a fair objective better than one precoder for all. It
 * begins with that precoder and each user alone, and adds the group that is worth most until none
 * is worth its time. A sum of rates never gains from turns, since its best turn would take all the
 * time.
 */
final class TurnScheduler {
  /** A smaller share of the objective is not worth a turn. */
  private static final double LEAST_GAIN = 1e-3;

  /** A turn is dropped if it brings each user less than this share of its rate. */
  private static final double NEGLIGIBLE = 1e-3;

  /** In each stage of the objective. */
  private static final int MOST_ADDED = 40;

  private final Channels channels;
  private final RateUtility utility;
  private final double[] leakage;
  private final List<ComplexMatrix> band;
  private final List<UserSelection> selections;

  /**
   * For a problem with no surfaces, or with theirs folded in. {@code leakage} is what each user
   * hears through the error of the estimate, over the noise, for each watt that is sent to others.
   */
  TurnScheduler(Problem problem, double[] leakage) {
    this.leakage = leakage;
    channels = problem.channels();
    utility = problem.utilities().get(0);
    band =
        channels.subcarriers().stream()
            .map(each -> CascadedChannel.effective(each, new double[0]))
            .toList();
    selections = channels.subcarriers().stream().map(this::selection).toList();
  }

  /** Shannon's limit is the article's, in which all users are served at once. */
  static boolean applies(Problem problem) {
    return problem.settings().throughput() != Throughput.SHANNON
        && problem.settings().objective().isFair()
        && problem.channels().users() > 1;
  }

  private UserSelection selection(Channels own) {
    ComplexMatrix effective = CascadedChannel.effective(own, new double[0]);
    return own.hasSeveralBaseStations()
        ? new CellSelection(own, effective, utility.settings())
        : new DualSelection(
            own,
            effective,
            channels.powerWatts() / channels.noiseWatts(),
            Arrays.stream(leakage).map(each -> each * channels.powerWatts()).toArray(),
            utility.settings().throughput());
  }

  /**
   * From the longest turn on; just {@code together}, if nothing is better. After a stop it adds no
   * more groups.
   */
  List<Configuration.Turn> schedule(Configuration.Turn together, Task task) {
    // For each further turn, its group on each subcarrier.
    List<List<UserSelection.Group>> groups = new ArrayList<>();
    IntStream.range(0, channels.users())
        .filter(utility::counts)
        .forEach(k -> groups.add(selections.stream().map(each -> each.of(List.of(k))).toList()));
    List<double[]> rates = new ArrayList<>(List.of(scored(List.of(together))));
    groups.forEach(each -> rates.add(meanRates(each)));
    TimeShares time = new TimeShares(utility, rates);
    for (int stage = 0; stage < utility.stages(); stage++) {
      utility.setStage(stage);
      for (int added = 0; ; added++) {
        double[] slopes = time.optimise();
        if (task.stopped()) {
          break;
        }
        List<UserSelection.Group> next =
            selections.stream().map(each -> each.best(slopes)).toList();
        double[] own = meanRates(next);
        if (added == MOST_ADDED
            || !(time.worth(own) > 1 + LEAST_GAIN)
            || rates.stream().anyMatch(known -> Arrays.equals(known, own))) {
          break;
        }
        groups.add(next);
        rates.add(own);
        time.add(own);
      }
    }
    double[] shares = withoutNegligible(time.shares(), rates);
    List<Configuration.Turn> turns =
        IntStream.range(0, shares.length)
            .filter(t -> shares[t] > 0)
            .mapToObj(
                t ->
                    t == 0
                        ? new Configuration.Turn(
                            shares[0], together.atCarrier(), together.bySubcarrier())
                        : turn(shares[t], groups.get(t - 1)))
            .sorted(Comparator.comparingDouble(turn -> -turn.share()))
            .toList();
    return !turns.isEmpty()
            && time.objective(scored(turns)) > (1 + LEAST_GAIN) * time.objective(rates.get(0))
        ? turns
        : List.of(together);
  }

  /** The rates that are to be expected, with the leakage. */
  private double[] scored(List<Configuration.Turn> turns) {
    ReceivedSignals reception = new ReceivedSignals(channels);
    double[] rates = new double[channels.users()];
    for (Configuration.Turn turn : turns) {
      for (int c = 0; c < band.size(); c++) {
        ComplexMatrix beams = turn.bySubcarrier().get(c);
        reception.update(band.get(c), beams);
        double sent = beams.power();
        for (int k = 0; k < rates.length; k++) {
          double leaked =
              leakage[k] * channels.noiseWatts() * Math.max(0, sent - beams.rowPower(k));
          rates[k] +=
              turn.share()
                  / band.size()
                  * utility
                      .settings()
                      .throughput()
                      .rate(
                          reception.amplitudes().power(k, k) / (reception.disturbance(k) + leaked));
        }
      }
    }
    return rates;
  }

  private double[] meanRates(List<UserSelection.Group> groups) {
    double[] mean = new double[channels.users()];
    groups.forEach(group -> Vectors.addScaled(1.0 / groups.size(), group.rates(), mean));
    return mean;
  }

  private static double[] withoutNegligible(double[] shares, List<double[]> rates) {
    double[] whole = new double[rates.get(0).length];
    IntStream.range(0, shares.length)
        .forEach(t -> Vectors.addScaled(shares[t], rates.get(t), whole));
    double[] kept =
        IntStream.range(0, shares.length)
            .mapToDouble(
                t ->
                    IntStream.range(0, whole.length)
                            .anyMatch(k -> shares[t] * rates.get(t)[k] > NEGLIGIBLE * whole[k])
                        ? shares[t]
                        : 0)
            .toArray();
    double total = Arrays.stream(kept).sum();
    return Arrays.stream(kept).map(share -> share > 0 ? share / total : 0).toArray();
  }

  /** The middle subcarrier's group is served at the carrier. */
  private Configuration.Turn turn(double share, List<UserSelection.Group> groups) {
    List<ComplexMatrix> beams =
        IntStream.range(0, band.size())
            .mapToObj(c -> selections.get(c).beams(groups.get(c).users()))
            .toList();
    return new Configuration.Turn(
        share,
        band.size() == 1
            ? beams.get(0)
            : selection(channels).beams(groups.get(band.size() / 2).users()),
        beams);
  }
}
