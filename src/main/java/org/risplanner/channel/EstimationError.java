package org.risplanner.channel;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RandomStream;

/** Channels as an imperfect estimate gives them. */
@API(status = API.Status.INTERNAL)
public final class EstimationError {
  private static final long STREAM = 4;

  private EstimationError() {}

  /**
   * Adds independent Gaussian error to every coefficient. Its variance is {@code relativeVariance}
   * times the mean power of that link's coefficients, where each user's row is a link of its own.
   */
  public static Channels add(Channels truth, double relativeVariance, long seed, int realization) {
    if (relativeVariance == 0) {
      return truth;
    }
    List<Channels> band = truth.subcarriers();
    return atCarrier(truth, relativeVariance, seed, realization)
        .withSubcarriers(
            band.size() == 1
                ? List.of()
                : IntStream.range(0, band.size())
                    .mapToObj(
                        c ->
                            atCarrier(
                                band.get(c),
                                relativeVariance,
                                RandomStream.key(seed, c),
                                realization))
                    .toList());
  }

  /** Each base station has an estimate of its own. */
  private static Channels atCarrier(
      Channels truth, double relativeVariance, long seed, int realization) {
    return Cells.changedAtCarrier(
        truth,
        cell ->
            estimate(
                    cell.channels(),
                    relativeVariance,
                    cell.firstAntenna() == 0
                        ? seed
                        : RandomStream.key(seed, STREAM, cell.firstAntenna()),
                    realization)
                .build());
  }

  private static Channels.Builder estimate(
      Channels truth, double relativeVariance, long seed, int realization) {
    Channels.Builder estimate = truth.toBuilder();
    truth
        .links()
        .forEach(
            (link, matrix) -> {
              ComplexMatrix noisy = new ComplexMatrix(matrix.rows(), matrix.columns());
              double meanRow = matrix.power() / matrix.rows();
              RandomStream random =
                  RandomStream.of(seed, realization, STREAM, link.from(), link.to());
              for (int row = 0; row < matrix.rows(); row++) {
                random.fillGaussian(
                    noisy,
                    row,
                    relativeVariance
                        * (link.reachesUsers() ? matrix.rowPower(row) : meanRow)
                        / matrix.columns());
                Products.addScaledRow(1, 0, matrix, row, noisy, row);
              }
              estimate.link(link, noisy);
            });
    return estimate;
  }
}
