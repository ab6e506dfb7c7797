package org.risplanner.channel;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;

/**
 * One base station's part of some {@link Channels}: its own links to the users who hear it, and its
 * power limit.
 *
 * @param station its index in the plan or the file
 * @param firstAntenna among all the base stations' antennas
 * @param users the indices among all users of those in {@code channels}
 * @param overlaps for each of those, the share of this base station's power that falls in the
 *     user's channel
 */
@API(status = API.Status.INTERNAL)
public record CellChannels(
    int station, int firstAntenna, List<Integer> users, List<Double> overlaps, Channels channels) {
  /** One that all of its channels' users hear in full. */
  public static CellChannels of(int station, int firstAntenna, Channels channels) {
    return new CellChannels(
        station,
        firstAntenna,
        IntStream.range(0, channels.users()).boxed().toList(),
        Collections.nCopies(channels.users(), 1.0),
        channels);
  }

  public CellChannels with(Channels other) {
    return new CellChannels(station, firstAntenna, users, overlaps, other);
  }

  /** Whether a user is on this base station's own channel. */
  public boolean sharesChannelWith(int user) {
    return users.contains(user) && overlaps.get(users.indexOf(user)) == 1;
  }

  /**
   * Writes its own effective channel into that of all users and antennas, weakened as far as the
   * channels do not overlap.
   */
  public void place(ComplexMatrix own, ComplexMatrix whole) {
    for (int i = 0; i < users.size(); i++) {
      double amplitude = Math.sqrt(overlaps.get(i));
      for (int m = 0; m < own.columns(); m++) {
        whole.set(
            users.get(i), firstAntenna + m, amplitude * own.real(i)[m], amplitude * own.imag(i)[m]);
      }
    }
  }

  /** Its users' rows and its antennas' columns of a matrix, weakened likewise. */
  public ComplexMatrix block(ComplexMatrix whole) {
    ComplexMatrix own = antennasOf(whole);
    ComplexMatrix block = new ComplexMatrix(users.size(), own.columns());
    IntStream.range(0, users.size())
        .forEach(
            i -> Products.addScaledRow(Math.sqrt(overlaps.get(i)), 0, own, users.get(i), block, i));
    return block;
  }

  /** Its antennas' columns of a matrix. */
  public ComplexMatrix antennasOf(ComplexMatrix whole) {
    ComplexMatrix own = new ComplexMatrix(whole.rows(), channels.antennas());
    for (int row = 0; row < whole.rows(); row++) {
      System.arraycopy(whole.real(row), firstAntenna, own.real(row), 0, own.columns());
      System.arraycopy(whole.imag(row), firstAntenna, own.imag(row), 0, own.columns());
    }
    return own;
  }
}
