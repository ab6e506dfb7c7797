package org.risplanner.io.building;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;

/** Guesses a material from the name of a wall type or a layer. */
public final class MaterialNames {
  private record Rule(Pattern words, String material) {
    Rule(String words, String material) {
      this(Pattern.compile(words), material);
    }
  }

  /** The first that fits is taken. */
  private static final List<Rule> RULES =
      List.of(
          new Rule("metal|steel|elevator|\\blift|rack|alumin|stahl", "metal"),
          new Rule("glass|window|glaz|mirror", "glass"),
          new Rule("marble|stone|granite", "marble"),
          new Rule("brick|masonry|ziegel|mauerwerk|brique|ladrillo", "brick"),
          new Rule("concrete|cinder|\\bcmu|b[eé]ton|hormig", "concrete"),
          new Rule("plywood", "plywood"),
          new Rule("chipboard", "chipboard"),
          new Rule("dry|plaster|gyps|stud|partition|sheetrock|fire wall|trockenbau", "studWall"),
          new Rule("wood|timber|door|shel[fv]|cubicle|holz", "wood"));

  private static final Pattern TAKES_NO_PANEL =
      Pattern.compile("door|window|shel[fv]|rack|cubicle|cabl");

  private MaterialNames() {}

  public static Optional<RadioMaterial> guess(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace('_', ' ');
    return RULES.stream()
        .filter(rule -> rule.words.matcher(plain).find())
        .findFirst()
        .map(rule -> RadioMaterial.named(rule.material));
  }

  /**
   * A wall of a Wi-Fi planner's type, to be given its ends. Its loss holds at every angle, and its
   * name decides what it reflects like.
   *
   * @param thickness 0 if it is not known
   */
  public static Wall wallType(
      String name, OptionalDouble lossDb, double thickness, double height, ImportOptions options) {
    RadioMaterial material =
        guess(name)
            .orElseGet(
                () ->
                    options.material() == null && lossDb.orElse(Double.POSITIVE_INFINITY) < 6
                        ? RadioMaterial.named("studWall")
                        : options.materialOrConcrete());
    return new Wall(
        Vec3.ZERO,
        new Vec3(1, 0, 0),
        height,
        material,
        thickness >= Limits.WALL_SIZE.min() ? thickness : material.defaultThickness(),
        lossDb.stream()
            .map(loss -> Math.rint(100 * Math.max(0, Math.min(Limits.WALL_LOSS.max(), loss))) / 100)
            .findFirst(),
        !TAKES_NO_PANEL.matcher(name.toLowerCase(Locale.ROOT)).find());
  }
}
