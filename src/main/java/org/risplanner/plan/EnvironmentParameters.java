package org.risplanner.plan;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/** The parameters that only the multipath model has. */
final class EnvironmentParameters {
  private EnvironmentParameters() {}

  static void addTo(List<Parameter> all, Plan plan) {
    ParameterGroup<Environment> settings =
        new ParameterGroup<>(all, "propagation.", "", Plan::environment, Plan::withEnvironment);
    settings.add(
        "clutterDbPerMetre",
        "Clutter loss",
        Limits.CLUTTER,
        Environment::clutterDbPerMetre,
        Environment::withClutterDbPerMetre);
    settings.add(
        "reflections",
        "Most reflections in a path",
        Limits.REFLECTIONS,
        old -> old.reflections().orElse((int) Limits.REFLECTIONS.max()),
        (old, most) -> old.withReflections(OptionalInt.of(most.intValue())));
    if (plan.environment().ceiling() != null) {
      new ParameterGroup<>(all, "ceiling.", "Ceiling: ", Plan::environment, Plan::withEnvironment)
          .add(
              "height",
              "height",
              Limits.WALL_SIZE,
              old -> Objects.requireNonNull(old.ceiling()).height(),
              (old, height) ->
                  old.withCeiling(Objects.requireNonNull(old.ceiling()).withHeight(height)));
    }
  }
}
