package org.risplanner.beamforming.precoder;

import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Cooperation;

/**
 * A precoder on one subcarrier that follows the channel h (K × M) in closed form, given a few
 * variables. The first K are the users' amplitudes. Any values keep to the power limits. An
 * instance belongs to one thread.
 */
public interface ParametricPrecoder {
  /** The dual uplink for one base station, and otherwise the cells' own. */
  static ParametricPrecoder of(Channels channels, Cooperation cooperation) {
    return channels.hasSeveralBaseStations()
        ? new CellPrecoders(channels, cooperation)
        : new DualUplink(channels);
  }

  /** The number of its variables. */
  int size();

  /** How many ever sharper forms of the power limits are taken in turn. */
  default int stages() {
    return 1;
  }

  default void setStage(int stage) {}

  /** The variables for the users' relative amplitudes, which must not all be zero. */
  double[] variables(double[] amplitudes);

  /** The other way round, for the present variables. */
  double[] amplitudes();

  /** Takes its variables from a point. */
  void load(double[] point, int offset);

  /** Each user's Shannon rate. The array is reused. */
  double[] rates(ComplexMatrix effective);

  /** The same, with no gradient to follow. */
  default double[] quickRates(ComplexMatrix effective) {
    return rates(effective);
  }

  /**
   * After {@link #rates}, for an objective with these slopes in them: writes the variables'
   * gradient, and returns C such that the objective changes by Re Σ C dh.
   */
  ComplexMatrix gradient(ComplexMatrix effective, double[] slopes, double[] gradient, int offset);

  /** In √W, one beam to a row. */
  ComplexMatrix beams(ComplexMatrix effective);
}
