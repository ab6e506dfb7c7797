package org.risplanner.beamforming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.cascade.Precoders;
import org.risplanner.beamforming.cascade.ReceivedSignals;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Cells;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.Cooperation;

/**
 * What one user gets in one realization, as a mean over the turns and subcarriers in which it is
 * served. For a user who is never served, it is the mean over all of them.
 *
 * @param sources the base stations that send its stream, and those that interfere
 * @param signalWatts what it receives of its stream along all paths together
 * @param interferenceWatts what it receives of the other users' streams
 */
@API(status = API.Status.INTERNAL)
public record UserSignal(List<SignalSource> sources, double signalWatts, double interferenceWatts) {

  /** Running sums of one base station for one user, each term times its share of the time. */
  private static final class SourceSums {
    final Map<List<Integer>, Double> paths = new LinkedHashMap<>();
    double sent;
    double watts;
  }

  /** Likewise for all of them, which are listed as the cells are. */
  private static final class Sums {
    final Map<Integer, SourceSums> sources = new LinkedHashMap<>();
    double time;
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
    Cells cells = channels.cells();
    Cooperation cooperation = solution.rates().utility().settings().cooperation();
    return IntStream.range(0, sums.size())
        .mapToObj(
            k -> {
              Sums each = sums.get(k);
              List<SignalSource> sources = new ArrayList<>();
              each.sources.forEach(
                  (b, own) -> {
                    CellChannels cell = cells.members().get(b);
                    own.paths.replaceAll((via, watts) -> watts / each.time);
                    sources.add(
                        new SignalSource(
                            cell.station(),
                            !cells.sends(cell, k, cooperation),
                            own.sent / each.time,
                            own.paths,
                            own.watts / each.time));
                  });
              sources.sort(
                  Comparator.comparing(SignalSource::interferes)
                      .thenComparingDouble(source -> -source.watts()));
              return new UserSignal(
                  List.copyOf(sources), each.signal / each.time, each.interference / each.time);
            })
        .toList();
  }

  private static void add(List<Channels> band, int subcarrier, Solution solution, List<Sums> sums) {
    Channels channels = band.get(subcarrier);
    Rates rates = solution.rates();
    List<Configuration.Turn> turns = solution.configuration().precoding().turns();
    boolean[] neverServed = new boolean[sums.size()];
    IntStream.range(0, sums.size()).forEach(k -> neverServed[k] = rates.airtime(k) == 0);
    ComplexMatrix effective =
        CascadedChannel.effective(channels, solution.configuration().angles());
    ReceivedSignals reception = new ReceivedSignals(channels);
    List<Beam> streams = new ArrayList<>();
    for (Configuration.Turn turn : turns) {
      ComplexMatrix beams = turn.beams(subcarrier, band.size());
      reception.update(effective, beams);
      double[] time = new double[sums.size()];
      for (int k = 0; k < time.length; k++) {
        time[k] = neverServed[k] || rates.carries(reception.sinr(k)) ? turn.share() : 0;
        sums.get(k).time += time[k];
        sums.get(k).signal += time[k] * reception.amplitudes().power(k, k);
        sums.get(k).interference +=
            time[k] * Math.max(0, reception.disturbance(k) - channels.noiseWatts());
        if (turns.size() == 1 || beams.rowPower(k) > 0) {
          streams.add(new Beam(k, beams.slice(k, 1), time));
        }
      }
    }
    for (int b = 0; b < channels.cells().members().size(); b++) {
      addCell(channels, b, solution, streams, sums);
    }
  }

  /**
   * One user's beam in one turn. {@code time} is that turn's share for each user whom it serves.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Beam(int user, ComplexMatrix beam, double[] time) {}

  private static void addCell(
      Channels channels, int index, Solution solution, List<Beam> all, List<Sums> sums) {
    Cells cells = channels.cells();
    CellChannels cell = cells.members().get(index);
    Cooperation cooperation = solution.rates().utility().settings().cooperation();
    List<Beam> streams =
        all.stream().filter(stream -> cells.sends(cell, stream.user(), cooperation)).toList();
    ComplexMatrix beams =
        cell.antennasOf(
            ComplexMatrix.stacked(channels.antennas(), streams.stream().map(Beam::beam).toList()));
    // Routes are costly to follow, so a user's longest turn stands for its others.
    List<Integer> users = streams.stream().map(Beam::user).toList();
    List<Integer> distinct = users.stream().distinct().toList();
    ComplexMatrix longest =
        ComplexMatrix.stacked(
            beams.columns(), distinct.stream().map(k -> beams.slice(users.indexOf(k), 1)).toList());
    Precoders.normaliseBeams(longest);
    Map<List<Integer>, ComplexMatrix> routes = RouteSignals.of(cell.channels(), solution, longest);
    int[] column = users.stream().mapToInt(distinct::indexOf).toArray();
    double[] watts = IntStream.range(0, beams.rows()).mapToDouble(beams::rowPower).toArray();
    ComplexMatrix together =
        Products.productTransposed(
            CascadedChannel.effective(cell.channels(), solution.configuration().angles()), beams);
    for (int i = 0; i < cell.users().size(); i++) {
      int user = cell.users().get(i);
      int row = i;
      boolean own = cells.sends(cell, user, cooperation);
      double[] shares =
          streams.stream()
              .mapToDouble(
                  stream ->
                      own && stream.user() != user
                          ? 0
                          : stream.time()[user] * cell.overlaps().get(row))
              .toArray();
      ToDoubleFunction<IntToDoubleFunction> mean =
          power ->
              IntStream.range(0, shares.length)
                  .mapToDouble(s -> shares[s] * power.applyAsDouble(s))
                  .sum();
      SourceSums sum = sums.get(user).sources.computeIfAbsent(index, missing -> new SourceSums());
      sum.sent += mean.applyAsDouble(s -> watts[s]);
      sum.watts += mean.applyAsDouble(s -> together.power(row, s));
      routes.forEach(
          (via, received) ->
              sum.paths.merge(
                  via,
                  mean.applyAsDouble(s -> watts[s] * received.power(row, column[s])),
                  Double::sum));
    }
  }
}
