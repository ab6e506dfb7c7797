package org.risplanner.io.building;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;

/** Guesses a material from the name of a wall type or a layer. */
public final class MaterialNames {
  private record Rule(String material, NameWords words) {
    Rule(String material, String... words) {
      this(material, new NameWords(words));
    }
  }

  /**
   * The first that fits is taken: what a wall's face is made of comes before its frame, and a
   * material before the things that are usually made of it.
   */
  private static final List<Rule> RULES =
      List.of(
          new Rule("glass", "glass(?! (wool|fib))|glas|glas(wand|wände|tür)*|glaz*|mirrors?|verre"),
          new Rule("marble", "marble|(lime|sand)?stone(work|walls?)?|granite|naturstein*"),
          new Rule("concrete", "concrete masonry"),
          new Rule(
              "brick", "brick*|masonry|*ziegel*|*mauerwerk*|kalksandstein*|briques?|ladrillos?"),
          new Rule("concrete", "concrete*|conc|cinder*|cmu|*b[eé]ton*|hormig*"),
          new Rule("plywood", "plywood"),
          new Rule("chipboard", "chipboard"),
          new Rule(
              "studWall",
              "(metal|steel|wood|timber)?stud(s|work|walls?)?|dry(walls?|lining)?|plaster ?boards?",
              "gyp|gyps*|gwb|sheetrock|trockenbau*|gipskarton*|*st(ä|ae)nder*"),
          new Rule("metal", "metal(s|lic)?|metall*|steel*|alumin*|stahl*"),
          new Rule("wood", "(hard|soft)?wood(en|work)?|timber|holz*"),
          new Rule("metal", "elevators?|lifts?|liftshafts?|rack(s|ing)?"),
          new Rule("glass", "windows?"),
          new Rule("studWall", "plaster(ed)?|partition*|fire wall"),
          new Rule("wood", "doors?|(book)?shel(f|ves|ving)|cubicles?"));

  private static final NameWords TAKES_NO_PANEL =
      new NameWords("doors?|windows?|(book)?shel(f|ves|ving)|rack(s|ing)?|cubicles?|cabl(es?|ing)");

  private MaterialNames() {}

  public static Optional<RadioMaterial> guess(String name) {

    return RULES.stream()
        .filter(rule -> rule.words.areIn(name))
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
        !TAKES_NO_PANEL.areIn(name));
  }
}
