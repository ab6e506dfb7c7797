package org.risplanner.beamforming.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.Link;
import org.risplanner.task.Task;

/**
 * The precoders of base stations that do not cooperate. Each solves for its own users alone, with
 * all its power. It counts as noise what they would hear of the others if those spread their power
 * evenly.
 */
final class SeparateCells {
  /** Turns that end within this share of the time of each other end together. */
  private static final double SAME_TIME = 1e-9;

  private record Solved(
      CellChannels cell, List<Integer> users, Configuration.Precoding precoding) {}

  private final Channels channels;
  private final List<CellChannels> senders;

  private SeparateCells(Channels channels) {
    this.channels = channels;
    senders = channels.cells().members().stream().filter(cell -> !usersOf(cell).isEmpty()).toList();
  }

  /** For a problem with no surfaces, or with theirs folded in. */
  static Configuration.Precoding solve(Problem problem, Task task) {
    SeparateCells cells = new SeparateCells(problem.channels());
    List<Solved> solved =
        cells.senders.stream()
            .map(
                cell ->
                    new Solved(
                        cell,
                        cells.usersOf(cell),
                        PrecoderSolver.solve(
                                problem.on(List.of(cells.alone(cell)), problem.settings()),
                                new double[0],
                                task)
                            .precoding()))
            .toList();
    double[] amplitudes = new double[problem.channels().users()];
    for (Solved each : solved) {
      double[] own = each.precoding().uplinkAmplitudes();
      double largest = Arrays.stream(own).map(Math::abs).max().orElseThrow();
      IntStream.range(0, own.length)
          .forEach(i -> amplitudes[each.users().get(i)] = Math.abs(own[i]) / largest);
    }
    return new Configuration.Precoding(cells.overlaid(solved), amplitudes, true);
  }

  private List<Integer> usersOf(CellChannels cell) {
    return cell.users().stream()
        .filter(k -> channels.cells().serving().get(k) == cell.station() && channels.weight(k) > 0)
        .toList();
  }

  private Channels alone(CellChannels cell) {
    List<Channels> band = channels.subcarriers();
    return alone(cell, channels)
        .withSubcarriers(
            band.size() == 1 ? List.of() : band.stream().map(each -> alone(cell, each)).toList());
  }

  /** Each user's row is weakened as much as interference raises its noise. */
  private Channels alone(CellChannels cell, Channels subcarrier) {
    ComplexMatrix effective = CascadedChannel.effective(subcarrier, new double[0]);
    List<Integer> users = usersOf(cell);
    ComplexMatrix all = cell.antennasOf(effective);
    ComplexMatrix link = new ComplexMatrix(users.size(), all.columns());
    Channels.Builder builder =
        Channels.builder(all.columns(), users.size())
            .powers(cell.channels().powerWatts(), channels.noiseWatts());
    for (int i = 0; i < users.size(); i++) {
      double disturbance = channels.noiseWatts();
      for (CellChannels other : senders) {
        for (int m = 0; other.station() != cell.station() && m < other.channels().antennas(); m++) {
          disturbance +=
              effective.power(users.get(i), other.firstAntenna() + m)
                  * other.channels().powerWatts()
                  / other.channels().antennas();
        }
      }
      Products.addScaledRow(
          Math.sqrt(channels.noiseWatts() / disturbance), 0, all, users.get(i), link, i);
      builder.weight(i, channels.weight(users.get(i)));
    }
    return builder.link(new Link(Link.BASE_STATION, Link.USERS), link).build();
  }

  /** Each cell goes through its own turns. The whole has a new one whenever any cell does. */
  private List<Configuration.Turn> overlaid(List<Solved> cells) {
    int[] turn = new int[cells.size()];
    double[] left =
        cells.stream().mapToDouble(each -> each.precoding().turns().get(0).share()).toArray();
    List<Configuration.Turn> turns = new ArrayList<>();
    int band = channels.subcarriers().size();
    for (double time = 0; time < 1 - 10 * SAME_TIME; ) {
      double share = Math.min(1 - time, Arrays.stream(left).min().orElse(1));
      Function<Function<Configuration.Turn, ComplexMatrix>, ComplexMatrix> together =
          beams -> together(cells, b -> beams.apply(cells.get(b).precoding().turns().get(turn[b])));
      turns.add(
          new Configuration.Turn(
              share,
              together.apply(Configuration.Turn::atCarrier),
              IntStream.range(0, band)
                  .mapToObj(c -> together.apply(own -> own.bySubcarrier().get(c)))
                  .toList()));
      time += share;
      for (int b = 0; b < left.length; b++) {
        List<Configuration.Turn> own = cells.get(b).precoding().turns();
        left[b] -= share;
        if (left[b] < SAME_TIME) {
          left[b] = turn[b] + 1 < own.size() ? own.get(++turn[b]).share() : 1;
        }
      }
    }
    turns.sort(Comparator.comparingDouble(each -> -each.share()));
    return turns;
  }

  private ComplexMatrix together(List<Solved> cells, IntFunction<ComplexMatrix> beams) {
    ComplexMatrix all = new ComplexMatrix(channels.users(), channels.antennas());
    for (int b = 0; b < cells.size(); b++) {
      Solved each = cells.get(b);
      new CellChannels(
              each.cell().station(),
              each.cell().firstAntenna(),
              each.users(),
              Collections.nCopies(each.users().size(), 1.0),
              each.cell().channels())
          .place(beams.apply(b), all);
    }
    return all;
  }
}
