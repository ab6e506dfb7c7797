package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;
import org.risplanner.plan.field.RequirementFields;
import org.risplanner.plan.field.ZoneFields;

/** A zone, to and from JSON. Its requirement's keys stand beside its own. */
final class ZoneJson {
  static final Zone USUAL = Zone.of("Zone", List.of(Vec3.ZERO), Requirement.DEFAULT);

  private ZoneJson() {}

  static Zone read(JsonField field) {
    FieldJson.checkKeys(
        field,
        Stream.concat(ZoneFields.ALL.stream(), RequirementFields.ALL.stream()).toList(),
        AntennaJson.keys("name", "outline", "excluded"));
    List<Vec3> outline =
        field
            .get("outline")
            .required()
            .list(
                corner -> {
                  double[] xy = corner.numbers(Limits.COORDINATE, 2, "[x, y]");
                  return new Vec3(xy[0], xy[1], 0);
                });
    String name = field.get("name").text(USUAL.name());
    Requirement kind =
        field.get("rateMbps").present()
            ? Requirement.ofRate(1)
            : field.get("levelDbm").present()
                ? Requirement.ofLevel(0)
                : field.get("uplinkMbps").present() ? Requirement.ofUplink(1) : Requirement.DEFAULT;
    Zone zone =
        FieldJson.read(
                field,
                ZoneFields.ALL,
                USUAL
                    .withAntenna(AntennaJson.read(field))
                    .withGainDbi(AntennaJson.defaultGainDbi(field)))
            .withRequirement(FieldJson.read(field, RequirementFields.ALL, kind))
            .withExcluded(field.get("excluded").flag(false));
    return field.build(() -> zone.withName(name).withOutline(outline));
  }

  static void write(Zone zone, ObjectNode json) {
    ArrayNode outline = json.put("name", zone.name()).putArray("outline");
    zone.outline().forEach(corner -> outline.add(Json.array(corner.x(), corner.y())));
    if (zone.excluded()) {
      json.put("excluded", true);
    }
    FieldJson.write(zone.requirement(), RequirementFields.ALL, Requirement.DEFAULT, json);
    FieldJson.write(
        zone, ZoneFields.ALL, USUAL.withGainDbi(AntennaJson.defaultGainDbi(zone.antenna())), json);
    AntennaJson.write(zone.antenna(), json);
  }
}
