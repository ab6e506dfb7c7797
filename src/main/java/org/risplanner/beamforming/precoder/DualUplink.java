package org.risplanner.beamforming.precoder;

import java.util.Arrays;
import org.risplanner.beamforming.cascade.Precoders;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RegularisedInverse;
import org.risplanner.math.Vectors;

/**
 * The dual uplink, in which the best receivers are known in closed form.
 *
 * <p>With powers q (Σq = P), F = diag(√q) h/σ and E = (I + F Fᴴ)⁻¹, user k's rate is −log₂ E_kk.
 * The downlink reaches the same rates with the same total power.
 */
public final class DualUplink implements ParametricPrecoder {
  private static final double BITS_PER_NAT = 1 / Math.log(2);

  private final Channels channels;
  private final RegularisedInverse inverse;

  private final double[] rates;
  private final double[] amplitudes;
  private final double[] scales;
  private final double[] slopes;
  private final ComplexMatrix weighted;
  private final ComplexMatrix sensitivity;

  public DualUplink(Channels channels) {
    amplitudes = new double[channels.users()];
    this.channels = channels;

    rates = new double[channels.users()];
    int users = channels.users();
    inverse = new RegularisedInverse(users, channels.antennas());
    scales = new double[users];
    slopes = new double[users];
    weighted = new ComplexMatrix(users, channels.antennas());
    sensitivity = new ComplexMatrix(users, channels.antennas());
  }

  @Override
  public int size() {
    return amplitudes.length;
  }

  @Override
  public double[] variables(double[] relative) {
    return relative;
  }

  @Override
  public double[] amplitudes() {
    return amplitudes.clone();
  }

  /** The power is shared in proportion to the squares of the amplitudes u: √q = √P u/‖u‖. */
  @Override
  public void load(double[] point, int offset) {
    System.arraycopy(point, offset, amplitudes, 0, amplitudes.length);
    double factor =
        Math.sqrt(
            channels.powerWatts() / channels.noiseWatts() / Vectors.dot(amplitudes, amplitudes));
    for (int k = 0; k < scales.length; k++) {
      scales[k] = factor * amplitudes[k];
    }
  }

  /** With many more users than antennas it takes an M × M system, and not a K × K one. */
  @Override
  public double[] quickRates(ComplexMatrix effective) {
    if (channels.users() < 2 * channels.antennas()) {
      return rates(effective);
    }
    ComplexMatrix scaled = effective.copy();
    for (int k = 0; k < scales.length; k++) {
      scaled.scaleRow(k, scales[k], 0);
    }
    double[] ones = new double[channels.antennas()];
    Arrays.fill(ones, 1);
    ComplexMatrix basis =
        new RegularisedInverse(ones.length, scales.length)
            .orthonormalise(scaled.transposed(), ones);
    for (int k = 0; k < scales.length; k++) {
      double received = 0;
      for (int m = 0; m < ones.length; m++) {
        received += basis.power(m, k);
      }
      // This is 1 − E_kk, so above an SINR of 70 dB too few digits of E_kk are left.
      if (received > 1 - 1e-7) {
        return rates(effective);
      }
      rates[k] = -Math.log1p(-received) * BITS_PER_NAT;
    }
    return rates;
  }

  @Override
  public double[] rates(ComplexMatrix effective) {
    inverse.compute(effective, scales);
    for (int k = 0; k < scales.length; k++) {
      double error = inverse.inverse().real(k)[k];
      // Next to E_kk = 1 the digits are in 1 − E_kk, which is (E F Fᴴ)_kk. Elsewhere that form is
      // the worse, since E F cancels when the interference is strong.
      double nats =
          error < 0.9999
              ? -Math.log(error)
              : -Math.log1p(-scales[k] * Products.innerReal(effective, k, inverse.solved(), k));
      rates[k] = nats * BITS_PER_NAT;
    }
    return rates;
  }

  /** ∂f/∂√q_k = Re Σ_m conj(G_km) h_km/σ, less its part along u, to which f is blind. */
  @Override
  public ComplexMatrix gradient(
      ComplexMatrix effective, double[] inRates, double[] gradient, int offset) {
    for (int k = 0; k < scales.length; k++) {
      slopes[k] = inRates[k] * (2 * BITS_PER_NAT / inverse.inverse().real(k)[k]);
    }
    ComplexMatrix weights = sensitivity();
    double squaredLength = Vectors.dot(amplitudes, amplitudes);
    double factor = Math.sqrt(channels.powerWatts() / channels.noiseWatts() / squaredLength);
    double along = 0;
    for (int k = 0; k < amplitudes.length; k++) {
      gradient[offset + k] = factor * Products.innerReal(weights, k, effective, k);
      along += gradient[offset + k] * amplitudes[k] / squaredLength;
    }
    weights.conjugate();
    for (int k = 0; k < amplitudes.length; k++) {
      gradient[offset + k] -= along * amplitudes[k];
      weights.scaleRow(k, scales[k], 0);
    }
    return weights;
  }

  /**
   * G = 2 E diag(w_k/E_kk) E F at the last evaluation, where w_k is the objective's slope in rate
   * k. The objective changes by Re⟨G, dF⟩.
   */
  private ComplexMatrix sensitivity() {
    weighted.copyFrom(inverse.solved());
    for (int k = 0; k < scales.length; k++) {
      weighted.scaleRow(k, slopes[k], 0);
    }
    sensitivity.clear();
    Products.addProduct(inverse.inverse(), weighted, sensitivity);
    return sensitivity;
  }

  /** They give the downlink the same SINRs. */
  @Override
  public ComplexMatrix beams(ComplexMatrix effective) {
    inverse.compute(effective, scales);
    ComplexMatrix beams = inverse.solved().copy();
    beams.conjugate();
    Precoders.normaliseBeams(beams);
    double[] powers = downlinkPowers(effective, beams);
    for (int k = 0; k < powers.length; k++) {
      beams.scaleRow(k, Math.sqrt(powers[k]), 0);
    }
    Precoders.useAllPower(beams, channels.powerWatts());
    return beams;
  }

  /**
   * Solves p_k (1 + Σ_j a_jk q_j) − q_k Σ_j a_kj p_j = q_k over j ≠ k, with a_kj = |h_k v_j|² and
   * powers in units of σ². Each column sums to one, so elimination can take every pivot from sums
   * of positive terms (Grassmann, Taksar and Heyman). A general solver subtracts instead, and
   * returns negative powers when interference is 150 dB above the noise.
   */
  private double[] downlinkPowers(ComplexMatrix effective, ComplexMatrix directions) {
    int users = scales.length;
    ComplexMatrix gains = new ComplexMatrix(users, users);
    Products.addProductTransposed(effective, directions, gains);
    double[][] coupling = new double[users][users];
    double[] powers = new double[users];
    double[] columnSums = new double[users];
    double[] pivots = new double[users];
    for (int k = 0; k < users; k++) {
      powers[k] = scales[k] * scales[k];
      columnSums[k] = 1;
      for (int j = 0; j < users; j++) {
        coupling[k][j] = powers[k] * gains.power(k, j);
      }
    }
    for (int k = 0; k < users; k++) {
      pivots[k] = columnSums[k];
      for (int i = k + 1; i < users; i++) {
        pivots[k] += coupling[i][k];
      }
      for (int i = k + 1; i < users; i++) {
        double share = coupling[i][k] / pivots[k];
        powers[i] += share * powers[k];
        columnSums[i] += columnSums[k] * coupling[k][i] / pivots[k];
        for (int j = k + 1; j < users; j++) {
          coupling[i][j] += share * coupling[k][j];
        }
      }
    }
    for (int k = users - 1; k >= 0; k--) {
      for (int j = k + 1; j < users; j++) {
        powers[k] += coupling[k][j] * powers[j];
      }
      powers[k] /= pivots[k];
    }
    return powers;
  }
}
