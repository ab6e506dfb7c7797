package org.risplanner.channel.network;

import java.util.List;
import org.risplanner.math.RandomStream;

/**
 * A link's random part, which does not change when an end moves.
 *
 * @param receivers the ids of those that have a row each; empty for a link to a relay
 */
public record Fading(double ricianFactor, long key, List<Integer> receivers) {
  public static final Fading NONE = new Fading(Double.POSITIVE_INFINITY, 0, List.of());

  /** The share of the power that is diffuse. */
  public double scatteredShare() {
    return 1 / (ricianFactor + 1);
  }

  /** A stream for each row keeps the fading of what remains when either end is resized. */
  public RandomStream scattering(int row) {
    return RandomStream.of(key, id(row));
  }

  /** Names the phases of the paths to one of the link's ends. */
  public long pathsKey(int end) {
    return RandomStream.key(key, id(end), -1);
  }

  private int id(int row) {
    return receivers.isEmpty() ? row : receivers.get(row);
  }
}
