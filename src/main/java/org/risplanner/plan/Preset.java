package org.risplanner.plan;

import java.util.Arrays;
import java.util.Optional;

/** Panels that exist. Where a figure is not published, the ideal stands in for it. */
public enum Preset implements Keyed {
  /** Its loss is in its table of states. */
  OPEN_SOURCE_RIS("OpenSourceRIS", 16, 16, 0.020, 0.013, 1, 0, 5.15, 5.875),
  /** The loss is fitted to the project's outdoor measurements, and includes their set-up's. */
  OPEN_RIS("OpenRIS", 16, 16, 0.030, 0.030, 1, 8.1, 3.3, 3.7),
  /** Its bits and its loss are not known. */
  TILE_28("28 GHz tile", 32, 32, 0.0054, 0.0054, 0, 0, 26.5, 29.5);

  private final String key;
  private final int columns;
  private final int rows;
  private final double horizontal;
  private final double vertical;
  private final int bits;
  private final double lossDb;
  private final double lowestGhz;
  private final double highestGhz;

  /** Where only a centre frequency is published, the band is about 5 % either side of it. */
  Preset(
      String key,
      int columns,
      int rows,
      double horizontal,
      double vertical,
      int bits,
      double lossDb,
      double lowestGhz,
      double highestGhz) {
    this.key = key;
    this.columns = columns;
    this.rows = rows;
    this.horizontal = horizontal;
    this.vertical = vertical;
    this.bits = bits;
    this.lossDb = lossDb;
    this.lowestGhz = lowestGhz;
    this.highestGhz = highestGhz;
  }

  /** The preset with this surface's cells and pitch, whatever its loss. */
  public static Optional<Preset> of(Surface surface) {
    return Arrays.stream(values())
        .filter(
            preset ->
                surface.grid().equals(Grid.of(preset.columns, preset.rows))
                    && new Pitch(preset.horizontal, preset.vertical)
                        .equals(surface.hardware().pitch()))
        .findFirst();
  }

  @Override
  public String key() {
    return key;
  }

  /** The frequencies that the panel is made for. */
  public Range bandGhz() {
    return Range.of(lowestGhz, highestGhz, "GHz");
  }

  /** The surface with this panel's cells and hardware. */
  public Surface applyTo(Surface surface) {
    return surface
        .withGrid(Grid.of(columns, rows))
        .withHardware(
            new Hardware(
                new Pitch(horizontal, vertical),
                lossDb,
                bits,
                this == OPEN_SOURCE_RIS ? OpenSourceRisElement.table() : null));
  }
}
