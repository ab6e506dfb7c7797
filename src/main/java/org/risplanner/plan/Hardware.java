package org.risplanner.plan;

import org.jspecify.annotations.Nullable;
import org.risplanner.plan.field.SurfaceFields;

/**
 * What a surface's elements are like.
 *
 * @param pitch null for the model's default: λ/5 for the article's, and λ/2 on a site
 * @param lossDb lost at each reflection
 * @param bits of phase resolution, or 0 for continuous phases; a table of states sets it
 * @param element null for ideal elements; the loss comes on top of it
 */
public record Hardware(
    @Nullable Pitch pitch, double lossDb, int bits, @Nullable ElementResponse element) {
  /** The article's lossless elements with continuous phases. */
  public static final Hardware IDEAL = new Hardware(null, 0, 0);

  public Hardware {
    if (element instanceof ElementResponse.StateTable table) {
      bits = table.bits();
    }
    SurfaceFields.LOSS.check(lossDb);
    SurfaceFields.BITS.check(bits);
  }

  /** With ideal elements. */
  public Hardware(@Nullable Pitch pitch, double lossDb, int bits) {
    this(pitch, lossDb, bits, null);
  }

  public Hardware withElement(@Nullable ElementResponse value) {
    return new Hardware(pitch, lossDb, bits, value);
  }

  public Hardware withLossDb(double value) {
    return new Hardware(pitch, value, bits, element);
  }

  /** Another number of bits than a table has replaces the table by its mean loss. */
  public Hardware withBits(int value) {
    if (element instanceof ElementResponse.StateTable table && value != bits) {
      return new Hardware(
          pitch,
          Math.min(Limits.LOSS.max(), lossDb + Math.rint(100 * table.meanLossDb()) / 100),
          value);
    }
    return new Hardware(pitch, lossDb, value, element);
  }

  public Hardware withPitch(@Nullable Pitch value) {
    return new Hardware(value, lossDb, bits, element);
  }
}
