package org.risplanner.beamforming.dual;

import java.util.List;
import org.risplanner.math.ComplexMatrix;

/**
 * Picks the users to serve together on one subcarrier, at equal power, for a weighted sum of their
 * throughputs.
 */
interface UserSelection {
  /** The users, and the rate of every user, which is zero for the others. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Group(List<Integer> users, double[] rates) {}

  Group best(double[] weights);

  Group of(List<Integer> users);

  /** The precoder that serves a group, one beam to a row and a row for every user. */
  ComplexMatrix beams(List<Integer> users);
}
