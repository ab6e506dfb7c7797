package org.risplanner.beamforming.alternating;

import org.risplanner.beamforming.cascade.ReceivedSignals;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;

/** The variables that Algorithm 1's two transforms bring in. */
final class AuxiliaryVariables {
  private final Channels channels;
  private final double[] rootWeights;
  private final ComplexMatrix receivers;

  AuxiliaryVariables(Channels channels) {
    this.channels = channels;
    rootWeights = new double[channels.users()];
    receivers = new ComplexMatrix(1, channels.users());
  }

  /** Step 1: α_k = γ_k. With user weights, α̃_k = w_k (1 + α_k). */
  void updateWeights(ReceivedSignals reception) {
    for (int k = 0; k < rootWeights.length; k++) {
      rootWeights[k] = Math.sqrt(channels.weight(k) * (1 + reception.sinr(k)));
    }
  }

  /** ξ_k or ε_k, which are the same: √α̃_k h_k w_k / (Σ_i |h_k w_i|² + σ²). */
  void updateReceivers(ReceivedSignals reception) {
    ComplexMatrix amplitudes = reception.amplitudes();
    for (int k = 0; k < rootWeights.length; k++) {
      double factor = rootWeights[k] / (amplitudes.power(k, k) + reception.disturbance(k));
      receivers.set(0, k, factor * amplitudes.real(k)[k], factor * amplitudes.imag(k)[k]);
    }
  }

  /** √α̃_k. */
  double rootWeight(int user) {
    return rootWeights[user];
  }

  /** ξ as a single row. */
  ComplexMatrix receivers() {
    return receivers;
  }
}
