package org.risplanner.plan;

import java.util.List;

/** Another way to equip the same site for the same users. */
public record Alternative(String name, BaseStation baseStation, List<Surface> surfaces) {
  public Alternative {
    surfaces = List.copyOf(surfaces);
    Range.counting(0, Limits.MOST_SURFACES).check("The number of surfaces", surfaces.size());
    if (name.isBlank()) {
      throw new InputException("An alternative needs a name.");
    }
  }

  /** A plan's present equipment. */
  public static Alternative of(String name, Plan plan) {
    return new Alternative(name, plan.layout().baseStation(), plan.layout().surfaces());
  }

  /** The plan with this alternative's base station and surfaces. */
  public Plan applyTo(Plan plan) {
    Plan other =
        plan.withLayout(layout -> layout.withBaseStation(baseStation).withSurfaces(surfaces));
    // Given phases were made for the plan's own equipment.
    return other.equals(plan) ? plan : other.withoutGivenPhases();
  }
}
