package org.risplanner.channel.model;

import org.risplanner.math.ComplexMatrix;

/**
 * What leaves the base station or a surface, one signal to a row, in √W.
 *
 * @param streams signals that add as fields with the same rows from the other nodes, where paths
 *     have fixed phases
 * @param independent signals that add as powers
 * @param diffuseWatts what leaves all the elements together with no beam in it
 */
public record Emission(ComplexMatrix streams, ComplexMatrix independent, double diffuseWatts) {
  public static Emission of(ComplexMatrix streams) {
    return new Emission(streams, new ComplexMatrix(0, streams.columns()), 0);
  }

  public double watts() {
    return streams.power() + independent.power() + diffuseWatts;
  }
}
