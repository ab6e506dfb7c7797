package org.risplanner.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * What a wall, a floor or a ceiling is made of: a row of the table in ITU-R P.2040, a stud wall, or
 * a permittivity and conductivity that the user gives.
 *
 * @param bands the formulas, of which the one nearest to a frequency is used
 * @param defaultThickness in metres
 * @param boardThickness in metres, of each of two boards with air between them; 0 for a solid slab
 */
public record RadioMaterial(
    String key, List<Band> bands, double defaultThickness, double boardThickness) implements Keyed {

  /** Permittivity a·fᵇ and conductivity c·fᵈ in S/m, with f in GHz. */
  public record Band(double a, double b, double c, double d, Range validGhz) {}

  /** The key of every material that the user gives by its numbers. */
  public static final String CUSTOM = "custom";

  /** Deep enough that nothing comes back from below. */
  private static final double GROUND_DEPTH = 1000;

  private static final Band PLASTER = band(2.73, 0, 0.0085, 0.9395, 1, 100);

  private static final List<RadioMaterial> TABLE =
      List.of(
          solid("concrete", 0.2, band(5.24, 0, 0.0462, 0.7822, 1, 100)),
          solid("brick", 0.12, band(3.91, 0, 0.0238, 0.16, 1, 40)),
          solid("plasterboard", 0.025, PLASTER),
          new RadioMaterial("studWall", List.of(PLASTER), 0.1, 0.0125),
          solid("wood", 0.04, band(1.99, 0, 0.0047, 1.0718, 0.001, 100)),
          solid(
              "glass",
              0.006,
              band(6.31, 0, 0.0036, 1.3394, 0.1, 100),
              band(5.79, 0, 0.0004, 1.658, 220, 450)),
          solid("metal", 0.002, band(1, 0, 1e7, 0, 1, 100)),
          solid(
              "ceilingBoard",
              0.015,
              band(1.48, 0, 0.0011, 1.075, 1, 100),
              band(1.52, 0, 0.0029, 1.029, 220, 450)),
          solid("chipboard", 0.018, band(2.58, 0, 0.0217, 0.78, 1, 100)),
          solid("plywood", 0.018, band(2.71, 0, 0.33, 0, 1, 40)),
          solid("marble", 0.03, band(7.074, 0, 0.0055, 0.9262, 1, 60)),
          solid("floorboard", 0.02, band(3.66, 0, 0.0044, 1.3515, 50, 100)),
          solid("veryDryGround", GROUND_DEPTH, band(3, 0, 0.00015, 2.52, 1, 10)),
          solid("mediumDryGround", GROUND_DEPTH, band(15, -0.1, 0.035, 1.63, 1, 10)),
          solid("wetGround", GROUND_DEPTH, band(30, -0.4, 0.15, 1.3, 1, 10)));

  public RadioMaterial {
    bands = List.copyOf(bands);
    Range.counting(1, 100).check("The number of a material's bands", bands.size());
  }

  private static RadioMaterial solid(String key, double defaultThickness, Band... bands) {
    return new RadioMaterial(key, List.of(bands), defaultThickness, 0);
  }

  private static Band band(
      double a, double b, double c, double d, double lowestGhz, double highestGhz) {
    return new Band(a, b, c, d, Range.of(lowestGhz, highestGhz, "GHz"));
  }

  /** Every material that has a name. */
  public static List<RadioMaterial> table() {
    return TABLE;
  }

  /** By its key, in any letter case and with or without spaces between its words. */
  public static RadioMaterial named(String name) {
    for (RadioMaterial material : TABLE) {
      if (material.key.equals(name)) {
        return material;
      }
    }
    String key = name.replaceAll("[\\s_-]", "");
    return TABLE.stream()
        .filter(material -> material.key.equalsIgnoreCase(key))
        .findFirst()
        .orElseGet(() -> Keyed.parse("material", name, TABLE.toArray(RadioMaterial[]::new)));
  }

  /** The same at every frequency. The conductivity is in S/m. */
  public static RadioMaterial custom(double permittivity, double conductivity) {
    return solid(
        CUSTOM,
        0.2,
        band(
            Limits.PERMITTIVITY.check("permittivity", permittivity),
            0,
            Limits.CONDUCTIVITY.check("conductivity", conductivity) + 0.0,
            0,
            Limits.FREQUENCY.min() / 1e9,
            Limits.FREQUENCY.max() / 1e9));
  }

  public boolean isCustom() {
    return key.equals(CUSTOM);
  }

  /** Whether it is a kind of soil, and so no material for a wall or a ceiling. */
  public boolean isGround() {
    return defaultThickness == GROUND_DEPTH;
  }

  /**
   * The thickness of a slab that changes to it: another material from the table brings its default.
   */
  double thicknessAfter(RadioMaterial old, double thickness) {
    return equals(old) || isCustom() ? thickness : defaultThickness;
  }

  /** The key as words, for example "stud wall". */
  public String label() {
    return key.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** The real part, relative to a vacuum. */
  public double permittivity(double frequencyHz) {
    Band band = bandAt(frequencyHz);
    return Math.max(1, band.a() * Math.pow(frequencyHz / 1e9, band.b()));
  }

  /** In S/m. */
  public double conductivity(double frequencyHz) {
    Band band = bandAt(frequencyHz);
    return band.c() * Math.pow(frequencyHz / 1e9, band.d());
  }

  /** The band that holds a frequency, or else the nearest. */
  public Band bandAt(double frequencyHz) {
    double gigahertz = frequencyHz / 1e9;
    return Collections.min(
        bands,
        Comparator.comparingDouble(
            band ->
                Math.max(band.validGhz().min() / gigahertz, gigahertz / band.validGhz().max())));
  }

  /** The site model knows only a material's first band, so that stored plans keep their numbers. */
  public RadioMaterial under(Model model) {
    return model == Model.SITE && bands.size() > 1
        ? new RadioMaterial(key, bands.subList(0, 1), defaultThickness, boardThickness)
        : this;
  }
}
