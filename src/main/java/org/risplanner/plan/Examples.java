package org.risplanner.plan;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.risplanner.math.Vec3;

/** The built-in plans. */
public final class Examples {
  private static final Map<String, Plan> PLANS = new LinkedHashMap<>();

  static {
    PLANS.put("clinic", SiteExamples.clinic());
    PLANS.put("z-corridor", SiteExamples.practical(SiteExamples.zigzag()));
    PLANS.put("l-corridor", SiteExamples.practical(SiteExamples.corner()));
    PLANS.put("office", SiteExamples.office());
    PLANS.put("two-cells", SiteExamples.twoCells());
    PLANS.put("warehouse", SiteExamples.practical(SiteExamples.warehouse()));
    PLANS.put("street-corner", SiteExamples.street());
    PLANS.put("openris", SiteExamples.testRange());
    PLANS.put("two-surfaces", alongTheAxis("Two surfaces", 25, 1, 9));
    PLANS.put("one-surface", alongTheAxis("One surface of 60", 60, 1));
    PLANS.put("three-surfaces", alongTheAxis("Three surfaces", 20, 1, 5, 9));
    PLANS.put(
        "single-bounce",
        alongTheAxis("Single-bounce baseline", 30, 1, 9).withLinks(LinkSet.SINGLE_BOUNCE));
    PLANS.put(
        "strong-hops",
        alongTheAxis("Five surfaces with 45 dB extra per hop", 12, 1, 3, 5, 7, 9)
            .withRadio(radio -> radio.withInterSurfaceGainDb(45)));
    PLANS.put(
        "line-of-sight",
        alongTheAxis("One user in line of sight", 256, 1)
            .withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY))
            .withLayout(
                layout ->
                    layout.withUsers(List.of(User.at(new Vec3(8, 4, 0)))).withClusters(List.of())));
    PLANS.put("large-panels", alongTheAxis("Two panels of 32 × 32", 1024, 1, 9));
  }

  private Examples() {}

  /** The names of the built-in plans. */
  public static List<String> names() {
    return List.copyOf(PLANS.keySet());
  }

  /** A built-in plan, or an {@link InputException} that lists the names. */
  public static Plan named(String name) {
    Plan plan = PLANS.get(name);
    if (plan == null) {
      throw InputException.of(
          "There is no example \"%s\". Choose one of %s.", name, String.join(", ", names()));
    }
    return plan;
  }

  /** The article's set-up: 25 elements by the base station and 25 by the users. */
  public static Plan twoSurfaces() {
    return named("two-surfaces");
  }

  /** The article's base station and users, with equal surfaces 3 m above these points on x. */
  public static Plan alongTheAxis(String name, int elementsEach, double... xs) {
    List<Surface> surfaces =
        Arrays.stream(xs).mapToObj(x -> Surface.at(new Vec3(x, 0, 3), elementsEach)).toList();
    return Plan.of(
        name,
        new Layout(BaseStation.DEFAULT, surfaces, List.of(), List.of(Cluster.DEFAULT), List.of()));
  }

  /** The plan that the window opens with. */
  public static Plan first() {
    return named("clinic");
  }

  /** A site with a base station, one user and nothing else. */
  public static Plan emptySite() {
    return SiteExamples.empty();
  }
}
