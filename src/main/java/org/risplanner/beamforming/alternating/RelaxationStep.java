package org.risplanner.beamforming.alternating;

import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RandomStream;
import org.risplanner.math.UnitDiagonalSdp;
import org.risplanner.plan.Method;
import org.risplanner.task.Task;

/**
 * The phases by semidefinite relaxation. With x = (φ, 1) and B = [A, −t], the misfit is tr(BᴴB
 * xxᴴ); xxᴴ is relaxed to any X ⪰ 0 with a unit diagonal, and Gaussian vectors of covariance X are
 * put on the unit circle and tried.
 */
final class RelaxationStep implements PhaseStep {
  /** Time grows as N³: at this size one realization takes some tens of seconds. */
  static final int MOST_ELEMENTS = 128;

  private static final int SAMPLES = 100;

  /**
   * A slight pull towards the present phases, as a share of AᴴA's mean diagonal entry. With more
   * elements than A has rows the relaxation has many optima, and without the pull it returns one of
   * high rank, whose samples fit badly.
   */
  private static final double PULL = 0.01;

  private final RandomStream random;

  RelaxationStep(Channels channels, long key) {
    PhaseFit.checkSize(channels, Method.SDR, MOST_ELEMENTS);
    random = RandomStream.of(key);
  }

  @Override
  public void update(Turn turn, Task task) {
    PhaseFit fit = new PhaseFit(turn);
    int size = turn.reflection().columns();
    double pull = PULL * fit.matrix().power() / size;
    if (!(fit.matrix().power() > Double.MIN_NORMAL)) {
      return;
    }
    UnitDiagonalSdp.Result relaxed =
        UnitDiagonalSdp.minimise(cost(fit, turn.reflection(), pull), task::stopped);
    ComplexMatrix candidate = new ComplexMatrix(1, size);
    // X's last column is the mean of φ given that the last entry is 1: exact when X has rank one.
    for (int n = 0; n < size; n++) {
      candidate.set(0, n, relaxed.matrix().real(n)[size], relaxed.matrix().imag(n)[size]);
    }
    fit.offer(candidate);
    ComplexMatrix root = relaxed.root().transposed();
    ComplexMatrix noise = new ComplexMatrix(1, size + 1);
    ComplexMatrix sample = new ComplexMatrix(1, size + 1);
    for (int i = 0; i < SAMPLES; i++) {
      random.fillGaussian(noise, 0, 1);
      sample.clear();
      Products.addProduct(noise, root, sample);
      candidate.clear();
      Products.addScaledRow(sample.real(0)[size], -sample.imag(0)[size], sample, 0, candidate, 0);
      fit.offer(candidate);
    }
    fit.apply();
  }

  /** BᴴB, and the pull's −2 Re(φ₀ᴴ φ). */
  private static ComplexMatrix cost(PhaseFit fit, ComplexMatrix present, double pull) {
    int size = present.columns();
    ComplexMatrix extended = new ComplexMatrix(fit.matrix().rows(), size + 1);
    for (int row = 0; row < extended.rows(); row++) {
      System.arraycopy(fit.matrix().real(row), 0, extended.real(row), 0, size);
      System.arraycopy(fit.matrix().imag(row), 0, extended.imag(row), 0, size);
      extended.set(row, size, -fit.target().real(0)[row], -fit.target().imag(0)[row]);
    }
    ComplexMatrix adjoint = extended.transposed();
    adjoint.conjugate();
    ComplexMatrix cost = new ComplexMatrix(size + 1, size + 1);
    Products.addProduct(adjoint, extended, cost);
    for (int n = 0; n < size; n++) {
      cost.real(n)[size] -= pull * present.real(0)[n];
      cost.imag(n)[size] -= pull * present.imag(0)[n];
      cost.set(size, n, cost.real(n)[size], -cost.imag(n)[size]);
    }
    return cost;
  }
}
