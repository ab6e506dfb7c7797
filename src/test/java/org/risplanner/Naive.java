package org.risplanner;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Link;

/** The channel and the rates by the plain formulas, on EJML, to check the tuned code against. */
public final class Naive {
  private Naive() {}

  public static ZMatrixRMaj of(ComplexMatrix matrix) {
    ZMatrixRMaj result = new ZMatrixRMaj(matrix.rows(), matrix.columns());
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        result.set(i, j, matrix.real(i)[j], matrix.imag(i)[j]);
      }
    }
    return result;
  }

  public static ZMatrixRMaj times(ZMatrixRMaj a, ZMatrixRMaj b) {
    ZMatrixRMaj product = new ZMatrixRMaj(a.numRows, b.numCols);
    CommonOps_ZDRM.mult(a, b, product);
    return product;
  }

  /** Receiver × transmitter, or null. */
  public static ZMatrixRMaj link(Channels channels, int from, int to) {
    ComplexMatrix kept = channels.link(from, to);
    return kept == null
        ? null
        : of(Channels.isTransposed(new Link(from, to)) ? kept.transposed() : kept);
  }

  /** h as a sum over every subset of the surfaces, each a product of whole matrices. */
  public static ZMatrixRMaj effective(Channels channels, IntFunction<double[]> phases) {
    ZMatrixRMaj sum = new ZMatrixRMaj(channels.users(), channels.antennas());
    for (int subset = 0; subset < 1 << channels.surfaces(); subset++) {
      int chosen = subset;
      CommonOps_ZDRM.add(
          sum,
          path(
              channels,
              phases,
              IntStream.range(0, channels.surfaces())
                  .filter(l -> (chosen >> l & 1) == 1)
                  .boxed()
                  .toList()),
          sum);
    }
    return sum;
  }

  /** The K × M channel through just these surfaces. */
  public static ZMatrixRMaj path(
      Channels channels, IntFunction<double[]> phases, List<Integer> via) {
    ZMatrixRMaj product = CommonOps_ZDRM.identity(channels.antennas());
    int here = Link.BASE_STATION;
    for (int i = 0; i <= via.size(); i++) {
      int next = i < via.size() ? via.get(i) : Link.USERS;
      ZMatrixRMaj link = link(channels, here, next);
      if (link == null) {
        return new ZMatrixRMaj(channels.users(), channels.antennas());
      }
      product = times(link, product);
      if (next != Link.USERS) {
        product =
            times(
                CommonOps_ZDRM.diag(
                    Arrays.stream(phases.apply(next))
                        .flatMap(angle -> DoubleStream.of(Math.cos(angle), Math.sin(angle)))
                        .toArray()),
                product);
      }
      here = next;
    }
    return product;
  }

  public static double power(ZMatrixRMaj matrix, int row, int column) {
    return Math.pow(matrix.getReal(row, column), 2) + Math.pow(matrix.getImag(row, column), 2);
  }

  public static double[] sinr(Channels channels, Solution solution) {
    ZMatrixRMaj heard = times(effective(channels, solution::phases), of(solution.precoder()));
    return IntStream.range(0, channels.users())
        .mapToDouble(
            k ->
                power(heard, k, k)
                    / (channels.noiseWatts()
                        + IntStream.range(0, channels.users())
                            .filter(i -> i != k)
                            .mapToDouble(i -> power(heard, k, i))
                            .sum()))
        .toArray();
  }

  public static double sumRate(Channels channels, Solution solution) {
    double[] sinr = sinr(channels, solution);
    return IntStream.range(0, sinr.length)
        .mapToDouble(k -> channels.weight(k) * Math.log1p(sinr[k]) / Math.log(2))
        .sum();
  }

  /** The largest difference between entries, as a share of the largest entry of the second. */
  public static double error(ComplexMatrix actual, ZMatrixRMaj expected) {
    ZMatrixRMaj difference = of(actual);
    CommonOps_ZDRM.subtract(difference, expected, difference);
    return CommonOps_ZDRM.elementMaxAbs(difference) / CommonOps_ZDRM.elementMaxAbs(expected);
  }
}
