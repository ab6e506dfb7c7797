package org.risplanner.plan;

import java.util.Locale;

/**
 * What a wall is made of, after ITU-R P.2040: permittivity a, and conductivity c·fᵈ with f in GHz.
 */
public enum Material implements Keyed {
  CONCRETE(5.24, 0.0462, 0.7822, 1, 100, 0.2),
  BRICK(3.91, 0.0238, 0.16, 1, 40, 0.12),
  PLASTERBOARD(2.73, 0.0085, 0.9395, 1, 100, 0.025),
  WOOD(1.99, 0.0047, 1.0718, 0.001, 100, 0.04),
  GLASS(6.31, 0.0036, 1.3394, 0.1, 100, 0.006),
  METAL(1, 1e7, 0, 1, 100, 0.002);

  private final double permittivity;
  private final double factor;
  private final double exponent;
  private final double lowestGhz;
  private final double highestGhz;
  private final double usualThickness;

  Material(
      double permittivity,
      double factor,
      double exponent,
      double lowestGhz,
      double highestGhz,
      double usualThickness) {
    this.permittivity = permittivity;
    this.factor = factor;
    this.exponent = exponent;
    this.lowestGhz = lowestGhz;
    this.highestGhz = highestGhz;
    this.usualThickness = usualThickness;
  }

  /** The real part, relative to a vacuum. */
  public double permittivity() {
    return permittivity;
  }

  /** In S/m. */
  public double conductivity(double frequencyHz) {
    return factor * Math.pow(frequencyHz / 1e9, exponent);
  }

  /** Where the figures hold. */
  public Range validGhz() {
    return Range.of(lowestGhz, highestGhz, "GHz");
  }

  /** In metres. */
  public double usualThickness() {
    return usualThickness;
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
