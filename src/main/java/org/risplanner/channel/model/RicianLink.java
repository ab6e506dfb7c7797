package org.risplanner.channel.model;

import java.util.List;
import org.risplanner.channel.array.PlaneWaveArray;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.network.Fading;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Products;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.FreeSpace;

/**
 * A link under the article model. It is reciprocal, so it does not matter which side transmits.
 *
 * @param across the end whose antennas or elements run along each row
 * @param down the ends that give the rows: one array, or one antenna for each user
 * @param gainDb extra gain less reflection loss
 */
public record RicianLink(
    PlaneWaveArray across,
    List<PlaneWaveArray> down,
    Subcarrier subcarrier,
    double gainDb,
    Fading fading)
    implements LinkDefinition {

  @Override
  public List<GeometryCache.Recipe<?>> geometry() {
    return List.of();
  }

  @Override
  public LinkMatrix matrix(GeometryCache cache) {
    return new LinkMatrix.Dense(matrix());
  }

  /** √β (√(F/(F+1)) a bᵀ + √(1/(F+1)) W): equations (1) and (4) of the article. */
  public ComplexMatrix matrix() {
    ComplexMatrix matrix =
        new ComplexMatrix(down.stream().mapToInt(PlaneWaveArray::count).sum(), across.count());
    double wavelength = subcarrier.carrierWavelength();
    double scatteredShare = fading.scatteredShare();
    int row = 0;
    for (PlaneWaveArray end : down) {
      Vec3 path = end.position().minus(across.position());
      double gain =
          Decibels.toRatio(gainDb)
              * across.gain(wavelength)
              * end.gain(wavelength)
              * FreeSpace.gain(wavelength, path.length());
      double direct = Math.sqrt(gain * (1 - scatteredShare));
      ComplexMatrix acrossResponse =
          across.response(path.unit().times(subcarrier.ratio()), wavelength);
      ComplexMatrix endResponse = end.response(path.unit().times(-subcarrier.ratio()), wavelength);
      for (int i = 0; i < end.count(); i++, row++) {
        if (scatteredShare > 0) {
          fading.scattering(row).fillGaussian(matrix, row, gain * scatteredShare);
        }
        Products.addScaledRow(
            direct * endResponse.real(0)[i],
            direct * endResponse.imag(0)[i],
            acrossResponse,
            0,
            matrix,
            row);
        subcarrier.delay(path.length(), matrix, row);
      }
    }
    return matrix;
  }
}
