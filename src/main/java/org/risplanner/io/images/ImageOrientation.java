package org.risplanner.io.images;

import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.png.PngMetadataReader;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Cameras store a picture as the sensor saw it, with a tag that says how to turn it. */
final class ImageOrientation {
  private ImageOrientation() {}

  /** The same image if it needs no turning, or if its tags cannot be read. */
  static BufferedImage upright(byte[] file, BufferedImage stored) {
    int orientation = orientation(file);
    if (orientation < 2 || orientation > 8) {
      return stored;
    }
    // Orientations 5 to 8 exchange rows and columns first.
    boolean exchanged = orientation > 4;
    boolean mirrored = List.of(2, 3, 6, 7).contains(orientation);
    boolean flipped = List.of(3, 4, 7, 8).contains(orientation);
    int width = exchanged ? stored.getHeight() : stored.getWidth();
    int height = exchanged ? stored.getWidth() : stored.getHeight();
    BufferedImage upright = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        upright.setRGB(
            mirrored ? width - 1 - x : x,
            flipped ? height - 1 - y : y,
            stored.getRGB(exchanged ? y : x, exchanged ? x : y));
      }
    }
    return upright;
  }

  private static int orientation(byte[] file) {
    try {
      return Optional.ofNullable(
              (file[0] == (byte) 0xFF
                      ? JpegMetadataReader.readMetadata(
                          new ByteArrayInputStream(file), List.of(new ExifReader()))
                      : PngMetadataReader.readMetadata(new ByteArrayInputStream(file)))
                  .getFirstDirectoryOfType(ExifIFD0Directory.class))
          .map(tags -> tags.getInteger(ExifIFD0Directory.TAG_ORIENTATION))
          .orElse(1);
    } catch (IOException | ImageProcessingException | RuntimeException unreadable) {
      return 1;
    }
  }
}
