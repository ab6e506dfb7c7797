package org.risplanner.plan;

import java.util.Arrays;
import java.util.Locale;

/** The six commonest wall materials. {@link RadioMaterial} has these and all the others. */
public enum Material implements Keyed {
  CONCRETE,
  BRICK,
  PLASTERBOARD,
  WOOD,
  GLASS,
  METAL;

  /** The one of the six that is most like a material. */
  static Material nearest(RadioMaterial material) {
    return switch (material.key()) {
      case "studWall", "ceilingBoard" -> PLASTERBOARD;
      case "chipboard", "plywood", "floorboard" -> WOOD;
      default ->
          Arrays.stream(values())
              .filter(each -> each.key().equals(material.key()))
              .findFirst()
              .orElse(CONCRETE);
    };
  }

  public RadioMaterial radioMaterial() {
    return RadioMaterial.named(key());
  }

  /** The real part, relative to a vacuum. */
  public double permittivity() {
    return radioMaterial().bands().get(0).a();
  }

  /** In S/m. */
  public double conductivity(double frequencyHz) {
    return radioMaterial().under(Model.SITE).conductivity(frequencyHz);
  }

  /** Where the figures hold. */
  public Range validGhz() {
    return radioMaterial().bands().get(0).validGhz();
  }

  /** In metres. */
  public double usualThickness() {
    return radioMaterial().defaultThickness();
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
