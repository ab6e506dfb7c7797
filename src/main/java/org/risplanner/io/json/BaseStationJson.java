package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Limits;
import org.risplanner.plan.field.BaseStationFields;

/**
 * Base stations to and from JSON: the first under {@code baseStation}, and the rest under {@code
 * otherBaseStations}.
 */
final class BaseStationJson {
  static final String FIRST = "baseStation";
  static final String OTHERS = "otherBaseStations";

  private BaseStationJson() {}

  static BaseStation read(JsonField field) {
    FieldJson.checkKeys(field, BaseStationFields.ALL, "name", "position", "pattern", "enabled");
    BaseStation usual = BaseStation.DEFAULT.withAntenna(AntennaJson.read(field));
    BaseStation station =
        FieldJson.read(
                field, BaseStationFields.ALL, usual.withGainDbi(AntennaJson.defaultGainDbi(field)))
            .withPosition(field.get("position").point(usual.position()))
            .withEnabled(field.get("enabled").flag(true));
    String name = field.get("name").text("");
    return field.build(() -> station.withName(name));
  }

  /** Counts them first, so that too many are refused without being read. Each needs a position. */
  static List<BaseStation> others(JsonField list) {
    Limits.BASE_STATIONS.check(
        "The number of base stations", list.node().isArray() ? 1 + list.node().size() : 1);
    return list.list(field -> read(field).withPosition(field.get("position").point()));
  }

  static void write(BaseStation first, List<BaseStation> others, ObjectNode owner) {
    write(first, owner.putObject(FIRST));
    FieldJson.putList(owner, OTHERS, others, BaseStationJson::write);
  }

  private static void write(BaseStation station, ObjectNode json) {
    if (!station.name().isEmpty()) {
      json.put("name", station.name());
    }
    json.set("position", PlanWriter.point(station.position()));
    FieldJson.write(
        station,
        BaseStationFields.ALL,
        BaseStation.DEFAULT.withGainDbi(AntennaJson.defaultGainDbi(station.antenna())),
        json);
    AntennaJson.write(station.antenna(), json);
    FieldJson.put(json, "enabled", station.enabled(), true);
  }
}
