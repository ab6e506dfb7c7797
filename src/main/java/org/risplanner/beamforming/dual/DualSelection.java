package org.risplanner.beamforming.dual;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.beamforming.precoder.DualUplink;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RegularisedInverse;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Link;
import org.risplanner.plan.Throughput;

/**
 * Picks the users of one base station.
 *
 * @param leakage what each user hears through the error of the estimate, over the noise, if all the
 *     power goes to others
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DualSelection(
    Channels channels,
    ComplexMatrix effective,
    double transmitSnr,
    double[] leakage,
    Throughput throughput)
    implements UserSelection {

  /**
   * It adds the user who has most to gain apart from the chosen ones' channels, for as long as the
   * sum rises.
   */
  @Override
  public Group best(double[] weights) {
    ComplexMatrix apart = effective.copy();
    Group best = of(List.of());
    while (best.users().size() < effective.columns()) {
      double snr = transmitSnr / (best.users().size() + 1);
      int next = -1;
      double most = 0;
      for (int k = 0; k < weights.length; k++) {
        double gain =
            best.users().contains(k) ? 0 : weights[k] * throughput.rate(snr * apart.rowPower(k));
        if (gain > most) {
          most = gain;
          next = k;
        }
      }
      if (next < 0) {
        break;
      }
      Group larger = of(Stream.concat(best.users().stream(), Stream.of(next)).toList());
      if (Vectors.dot(weights, larger.rates()) <= Vectors.dot(weights, best.rates())) {
        break;
      }
      best = larger;
      ComplexMatrix chosen = apart.slice(next, 1);
      double power = chosen.power();
      for (int k = 0; k < weights.length; k++) {
        Products.addScaledRow(
            -Products.innerReal(chosen, 0, apart, k) / power,
            -Products.innerImag(chosen, 0, apart, k) / power,
            chosen,
            0,
            apart,
            k);
      }
    }
    return best;
  }

  /** With the rates of the dual uplink, which the downlink reaches too. */
  @Override
  public Group of(List<Integer> users) {
    double[] rates = new double[effective.rows()];
    double[] scales = new double[users.size()];
    Arrays.fill(scales, Math.sqrt(transmitSnr / Math.max(1, users.size())));
    RegularisedInverse inverse = new RegularisedInverse(users.size(), effective.columns());
    inverse.compute(rows(users), scales);
    for (int i = 0; i < scales.length; i++) {
      rates[users.get(i)] = throughput.rate(1 / inverse.inverse().real(i)[i] - 1);
    }
    return new Group(users, rates);
  }

  @Override
  public ComplexMatrix beams(List<Integer> users) {
    ComplexMatrix all = new ComplexMatrix(effective.rows(), effective.columns());
    if (!users.isEmpty()) {
      DualUplink uplink =
          new DualUplink(
              Channels.builder(channels.antennas(), users.size())
                  .powers(channels.powerWatts(), channels.noiseWatts())
                  .link(new Link(Link.BASE_STATION, Link.USERS), rows(users))
                  .build());
      uplink.load(users.stream().mapToDouble(k -> 1).toArray(), 0);
      ComplexMatrix own = uplink.beams(rows(users));
      IntStream.range(0, users.size())
          .forEach(i -> Products.addScaledRow(1, 0, own, i, all, users.get(i)));
    }
    return all;
  }

  /** Each is weakened as much as the others' leakage raises that user's noise. */
  private ComplexMatrix rows(List<Integer> users) {
    ComplexMatrix rows =
        ComplexMatrix.stacked(
            effective.columns(), users.stream().map(k -> effective.slice(k, 1)).toList());
    IntStream.range(0, users.size())
        .forEach(
            i ->
                rows.scaleRow(
                    i,
                    1 / Math.sqrt(1 + leakage[users.get(i)] * (users.size() - 1) / users.size()),
                    0));
    return rows;
  }
}
