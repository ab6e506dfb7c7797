package org.risplanner.plan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of a PNG or JPEG file, with its size in pixels. */
public final class Picture {
  private final byte[] bytes;
  private final int width;
  private final int height;
  private final int hash;

  public Picture(byte[] bytes, int width, int height) {
    this.bytes = bytes.clone();
    this.width = width;
    this.height = height;
    hash = Arrays.hashCode(bytes);
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Picture picture
        && hash == picture.hash
        && Arrays.equals(bytes, picture.bytes);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
