package org.risplanner.plan;

import java.util.List;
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

  /** The same cells as a plain sheet of metal, which has one state and no loss. */
  public Hardware asPlate() {
    return new Hardware(
        pitch,
        0,
        0,
        new ElementResponse.StateTable(
            List.of(List.of(new ElementResponse.Sample(Limits.FREQUENCY.min(), 0, 180)))));
  }

  /** Whether it has one state, and so nothing to set. */
  public boolean isPlate() {
    return element instanceof ElementResponse.StateTable table && table.states().size() == 1;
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
