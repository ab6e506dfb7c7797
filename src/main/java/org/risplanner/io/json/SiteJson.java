package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.files.Json;
import org.risplanner.io.images.FloorPlanImages;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.MapOrigin;
import org.risplanner.plan.Material;
import org.risplanner.plan.Opening;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;
import org.risplanner.plan.field.OpeningFields;
import org.risplanner.plan.field.WallFields;

/** Walls and the floor plan, to and from JSON. */
final class SiteJson {
  private SiteJson() {}

  /** Counts them first, so that too many are refused without being read. */
  static List<Wall> walls(JsonField list) {
    Limits.checkWallCount(list.node().size());
    return list.list(SiteJson::wall);
  }

  private static Wall wall(JsonField field) {
    FieldJson.checkKeys(field, WallFields.ALL, "from", "to", "material", "mountable", "openings");
    RadioMaterial material = material(field);
    Vec3 from = onFloor(field.get("from"));
    Vec3 to = onFloor(field.get("to"));

    boolean mountable = field.get("mountable").flag(true);
    Wall wall =
        FieldJson.read(field, WallFields.ALL, field.build(() -> Wall.of(from, to, material)))
            .withMountable(mountable);
    List<Opening> openings = field.get("openings").list(SiteJson::opening);
    return field.build(() -> wall.withOpenings(openings));
  }

  private static Opening opening(JsonField field) {
    FieldJson.checkKeys(field, OpeningFields.ALL, "kind", "material", "open");
    field.get(OpeningFields.OFFSET.key()).required();
    Opening usual =
        Opening.of(field.get("kind").choice(Opening.Kind.DOOR))
            .withOpen(field.get("open").flag(false));
    return FieldJson.read(
        field,
        OpeningFields.ALL,
        field.get("material").present() ? usual.withMaterial(material(field)) : usual);
  }

  static void write(Wall wall, ObjectNode json) {
    json.set("from", Json.array(wall.from().x(), wall.from().y()));
    json.set("to", Json.array(wall.to().x(), wall.to().y()));
    write(wall.radioMaterial(), json);
    FieldJson.write(
        wall, WallFields.ALL, Wall.of(wall.from(), wall.to(), wall.radioMaterial()), json);
    FieldJson.put(json, "mountable", wall.mountable(), true);
    for (Opening opening : wall.openings()) {
      ObjectNode entry =
          json.withArrayProperty("openings").addObject().put("kind", opening.kind().key());
      write(opening.material(), entry);
      FieldJson.write(opening, OpeningFields.ALL, opening, entry);
      FieldJson.put(entry, "open", opening.open(), false);
    }
  }

  /** The material of a wall, a floor or a ceiling: a name, or two numbers. */
  static RadioMaterial material(JsonField owner) {
    JsonField field = owner.get("material");
    if (field.node().isObject()) {
      field.object("permittivity", "conductivity");
      return RadioMaterial.custom(
          field.get("permittivity").required().number(Limits.PERMITTIVITY),
          field.get("conductivity").number(Limits.CONDUCTIVITY, 0));
    }
    if (field.present() && !field.node().isTextual()) {
      throw field.refusal("a name in quotes, or a permittivity and a conductivity in { }");
    }
    try {
      return RadioMaterial.named(field.text(Material.CONCRETE.key()));
    } catch (InputException unknown) {
      // The same refusal, with the field's place in the file and a long name cut short.
      return field.choice(
          RadioMaterial.table().toArray(RadioMaterial[]::new), Material.CONCRETE.radioMaterial());
    }
  }

  static void write(RadioMaterial material, ObjectNode json) {
    if (material.isCustom()) {
      RadioMaterial.Band band = material.bands().get(0);
      json.putObject("material").put("permittivity", band.a()).put("conductivity", band.c());
    } else {
      json.put("material", material.key());
    }
  }

  static @Nullable FloorPlan floorPlan(JsonField field) {
    if (!field.object("origin", "width", "image").present()) {
      return null;
    }
    JsonField image = field.get("image").required();
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(image.text("").replaceAll("^data:[^,]*,|\\s", ""));
    } catch (IllegalArgumentException notBase64) {
      throw image.refusal("a PNG or JPEG file in Base64");
    }
    return new FloorPlan(
        image.build(() -> FloorPlanImages.embedded(bytes)),
        onFloor(field.get("origin")),
        field.get("width").required().number(Limits.FLOOR_WIDTH));
  }

  static void write(FloorPlan floorPlan, ObjectNode json) {
    json.set("origin", Json.array(floorPlan.origin().x(), floorPlan.origin().y()));
    json.put("width", floorPlan.width())
        .put("image", Base64.getEncoder().encodeToString(floorPlan.picture().bytes()));
  }

  private static Vec3 onFloor(JsonField field) {
    double[] xy = field.numbers(Limits.COORDINATE, 2, "[x, y]");
    return new Vec3(xy[0], xy[1], 0);
  }

  static @Nullable MapOrigin mapOrigin(JsonField field) {
    return field.object("latitudeDeg", "longitudeDeg").present()
        ? new MapOrigin(
            field.get("latitudeDeg").required().number(MapOrigin.LATITUDE),
            field.get("longitudeDeg").required().number(MapOrigin.LONGITUDE))
        : null;
  }

  static void writeMapOrigin(MapOrigin origin, ObjectNode json) {
    json.put("latitudeDeg", origin.latitudeDeg()).put("longitudeDeg", origin.longitudeDeg());
  }
}
