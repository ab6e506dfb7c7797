package org.risplanner.plan;

import org.jspecify.annotations.Nullable;
import org.risplanner.plan.field.SurfaceFields;

/**
 * What a surface's elements are like.
 *
 * @param pitch null for the model's default: λ/5 for the article's, and λ/2 on a site
 * @param lossDb lost at each reflection
 * @param bits of phase resolution, or 0 for continuous phases
 */
public record Hardware(@Nullable Pitch pitch, double lossDb, int bits) {
  /** The article's lossless elements with continuous phases. */
  public static final Hardware IDEAL = new Hardware(null, 0, 0);

  public Hardware {
    SurfaceFields.LOSS.check(lossDb);
    SurfaceFields.BITS.check(bits);
  }

  public Hardware withLossDb(double value) {
    return new Hardware(pitch, value, bits);
  }

  public Hardware withBits(int value) {
    return new Hardware(pitch, lossDb, value);
  }

  public Hardware withPitch(@Nullable Pitch value) {
    return new Hardware(value, lossDb, bits);
  }
}
