package org.risplanner.beamforming;

import org.risplanner.math.ComplexMatrix;

/** Step 3 of Algorithm 1 for one surface, with the precoder and the other surfaces held. */
interface PhaseStep {
  /**
   * Changes {@code reflection} (φ_l) in place and keeps {@code amplitudes} (h W) current.
   *
   * @param onward U_l, K × N_l
   * @param arriving (R_l W)ᵀ, K × N_l
   */
  void update(
      ComplexMatrix onward,
      ComplexMatrix arriving,
      Auxiliaries auxiliaries,
      ComplexMatrix reflection,
      ComplexMatrix amplitudes);
}
