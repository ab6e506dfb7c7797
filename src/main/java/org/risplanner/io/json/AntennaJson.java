package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.risplanner.io.files.Json;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Radio;
import org.risplanner.plan.field.AntennaFields;
import org.risplanner.plan.field.HornFields;
import org.risplanner.plan.field.NumericField;

/** An antenna's pattern and direction, to and from JSON. */
final class AntennaJson {
  private static final String PATTERN = "pattern";

  /** The keys that a user's or a cluster's antenna adds, after these. */
  static String[] keys(String... own) {
    return Stream.concat(
            Stream.concat(Stream.of(own), Stream.of(PATTERN)),
            AntennaFields.ALL.stream().map(NumericField::key))
        .toArray(String[]::new);
  }

  private AntennaJson() {}

  static Antenna read(JsonField owner) {
    return FieldJson.read(
        owner, AntennaFields.ALL, Antenna.ISOTROPIC.withPattern(pattern(owner.get(PATTERN))));
  }

  /** The gain of an antenna whose object gives none. */
  static double defaultGainDbi(JsonField owner) {
    return owner.get(PATTERN).present()
        ? pattern(owner.get(PATTERN)).nominalGainDbi()
        : Radio.DIPOLE_DBI;
  }

  /** The same, for an antenna as it is written. */
  static double defaultGainDbi(Antenna antenna) {
    return antenna.isIsotropic() ? Radio.DIPOLE_DBI : antenna.pattern().nominalGainDbi();
  }

  private static AntennaPattern pattern(JsonField field) {
    if (!field.node().isObject()) {
      if (field.node().asText().equalsIgnoreCase("horn")) {
        return AntennaPattern.Horn.TYPICAL;
      }
      return field.choice(AntennaPattern.Standard.ISOTROPIC);
    }
    if (!field.get("horizontalDb").present() && !field.get("verticalDb").present()) {
      FieldJson.checkKeys(field, HornFields.ALL);
      return FieldJson.read(field, HornFields.ALL, AntennaPattern.Horn.TYPICAL);
    }
    field.object("name", "gainDbi", "horizontalDb", "verticalDb");
    String name = field.get("name").text("");
    double gain = field.get("gainDbi").required().number(Limits.ANTENNA_GAIN);
    double[] horizontal = cut(field.get("horizontalDb"));
    double[] vertical = cut(field.get("verticalDb"));
    return field.build(() -> new AntennaPattern.Cuts(name, gain, horizontal, vertical));
  }

  private static double[] cut(JsonField field) {
    return field.numbers(Limits.WALL_LOSS, field.node().size(), "a list of attenuations");
  }

  static void write(Antenna antenna, ObjectNode owner) {
    FieldJson.write(antenna, AntennaFields.ALL, Antenna.ISOTROPIC, owner);
    if (antenna.pattern() instanceof AntennaPattern.Horn horn) {
      FieldJson.write(horn, HornFields.ALL, AntennaPattern.Horn.TYPICAL, owner.putObject(PATTERN));
    } else if (antenna.pattern() instanceof AntennaPattern.Cuts cuts) {
      ObjectNode json =
          owner.putObject(PATTERN).put("name", cuts.name()).put("gainDbi", cuts.nominalGainDbi());
      json.set("horizontalDb", Json.array(cuts.horizontalDb()));
      json.set("verticalDb", Json.array(cuts.verticalDb()));
    } else if (!antenna.isIsotropic()) {
      owner.put(PATTERN, antenna.pattern().key());
    }
  }
}
