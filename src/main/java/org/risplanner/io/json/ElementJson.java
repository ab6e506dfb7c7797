package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.files.Json;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.ElementResponse.PhaseDependentAmplitude;
import org.risplanner.plan.ElementResponse.Sample;
import org.risplanner.plan.Range;
import org.risplanner.plan.field.AmplitudeFields;

/** A surface's key element, to and from JSON. */
final class ElementJson {
  private static final Range ANY = new Range(-1e15, 1e15, "", false);

  private ElementJson() {}

  static @Nullable ElementResponse read(JsonField field) {
    if (!field.get("states").present()) {
      FieldJson.checkKeys(field, AmplitudeFields.ALL, "states");
      return field.present()
          ? FieldJson.read(field, AmplitudeFields.ALL, PhaseDependentAmplitude.TYPICAL)
          : null;
    }
    List<List<Sample>> states =
        field.object("states").get("states").list(state -> state.list(ElementJson::sample));
    return field.build(() -> new ElementResponse.StateTable(states));
  }

  private static Sample sample(JsonField field) {
    double[] values = field.numbers(ANY, 3, "[frequency in Hz, amplitude in dB, phase in degrees]");
    return field.build(() -> new Sample(values[0], values[1], values[2]));
  }

  static void write(@Nullable ElementResponse element, ObjectNode surface) {
    if (element instanceof PhaseDependentAmplitude model) {
      FieldJson.write(
          model,
          AmplitudeFields.ALL,
          PhaseDependentAmplitude.TYPICAL,
          surface.putObject("element"));
    } else if (element instanceof ElementResponse.StateTable table) {
      ArrayNode states = surface.putObject("element").putArray("states");
      for (List<Sample> samples : table.states()) {
        ArrayNode state = states.addArray();
        for (Sample sample : samples) {
          state.add(Json.array(sample.frequencyHz(), sample.amplitudeDb(), sample.phaseDeg()));
        }
      }
    }
  }
}
