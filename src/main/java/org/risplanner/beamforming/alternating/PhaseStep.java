package org.risplanner.beamforming.alternating;

import org.risplanner.math.ComplexMatrix;
import org.risplanner.task.Task;

/** Step 3 of Algorithm 1 for one surface, with the precoder and the other surfaces held. */
interface PhaseStep {
  /**
   * One surface's turn.
   *
   * @param onward U_l, K × N_l
   * @param arriving (R_l W)ᵀ, K × N_l
   * @param reflection φ_l, to be changed in place
   * @param amplitudes h W, to be kept current
   */
  record Turn(
      int surface,
      ComplexMatrix onward,
      ComplexMatrix arriving,
      AuxiliaryVariables auxiliaries,
      ComplexMatrix reflection,
      ComplexMatrix amplitudes) {}

  /** Never lowers the transformed objective. */
  void update(Turn turn, Task task);
}
