package org.risplanner.channel.model;

import java.util.List;
import java.util.function.Supplier;
import org.risplanner.math.ComplexMatrix;

/**
 * The link from the base station or a surface to one point, as powers.
 *
 * @param meanGain of one antenna's or element's coefficient
 * @param rays the part of that which leaves in known directions
 */
public record PointLink(double meanGain, List<Ray> rays) {
  /**
   * Rays of one node with equal keys leave so nearly alike that one row serves them all. The row's
   * entries have a mean power of one.
   */
  public record Ray(Object key, double gain, Supplier<ComplexMatrix> row) {}
}
