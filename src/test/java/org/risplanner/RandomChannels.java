package org.risplanner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Cells;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;

/** Seeded Rayleigh channels in which every path has about unit gain. */
public final class RandomChannels {
  private RandomChannels() {}

  public static ComplexMatrix matrix(int rows, int columns, double power, long... keys) {
    ComplexMatrix matrix = new ComplexMatrix(rows, columns);
    RandomStream random = RandomStream.of(keys);
    for (int row = 0; row < rows; row++) {
      random.fillGaussian(matrix, row, power);
    }
    return matrix;
  }

  public static Channels.Builder builder(
      long seed, LinkSet links, double snrDb, int antennas, int users, int... elements) {
    Channels.Builder builder =
        Channels.builder(antennas, users, elements).powers(2, 2 / Decibels.toRatio(snrDb));
    for (Link link : links.links(elements.length)) {
      int sources = link.leavesBaseStation() ? antennas : elements[link.from()];
      int targets = link.reachesUsers() ? users : elements[link.to()];
      ComplexMatrix matrix =
          matrix(
              targets,
              sources,
              link.leavesBaseStation() ? 1 : 1.0 / sources,
              seed,
              link.from(),
              link.to());
      builder.link(link, Channels.isTransposed(link) ? matrix.transposed() : matrix);
    }
    return builder;
  }

  public static Channels of(
      long seed, LinkSet links, double snrDb, int antennas, int users, int... elements) {
    return builder(seed, links, snrDb, antennas, users, elements).build();
  }

  /** Any shape, link set, weights and signal level. */
  public static Channels any(long seed) {
    Random random = new Random(RandomStream.key(seed));
    int users = 1 + random.nextInt(5);
    Channels.Builder builder =
        builder(
            seed,
            LinkSet.values()[random.nextInt(3)],
            -30 + 130 * random.nextDouble(),
            1 + random.nextInt(5),
            users,
            random.ints(1 + random.nextInt(3), 1, 9).toArray());
    for (int k = 0; k < users; k++) {
      builder.weight(k, 0.2 + 2 * random.nextDouble());
    }
    return builder.build();
  }

  /**
   * Several base stations with unequal limits. The last one's channel overlaps the others' by this
   * share.
   */
  public static Channels cells(
      long seed,
      double snrDb,
      int[] antennas,
      List<Integer> serving,
      double overlap,
      int... elements) {
    List<CellChannels> members = new ArrayList<>();
    int last = antennas.length - 1;
    int first = 0;
    Channels shared = of(seed, LinkSet.ALL, snrDb, 1, serving.size(), elements);
    for (int b = 0; b < antennas.length; first += antennas[b++]) {
      int station = b;
      Channels.Builder own =
          builder(
                  RandomStream.key(seed, b),
                  LinkSet.ALL,
                  snrDb,
                  antennas[b],
                  serving.size(),
                  elements)
              .powers(1 + b, shared.noiseWatts());
      shared
          .links()
          .forEach(
              (link, matrix) -> {
                if (!link.leavesBaseStation()) {
                  own.link(link, matrix);
                }
              });
      members.add(
          new CellChannels(
              b,
              first,
              IntStream.range(0, serving.size()).boxed().toList(),
              serving.stream()
                  .map(server -> (server == last) == (station == last) ? 1 : overlap)
                  .toList(),
              own.build()));
    }
    return new Cells(first, serving, Collections.nCopies(serving.size(), 1.0), members).channels();
  }
}
