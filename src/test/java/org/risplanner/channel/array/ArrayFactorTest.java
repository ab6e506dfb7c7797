package org.risplanner.channel.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Surface;

class ArrayFactorTest {
  @Test
  void itsTableAgreesWithASumOverTheElements() {
    double wavelength = 0.01;
    Surface panel = Examples.first().layout().surfaces().get(0).withGrid(Grid.of(7, 5));
    AntennaArray elements = AntennaArray.of(panel, new Pitch(0.005, 0.004), wavelength);
    ComplexMatrix signals = new ComplexMatrix(2, elements.count());
    RandomStream random = RandomStream.of(4);
    random.fillGaussian(signals, 0, 1);
    random.fillGaussian(signals, 1, 1);
    ArrayFactor factor = new ArrayFactor(elements, signals, wavelength);
    for (int i = 0; i < 50; i++) {
      Vec3 direction =
          new Vec3(random.uniform() - 0.5, random.uniform() - 0.5, random.uniform() - 0.5).unit();
      double summed =
          Products.productTransposed(
                  signals,
                  elements.phasesFrom(elements.centre.plus(direction.times(1e4)), wavelength))
              .power();
      assertThat(factor.power(direction))
          .isCloseTo(summed, within(0.06 * (summed + signals.power())));
    }
  }
}
