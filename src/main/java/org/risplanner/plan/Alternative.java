package org.risplanner.plan;

import java.util.List;

/** Another way to equip the same site for the same users. */
public record Alternative(
    String name,
    BaseStation baseStation,
    List<Surface> surfaces,
    List<BaseStation> otherBaseStations) {
  public Alternative {
    surfaces = List.copyOf(surfaces);
    otherBaseStations = List.copyOf(otherBaseStations);
    Range.counting(0, Limits.MOST_SURFACES).check("The number of surfaces", surfaces.size());
    Limits.BASE_STATIONS.check("The number of base stations", 1 + otherBaseStations.size());
    if (name.isBlank()) {
      throw new InputException("An alternative needs a name.");
    }
    if (!baseStation.enabled() && otherBaseStations.stream().noneMatch(BaseStation::enabled)) {
      throw new InputException("An alternative needs a base station that is switched on.");
    }
  }

  /** With one base station. */
  public Alternative(String name, BaseStation baseStation, List<Surface> surfaces) {
    this(name, baseStation, surfaces, List.of());
  }

  /** The first and then the others. */
  public List<BaseStation> baseStations() {
    return List.copyOf(Lists.inserted(otherBaseStations, 0, baseStation));
  }

  /** A plan's present equipment. */
  public static Alternative of(String name, Plan plan) {
    return new Alternative(
        name,
        plan.layout().baseStation(),
        plan.layout().surfaces(),
        plan.layout().otherBaseStations());
  }

  /** The plan with this alternative's base stations and surfaces. */
  public Plan applyTo(Plan plan) {
    Plan other =
        plan.withLayout(layout -> layout.withBaseStations(baseStations()).withSurfaces(surfaces));
    // Given phases were made for the plan's own equipment.
    return other.equals(plan) ? plan : other.withoutGivenPhases();
  }
}
