package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.files.Json;
import org.risplanner.plan.Environment;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Limits;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;
import org.risplanner.plan.field.NumericField;
import org.risplanner.plan.field.PropagationFields;
import org.risplanner.plan.field.SlabFields;

/** The keys floor, ceiling and propagation, to and from JSON. */
final class EnvironmentJson {
  private EnvironmentJson() {}

  static Environment read(JsonField root) {
    JsonField tracing = root.get("propagation");
    FieldJson.checkKeys(tracing, PropagationFields.ALL, "diffraction", "extraLossDb", "streets");
    return FieldJson.read(tracing, PropagationFields.ALL, Environment.DEFAULT)
        .withDiffraction(tracing.get("diffraction").flag(true))
        .withExtraLossDb(extraLosses(tracing.get("extraLossDb")))
        .withStreets(tracing.get("streets").flag(false))
        .withFloor(slab(root.get("floor"), SlabFields.FLOOR, 0))
        .withCeiling(slab(root.get("ceiling"), SlabFields.ALL, Wall.USUAL_HEIGHT));
  }

  private static Map<String, Double> extraLosses(JsonField json) {
    List<String> keys =
        new ArrayList<>(RadioMaterial.table().stream().map(RadioMaterial::key).toList());
    keys.add(RadioMaterial.CUSTOM);
    json.object(keys.toArray(String[]::new));
    return keys.stream()
        .filter(key -> json.get(key).present())
        .collect(
            Collectors.toMap(
                key -> key, key -> json.get(key).number(Limits.LEVEL_CORRECTION) + 0.0));
  }

  private static @Nullable LevelSlab slab(
      JsonField json, List<NumericField<LevelSlab>> fields, double defaultHeight) {
    FieldJson.checkKeys(json, fields, "material");
    return json.present()
        ? FieldJson.read(json, fields, LevelSlab.of(defaultHeight, SiteJson.material(json)))
        : null;
  }

  static void write(Environment environment, ObjectNode root) {
    write("floor", environment.floor(), SlabFields.FLOOR, root);
    write("ceiling", environment.ceiling(), SlabFields.ALL, root);
    ObjectNode tracing = Json.object();
    FieldJson.write(environment, PropagationFields.ALL, Environment.DEFAULT, tracing);
    FieldJson.put(tracing, "diffraction", environment.diffraction(), true);
    environment
        .extraLossDb()
        .forEach((material, loss) -> tracing.withObjectProperty("extraLossDb").put(material, loss));
    FieldJson.put(tracing, "streets", environment.streets(), false);
    if (!tracing.isEmpty()) {
      root.set("propagation", tracing);
    }
  }

  private static void write(
      String key, @Nullable LevelSlab slab, List<NumericField<LevelSlab>> fields, ObjectNode root) {
    if (slab != null) {
      ObjectNode json = root.putObject(key);
      SiteJson.write(slab.material(), json);
      FieldJson.write(slab, fields, LevelSlab.of(slab.height(), slab.material()), json);
    }
  }
}
