package org.risplanner.report.drawing;

import org.risplanner.plan.Material;
import org.risplanner.plan.Wall;

/** The colour of each material, the same in the window and in figures. */
public final class MaterialColours {
  private MaterialColours() {}

  /**
   * That of the common material most like the wall's. Materials given by numbers share their own.
   */
  public static int rgb(Wall wall) {
    return wall.radioMaterial().isCustom() ? 0x9c8ac4 : rgb(wall.material());
  }

  static int rgb(Material material) {
    return switch (material) {
      case CONCRETE -> 0x9aa0a6;
      case BRICK -> 0xc1694f;
      case PLASTERBOARD -> 0xe3d5b8;
      case WOOD -> 0xb98a4e;
      case GLASS -> 0x7cc4e8;
      case METAL -> 0x5b6b82;
    };
  }
}
