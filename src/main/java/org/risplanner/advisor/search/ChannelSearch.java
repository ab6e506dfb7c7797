package org.risplanner.advisor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.math.Decibels;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Radio;
import org.risplanner.task.Task;

/**
 * Gives each base station the channel at which the points lose the fewest dB to interference. It is
 * an iterated local search: one base station changes at a time, and a few random changes lead out
 * of each local optimum.
 */
final class ChannelSearch {
  private static final int RESTARTS = 200;

  /** So many base stations get a random channel at each restart. */
  private static final int CHANGED = 3;

  /** It restarts no more once it has worked out so many points' interference. */
  private static final long MOST_WORK = 30_000_000;

  /**
   * In dB: a base station leaves its channel only for a greater gain, and then for the nearest of
   * equally good ones.
   */
  private static final double CHANGE_COST = 1e-3;

  private static final double COST_PER_GHZ = 1e-4;

  /**
   * A point, with the interference over the noise that each of some others would cause on its
   * server's channel.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Point(double share, int server, int[] others, double[] interference) {}

  private final List<Point> points = new ArrayList<>();

  /** By base station, the points that it serves or disturbs. */
  private final List<List<Point>> affected = new ArrayList<>();

  private final List<Double> channels;
  private final double[][] overlap;
  private final int[] present;

  /** By base station, the channels that it may take. */
  private final List<List<Integer>> choices = new ArrayList<>();

  private long work;

  ChannelSearch(
      NetworkEstimate estimate,
      List<NetworkEstimate.Sender> senders,
      AllowedChannels allowed,
      Radio radio) {
    List<Double> now =
        senders.stream().map(sender -> BaseStations.frequencyHz(sender.station(), radio)).toList();
    channels = Stream.concat(allowed.centresHz().stream(), now.stream()).distinct().toList();
    present = now.stream().mapToInt(channels::indexOf).toArray();
    List<BaseStation> tuned = channels.stream().map(BaseStation.DEFAULT::withFrequencyHz).toList();
    overlap =
        tuned.stream()
            .map(
                first ->
                    tuned.stream()
                        .mapToDouble(second -> BaseStations.overlap(first, second, radio))
                        .map(share -> estimate.isJoint(share) ? 0 : share)
                        .toArray())
            .toArray(double[][]::new);
    for (double hertz : now) {
      List<Double> own = allowed.inBandOf(hertz);
      choices.add(
          Stream.concat(
                  Stream.of(hertz).filter(same -> own.isEmpty() || !allowed.given()), own.stream())
              .distinct()
              .map(channels::indexOf)
              .toList());
      affected.add(new ArrayList<>());
    }
    for (int i = 0; i < estimate.points().size(); i++) {
      int k = i;
      int server = NetworkEstimate.server(senders, k);
      int[] others =
          IntStream.range(0, senders.size())
              .filter(b -> b != server && senders.get(b).snr()[k] > 0)
              .toArray();
      Point point =
          new Point(
              estimate.points().get(k).share(),
              server,
              others,
              Arrays.stream(others)
                  .mapToDouble(b -> senders.get(b).snr()[k] / senders.get(b).station().antennas())
                  .toArray());
      points.add(point);
      IntStream.concat(IntStream.of(server), Arrays.stream(others))
          .forEach(b -> affected.get(b).add(point));
    }
  }

  /** The centre for each base station. After a stop, the best so far. */
  List<Double> best(Task task) {
    int[] best = new int[present.length];
    Arrays.setAll(
        best, b -> choices.get(b).contains(present[b]) ? present[b] : choices.get(b).get(0));
    descend(best);
    double least = cost(best);
    RandomStream random = RandomStream.of(0);
    for (int restart = 0; restart < RESTARTS && work < MOST_WORK && !task.stopped(); restart++) {
      int[] trial = best.clone();
      for (int i = 0; i < CHANGED; i++) {
        int b = (int) (random.uniform() * trial.length);
        trial[b] = choices.get(b).get((int) (random.uniform() * choices.get(b).size()));
      }
      descend(trial);
      if (cost(trial) < least) {
        best = trial;
        least = cost(best);
      }
    }
    return Arrays.stream(relabelled(best)).mapToObj(channels::get).toList();
  }

  private void descend(int[] assigned) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int b = 0; b < assigned.length; b++) {
        int before = assigned[b];
        int best = before;
        double least = loss(affected.get(b), assigned) + changeCost(b, before);
        for (int channel : choices.get(b)) {
          assigned[b] = channel;
          double cost =
              channel == before ? least : loss(affected.get(b), assigned) + changeCost(b, channel);
          if (cost < least - 1e-12) {
            least = cost;
            best = channel;
          }
        }
        assigned[b] = best;
        changed |= best != before;
      }
    }
  }

  /** With whole channels swapped, for as long as that leaves more base stations as they are. */
  private int[] relabelled(int[] assigned) {
    double least = cost(assigned);
    for (int first : Arrays.stream(assigned).distinct().toArray()) {
      for (int channel = 0; channel < channels.size(); channel++) {
        int second = channel;
        int[] trial =
            Arrays.stream(assigned)
                .map(each -> each == first ? second : each == second ? first : each)
                .toArray();
        if (IntStream.range(0, trial.length).allMatch(b -> choices.get(b).contains(trial[b]))
            && cost(trial) < least - 1e-12) {
          return relabelled(trial);
        }
      }
    }
    return assigned;
  }

  private double cost(int[] assigned) {
    return loss(points, assigned)
        + IntStream.range(0, assigned.length).mapToDouble(b -> changeCost(b, assigned[b])).sum();
  }

  private double changeCost(int station, int channel) {
    return channel == present[station]
        ? 0
        : CHANGE_COST
            + COST_PER_GHZ * Math.abs(channels.get(channel) - channels.get(present[station])) / 1e9;
  }

  private double loss(List<Point> where, int[] assigned) {
    work += where.size();
    double loss = 0;
    for (Point point : where) {
      double[] shares = overlap[assigned[point.server]];
      double disturbance = 1;
      for (int i = 0; i < point.others.length; i++) {
        disturbance += shares[assigned[point.others[i]]] * point.interference[i];
      }
      loss += disturbance == 1 ? 0 : point.share * Decibels.of(disturbance);
    }
    return loss;
  }
}
