package org.risplanner.channel.model;

import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.network.Fading;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Products;
import org.risplanner.propagation.building.Obstacles;

/** A link under the site model. It is reciprocal, so it does not matter which side transmits. */
public record SiteLink(LineOfSight lineOfSight, Fading fading) implements LinkDefinition {

  /** With scattering, a link of more coefficients than this (17 MB) is not kept twice. */
  private static final long MOST_KEPT = 1 << 20;

  /**
   * The link with no scattering.
   *
   * @param across the end whose antennas or elements run along each row
   * @param down the ends that give the rows: one array, or one antenna for each user
   * @param gainDb extra gain less reflection loss
   */
  public record LineOfSight(
      AntennaArray across,
      List<AntennaArray> down,
      Obstacles obstacles,
      Subcarrier subcarrier,
      double gainDb)
      implements GeometryCache.Recipe<ComplexMatrix> {

    int rows() {
      return down.stream().mapToInt(AntennaArray::count).sum();
    }

    @Override
    public ComplexMatrix make() {
      ComplexMatrix matrix = new ComplexMatrix(rows(), across.count());
      LineOfSightField rays = new LineOfSightField(across, obstacles, subcarrier.wavelength());
      int first = 0;
      for (AntennaArray end : down) {
        rays.fill(
            end, Decibels.toRatio(gainDb) * subcarrier.ratio() * subcarrier.ratio(), matrix, first);
        first += end.count();
      }
      return matrix;
    }
  }

  @Override
  public List<LineOfSight> geometry() {
    return List.of(lineOfSight);
  }

  @Override
  public LinkMatrix matrix(GeometryCache cache) {
    double scatteredShare = fading.scatteredShare();
    if (scatteredShare == 0) {
      return new LinkMatrix.Dense(cache.get(lineOfSight));
    }
    int columns = lineOfSight.across().count();
    ComplexMatrix matrix =
        (long) lineOfSight.rows() * columns > MOST_KEPT
            ? lineOfSight.make()
            : cache.get(lineOfSight).copy();
    ComplexMatrix scattered = new ComplexMatrix(1, columns);
    int first = 0;
    for (AntennaArray end : lineOfSight.down()) {
      double meanPower =
          IntStream.range(first, first + end.count()).mapToDouble(matrix::rowPower).sum()
              / end.count()
              / columns;
      for (int row = first; meanPower > 0 && row < first + end.count(); row++) {
        fading.scattering(row).fillGaussian(scattered, 0, meanPower * scatteredShare);
        lineOfSight
            .subcarrier()
            .delay(end.centre.distanceTo(lineOfSight.across().centre), scattered, 0);
        matrix.scaleRow(row, Math.sqrt(1 - scatteredShare), 0);
        Products.addScaledRow(1, 0, scattered, 0, matrix, row);
      }
      first += end.count();
    }
    return new LinkMatrix.Dense(matrix);
  }
}
