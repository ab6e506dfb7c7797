package org.risplanner.io.channels;

import org.risplanner.io.arrays.Variable;
import org.risplanner.math.ComplexMatrix;

/**
 * One way to read a variable as a link: which of its dimensions, from 0 to 2, count the receivers,
 * the transmitters and the realizations.
 */
record LinkArray(
    Variable variable,
    int receiverAxis,
    int transmitterAxis,
    int realizationAxis,
    boolean conjugated) {
  static LinkArray of(Variable variable, int realizationAxis, ChannelMapping.Transpose transpose) {
    LinkArray stored =
        new LinkArray(
            variable,
            realizationAxis == 0 ? 1 : 0,
            realizationAxis == 2 ? 1 : 2,
            realizationAxis,
            transpose == ChannelMapping.Transpose.CONJUGATE);
    return transpose == ChannelMapping.Transpose.NONE ? stored : stored.turned();
  }

  LinkArray turned() {
    return new LinkArray(
        variable,
        /* receiverAxis= */ transmitterAxis,
        /* transmitterAxis= */ receiverAxis,
        realizationAxis,
        conjugated);
  }

  int receivers() {
    return variable.size(receiverAxis);
  }

  int transmitters() {
    return variable.size(transmitterAxis);
  }

  int realizations() {
    return variable.size(realizationAxis);
  }

  boolean isVector() {
    return (receivers() == 1) != (transmitters() == 1);
  }

  /**
   * Receiver × transmitter, from the variable's numbers in column order. With one realization, it
   * is the same in all.
   */
  ComplexMatrix matrix(ComplexMatrix flat, int realization) {
    int[] strides = {1, variable.size(0), variable.size(0) * variable.size(1)};
    ComplexMatrix matrix = new ComplexMatrix(receivers(), transmitters());
    for (int r = 0; r < receivers(); r++) {
      for (int t = 0; t < transmitters(); t++) {
        int at =
            r * strides[receiverAxis]
                + t * strides[transmitterAxis]
                + (realizations() == 1 ? 0 : realization * strides[realizationAxis]);
        matrix.set(r, t, flat.real(0)[at], conjugated ? -flat.imag(0)[at] : flat.imag(0)[at]);
      }
    }
    return matrix;
  }
}
