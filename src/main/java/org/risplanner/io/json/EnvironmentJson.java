package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.Environment;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Limits;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;

/** The keys floor, ceiling and propagation, to and from JSON. */
final class EnvironmentJson {
  private EnvironmentJson() {}

  static Environment read(JsonField root) {
    JsonField floor = root.get("floor").object("material", "thickness");
    JsonField ceiling = root.get("ceiling").object("height", "material", "thickness");
    JsonField tracing =
        root.get("propagation").object("reflections", "diffraction", "clutterDbPerMetre");
    JsonField reflections = tracing.get("reflections");
    return new Environment(
        slab(floor, 0),
        slab(ceiling, ceiling.get("height").number(Limits.WALL_SIZE, Wall.USUAL_HEIGHT)),
        reflections.present()
            ? OptionalInt.of(reflections.count(Limits.REFLECTIONS, 0))
            : OptionalInt.empty(),
        !tracing.get("diffraction").present() || tracing.get("diffraction").flag(),
        tracing.get("clutterDbPerMetre").number(Limits.CLUTTER, 0));
  }

  private static @Nullable LevelSlab slab(JsonField field, double height) {
    if (!field.present()) {
      return null;
    }
    RadioMaterial material = SiteJson.material(field);
    return new LevelSlab(
        height,
        material,
        field.get("thickness").number(Limits.WALL_SIZE, material.usualThickness()));
  }

  static void write(Environment environment, ObjectNode root) {
    LevelSlab floor = environment.floor();
    if (floor != null) {
      SiteJson.write(floor.material(), floor.thickness(), root.putObject("floor"));
    }
    LevelSlab ceiling = environment.ceiling();
    if (ceiling != null) {
      SiteJson.write(
          ceiling.material(),
          ceiling.thickness(),
          root.putObject("ceiling").put("height", ceiling.height()));
    }
    environment
        .reflections()
        .ifPresent(most -> root.withObjectProperty("propagation").put("reflections", most));
    if (!environment.diffraction()) {
      root.withObjectProperty("propagation").put("diffraction", false);
    }
    if (environment.clutterDbPerMetre() > 0) {
      root.withObjectProperty("propagation")
          .put("clutterDbPerMetre", environment.clutterDbPerMetre());
    }
  }
}
