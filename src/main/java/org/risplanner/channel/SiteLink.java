package org.risplanner.channel;

import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Products;
import org.risplanner.math.RandomStream;
import org.risplanner.propagation.Obstacles;

/**
 * A link under the site model. It is reciprocal, so it does not matter which side transmits.
 *
 * @param across the end whose antennas or elements run along each row
 * @param down the ends that give the rows: one array, or one antenna for each user
 * @param gainDb extra gain less reflection loss
 * @param fadingKey names the scattered part, which does not change when an end moves
 */
record SiteLink(
    Elements across,
    List<Elements> down,
    Obstacles obstacles,
    double wavelength,
    double ricianFactor,
    double gainDb,
    long fadingKey)
    implements LinkRecipe {
  @Override
  public ComplexMatrix matrix() {
    ComplexMatrix matrix =
        new ComplexMatrix(down.stream().mapToInt(Elements::count).sum(), across.count());
    Rays rays = new Rays(across, obstacles, wavelength);
    double scatteredShare = 1 / (ricianFactor + 1);
    ComplexMatrix scattered = new ComplexMatrix(1, across.count());
    int first = 0;
    for (Elements end : down) {
      boolean lit = rays.fill(end, Decibels.toRatio(gainDb), matrix, first);
      if (lit && scatteredShare > 0) {
        double meanPower =
            IntStream.range(first, first + end.count()).mapToDouble(matrix::rowPower).sum()
                / end.count()
                / across.count();
        for (int row = first; row < first + end.count(); row++) {
          RandomStream.of(fadingKey, row).fillGaussian(scattered, 0, meanPower * scatteredShare);
          matrix.scaleRow(row, Math.sqrt(1 - scatteredShare), 0);
          Products.addScaledRow(1, 0, scattered, 0, matrix, row);
        }
      }
      first += end.count();
    }
    return matrix;
  }
}
