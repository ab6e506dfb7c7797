package org.risplanner.io.building;

import java.util.Locale;
import org.risplanner.plan.Keyed;

/** What the lines on a drawing's layer become. */
public enum LayerRole implements Keyed {
  WALLS,
  /** Windows where they fill a gap in a wall, and otherwise glass walls. */
  GLASS,
  /** Doors where a door's swing or the layer's name says so, and otherwise windows. */
  DOORS,
  /** Only a part of the floor plan's picture. */
  PICTURE,
  HIDDEN;

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
