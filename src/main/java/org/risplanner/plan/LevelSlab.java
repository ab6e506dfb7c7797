package org.risplanner.plan;

import org.risplanner.plan.field.SlabFields;

/**
 * A floor, open ground or a ceiling. It is level and has no edge.
 *
 * @param height in metres, of the face that reflects; 0 for a floor
 */
public record LevelSlab(double height, RadioMaterial material, double thickness) {

  public LevelSlab {
    if (height != 0) {
      SlabFields.HEIGHT.check(height);
    }
    SlabFields.THICKNESS.check(thickness);
  }

  /** Of the material's default thickness. */
  public static LevelSlab of(double height, RadioMaterial material) {
    return new LevelSlab(height, material, material.defaultThickness());
  }

  public LevelSlab withHeight(double value) {
    return new LevelSlab(value, material, thickness);
  }

  /** Another material from the table brings its default thickness. */
  public LevelSlab withMaterial(RadioMaterial value) {
    return new LevelSlab(height, value, value.thicknessAfter(material, thickness));
  }

  public LevelSlab withThickness(double value) {
    return new LevelSlab(height, material, value);
  }
}
