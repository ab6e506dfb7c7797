package org.risplanner.ui.controls;

import java.awt.image.BufferedImage;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.transform.Transform;

/** Carries images between Java 2D and JavaFX. */
public final class Pictures {
  private Pictures() {}

  public static Image of(BufferedImage source) {
    return of(source.getWidth(), source.getHeight(), pixels(source));
  }

  /**
   * ARGB in reading order. The usual kind is copied whole, since getRGB converts pixel by pixel.
   */
  private static int[] pixels(BufferedImage source) {
    int width = source.getWidth();
    int height = source.getHeight();
    if (source.getType() != BufferedImage.TYPE_INT_RGB) {
      return source.getRGB(0, 0, width, height, null, 0, width);
    }
    int[] pixels = (int[]) source.getRaster().getDataElements(0, 0, width, height, null);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] |= 0xff000000;
    }
    return pixels;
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

  /** A node as it is shown, at twice the size, on the window's background. */
  public static Image snapshot(Node node) {
    if (node.isFocusVisible()) {
      // Asking again keeps the focus, and takes its ring out of the picture.
      node.requestFocus();
    }
    SnapshotParameters settings = new SnapshotParameters();
    settings.setTransform(Transform.scale(2, 2));
    settings.setFill(
        ((Region) node.getScene().getRoot()).getBackground().getFills().get(0).getFill());
    Bounds bounds = node.localToParent(node.getLayoutBounds());
    settings.setViewport(
        new Rectangle2D(
            2 * bounds.getMinX(),
            2 * bounds.getMinY(),
            2 * bounds.getWidth(),
            2 * bounds.getHeight()));
    return node.snapshot(settings, null);
  }

  /** Opaque. */
  public static BufferedImage buffered(Image source) {
    int width = (int) source.getWidth();
    int height = (int) source.getHeight();
    int[] pixels = new int[width * height];
    source
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return image;
  }

  /**
   * A figure on white as one on black: each colour keeps its hue and has its lightness reversed.
   */
  static Image onBlack(BufferedImage source) {
    int[] pixels = pixels(source);
    for (int i = 0; i < pixels.length; i++) {
      int red = (pixels[i] >> 16) & 0xff;
      int green = (pixels[i] >> 8) & 0xff;
      int blue = pixels[i] & 0xff;
      int most = Math.max(red, Math.max(green, blue));
      int least = Math.min(red, Math.min(green, blue));
      pixels[i] += 0x010101 * (255 - most - least);
    }
    return of(source.getWidth(), source.getHeight(), pixels);
  }
}
