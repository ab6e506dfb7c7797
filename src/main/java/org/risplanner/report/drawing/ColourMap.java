package org.risplanner.report.drawing;

import java.awt.Color;
import java.util.stream.IntStream;
import org.risplanner.plan.Limits;

/** Colours for values, the same in the window and in figures. */
public enum ColourMap {
  /** Cyclic, after the twilight map: its two ends are the same colour. */
  PHASE(0xe2d9e2, 0x95b5c7, 0x6276ba, 0x592a8f, 0x2f1436, 0x741e4f, 0xb25652, 0xcca389, 0xe2d9e2),
  /** Perceptually uniform, after the viridis map: lighter is more. */
  POWER(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
  /** Diverging: red is below zero and blue above. */
  RESIDUAL(0xb2182b, 0xef8a62, 0xf7f7f7, 0x67a9cf, 0x2166ac),
  /** A stop for each base station that a plan can have. Neighbours in the list differ clearly. */
  CATEGORIES(IntStream.range(0, Limits.MOST_BASE_STATIONS).map(ColourMap::category).toArray());

  @SuppressWarnings("ImmutableEnumChecker") // Never written, and never handed out.
  private final int[] stops;

  ColourMap(int... stops) {
    this.stops = stops;
  }

  /** Hues go round by the golden angle, and so never repeat. All are light enough to show walls. */
  private static int category(int index) {
    float[] saturation = {0.55f, 0.62f, 0.38f, 0.3f, 0.7f};
    float[] brightness = {0.88f, 0.98f, 0.74f, 0.97f, 0.8f};
    return Color.HSBtoRGB(
            0.58f + 0.381966f * index,
            saturation[index % saturation.length],
            brightness[index % brightness.length])
        & 0xffffff;
  }

  /** The opaque colour at a share of the scale from 0 to 1. Other shares take the nearer end. */
  public int argb(double share) {
    double place = Math.max(0, Math.min(1, share)) * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    int argb = 0xff000000;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (stops[below] >> shift) & 0xff;
      int to = (stops[below + 1] >> shift) & 0xff;
      argb |= (int) Math.round(from + (to - from) * (place - below)) << shift;
    }
    return argb;
  }
}
