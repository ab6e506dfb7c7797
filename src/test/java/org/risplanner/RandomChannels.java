package org.risplanner;

import java.util.Random;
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
}
