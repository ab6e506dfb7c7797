package org.risplanner.report.drawing;

import java.awt.image.BufferedImage;

/**
 * The dark lines and lettering of a floor plan alone, to lay over a map. A pale edge keeps them
 * readable on any colour.
 */
public final class FloorPlanInk {
  /** Of 255. */
  private static final int LIGHTEST_INK = 175;

  private static final int EDGE = 0x90ffffff;

  private FloorPlanInk() {}

  public static BufferedImage of(BufferedImage drawing) {
    int width = drawing.getWidth();
    int height = drawing.getHeight();
    int[] pixels = drawing.getRGB(0, 0, width, height, null, 0, width);
    int[] ink = new int[pixels.length];
    int reach = Math.max(1, Math.max(width, height) / 700);
    for (int i = 0; i < pixels.length; i++) {
      int lightness =
          Math.max(pixels[i] >> 16 & 0xff, Math.max(pixels[i] >> 8 & 0xff, pixels[i] & 0xff));
      if (lightness < LIGHTEST_INK && pixels[i] >>> 24 > 127) {
        for (int y = Math.max(0, i / width - reach);
            y <= Math.min(height - 1, i / width + reach);
            y++) {
          for (int x = Math.max(0, i % width - reach);
              x <= Math.min(width - 1, i % width + reach);
              x++) {
            ink[y * width + x] = ink[y * width + x] == 0 ? EDGE : ink[y * width + x];
          }
        }
        ink[i] = 0xff000000 | 0x010101 * (lightness * lightness / 400);
      }
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, width, height, ink, 0, width);
    return image;
  }
}
