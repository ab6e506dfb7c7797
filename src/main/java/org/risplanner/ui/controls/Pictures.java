package org.risplanner.ui.controls;

import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/** Brings images from Java 2D to JavaFX. */
public final class Pictures {
  private Pictures() {}

  public static Image of(BufferedImage source) {
    return of(
        source.getWidth(),
        source.getHeight(),
        source.getRGB(0, 0, source.getWidth(), source.getHeight(), null, 0, source.getWidth()));
  }

  /** From ARGB pixels in reading order. */
  public static Image of(int width, int height, int[] pixels) {
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return image;
  }

  /** Opaque, from 0xRRGGBB. */
  public static Color colour(int rgb) {
    return Color.rgb((rgb >> 16) & 0xff, (rgb >> 8) & 0xff, rgb & 0xff);
  }
}
