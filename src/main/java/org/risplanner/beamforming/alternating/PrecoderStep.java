package org.risplanner.beamforming.alternating;

import org.risplanner.beamforming.cascade.Precoders;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RegularisedInverse;

/**
 * Step 2 of Algorithm 1: w_k = √α̃_k ξ_k (Σ_i |ξ_i|² h_iᴴ h_i + λI)⁻¹ h_kᴴ, for the least λ ≥ 0
 * that meets the power limit.
 *
 * <p>With F = diag(|ξ|) h/√λ, beam k is a multiple of row k of conj(E F). That form is K × K, and
 * stays regular where the article's M × M matrix is singular at λ = 0.
 */
final class PrecoderStep {
  private static final int MOST_ROUNDS = 60;

  /** As a share of λ's value at a fixed point; below this, λ counts as zero. */
  private static final double LEAST_MULTIPLIER = 1e-6;

  private final Channels channels;
  private final RegularisedInverse inverse;
  private final ComplexMatrix twiceSolved;
  private final double[] scales;

  PrecoderStep(Channels channels) {
    this.channels = channels;
    inverse = new RegularisedInverse(channels.users(), channels.antennas());
    twiceSolved = new ComplexMatrix(channels.users(), channels.antennas());
    scales = new double[channels.users()];
  }

  /** Replaces {@code beams}, one to a row. They stay as they are if nobody hears anything. */
  void update(ComplexMatrix effective, AuxiliaryVariables auxiliaries, ComplexMatrix beams) {
    ComplexMatrix receivers = auxiliaries.receivers();
    double limit = channels.powerWatts();
    double multiplier = channels.noiseWatts() * receivers.power() / limit;
    double least = LEAST_MULTIPLIER * multiplier;
    if (!(least > Double.MIN_NORMAL)) {
      return;
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double next = Math.max(least, newtonStep(effective, auxiliaries, multiplier));
      if (!(Math.abs(next - multiplier) > 1e-9 * multiplier)) {
        break;
      }
      multiplier = next;
    }
    beams.copyFrom(inverse.solved());
    beams.conjugate();
    for (int k = 0; k < scales.length; k++) {
      double length = Math.sqrt(receivers.power(0, k));
      double factor = length > 0 ? auxiliaries.rootWeight(k) / length : 0;
      beams.scaleRow(k, factor * receivers.real(0)[k], factor * receivers.imag(0)[k]);
    }
    Precoders.useAllPower(beams, limit);
  }

  /** Newton's method on 1/√power(λ), which is concave and nearly straight. */
  private double newtonStep(
      ComplexMatrix effective, AuxiliaryVariables auxiliaries, double multiplier) {
    for (int k = 0; k < scales.length; k++) {
      scales[k] = Math.sqrt(auxiliaries.receivers().power(0, k) / multiplier);
    }
    inverse.compute(effective, scales);
    twiceSolved.clear();
    Products.addProduct(inverse.inverse(), inverse.solved(), twiceSolved);
    double first = 0;
    double second = 0;
    for (int k = 0; k < scales.length; k++) {
      double weight = auxiliaries.rootWeight(k) * auxiliaries.rootWeight(k);
      first += weight * inverse.solved().rowPower(k);
      second += weight * Products.innerReal(twiceSolved, k, inverse.solved(), k);
    }
    // power = first/λ, and d power/dλ = −2 second/λ².
    double excess = Math.sqrt(first / multiplier / channels.powerWatts()) - 1;
    return second > 0 ? multiplier * (1 + excess * first / second) : multiplier;
  }
}
