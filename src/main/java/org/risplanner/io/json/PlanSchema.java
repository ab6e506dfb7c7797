package org.risplanner.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Control;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Environment;
import org.risplanner.plan.FirstPrecoder;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Method;
import org.risplanner.plan.Model;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Opening;
import org.risplanner.plan.PaperSize;
import org.risplanner.plan.Prices;
import org.risplanner.plan.Radio;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Range;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Sampling;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.plan.field.AmplitudeFields;
import org.risplanner.plan.field.AntennaFields;
import org.risplanner.plan.field.BaseStationFields;
import org.risplanner.plan.field.ClusterFields;
import org.risplanner.plan.field.HornFields;
import org.risplanner.plan.field.NumericField;
import org.risplanner.plan.field.NumericField.Trait;
import org.risplanner.plan.field.OpeningFields;
import org.risplanner.plan.field.PricesFields;
import org.risplanner.plan.field.PropagationFields;
import org.risplanner.plan.field.RadioFields;
import org.risplanner.plan.field.RequirementFields;
import org.risplanner.plan.field.RulesFields;
import org.risplanner.plan.field.SamplingFields;
import org.risplanner.plan.field.SlabFields;
import org.risplanner.plan.field.SolverFields;
import org.risplanner.plan.field.SurfaceFields;
import org.risplanner.plan.field.UserFields;
import org.risplanner.plan.field.WallFields;
import org.risplanner.plan.field.ZoneFields;

/** The JSON Schema of plan files, as docs/plan.schema.json holds it. */
public final class PlanSchema {
  private final JsonNode root;

  private PlanSchema() {
    try (InputStream outline =
        Objects.requireNonNull(PlanSchema.class.getResourceAsStream("schema-outline.json"))) {
      root = Json.parse(new String(outline.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static String print() {
    PlanSchema schema = new PlanSchema();
    schema.addFields();
    schema.addChoices();
    return Json.print(schema.root);
  }

  private void addFields() {
    List<RadioMaterial> materials = RadioMaterial.table();
    add("", RadioFields.ALL, List.of(Radio.DEFAULT));
    add("", SamplingFields.ALL, List.of(Sampling.DEFAULT));
    add(
        "/properties/solver",
        SolverFields.ALL,
        Stream.of(Method.values()).map(SolverSettings::of).toList());
    add(
        "/properties/floor",
        SlabFields.FLOOR,
        materials.stream().map(each -> LevelSlab.of(0, each)).toList());
    add(
        "/properties/ceiling",
        SlabFields.ALL,
        materials.stream().map(each -> LevelSlab.of(Wall.USUAL_HEIGHT, each)).toList());
    add("/properties/propagation", PropagationFields.ALL, List.of(Environment.DEFAULT));
    add("/properties/advisor", RulesFields.ALL, List.of(Rules.USUAL));
    add("/$defs/baseStation", BaseStationFields.ALL, List.of(BaseStation.DEFAULT));
    add(
        "/$defs/surface",
        SurfaceFields.ALL,
        List.of(Surface.at(Vec3.ZERO, PlanReader.DEFAULT_SIDE * PlanReader.DEFAULT_SIDE)));
    add(
        "/$defs/surface/properties/element",
        AmplitudeFields.ALL,
        List.of(ElementResponse.PhaseDependentAmplitude.TYPICAL));
    add(
        "/$defs/opening",
        OpeningFields.ALL,
        Stream.of(Opening.Kind.values()).map(Opening::of).toList());
    add("/properties/prices", PricesFields.ALL, List.of(Prices.NONE));
    add("/$defs/user", UserFields.ALL, List.of(User.at(Vec3.ZERO)));
    add("/$defs/zone", ZoneFields.ALL, List.of(ZoneJson.USUAL));
    add("/$defs/zone", RequirementFields.ALL, List.of(Requirement.DEFAULT, Requirement.ofRate(1)));
    add("/$defs/zone", AntennaFields.ALL, List.of(Antenna.ISOTROPIC));
    add("/$defs/cluster", ClusterFields.ALL, List.of(Cluster.DEFAULT));
    add("/$defs/user", AntennaFields.ALL, List.of(Antenna.ISOTROPIC));
    add("/$defs/cluster", AntennaFields.ALL, List.of(Antenna.ISOTROPIC));
    add("/$defs/pattern/oneOf/1", HornFields.ALL, List.of(AntennaPattern.Horn.TYPICAL));
    add(
        "/$defs/wall",
        WallFields.ALL,
        materials.stream().map(each -> Wall.of(Vec3.ZERO, new Vec3(1, 0, 0), each)).toList());
  }

  private void addChoices() {
    choices("/properties/model", Model.values());
    choices("/$defs/opening/properties/kind", Opening.Kind.values());
    choices("/properties/links", LinkSet.values());
    choices("/$defs/pattern/oneOf/0", AntennaPattern.Standard.values());
    choices("/properties/solver/properties/method", Method.values());
    choices("/properties/solver/properties/firstPrecoder", FirstPrecoder.values());
    choices("/properties/solver/properties/objective", Objective.values());
    choices("/properties/solver/properties/control", Control.values());
    choices("/properties/solver/properties/cooperation", Cooperation.values());
    choices("/properties/solver/properties/throughput", Throughput.values());
    choices("/properties/advisor/properties/fixing", Fixing.values());
    choices("/properties/report/properties/paper", PaperSize.values());
    choices("/properties/lesson/properties/answer/properties/objective", Objective.values());
    choices("/$defs/material/oneOf/0", RadioMaterial.table().toArray(Keyed[]::new));
  }

  private void choices(String pointer, Keyed[] choices) {
    Stream.of(choices).map(Keyed::key).forEach(((ArrayNode) root.at(pointer + "/enum"))::add);
  }

  /**
   * A field has a default in the schema only if all the records that a reader may start from agree
   * on it.
   */
  private <T> void add(String pointer, List<NumericField<T>> fields, List<T> defaults) {
    for (NumericField<T> field : fields) {
      ObjectNode property = ((ObjectNode) root.at(pointer + "/properties")).putObject(field.key());
      Range range = field.range();
      property
          .put("title", field.label() + (range.unit().isEmpty() ? "" : " (" + range.unit() + ")"))
          .put("description", field.help());
      ObjectNode number =
          field.is(Trait.MAY_BE_INFINITE)
              ? property
                  .putArray("oneOf")
                  .add(Json.object().put("const", FieldJson.INFINITE))
                  .addObject()
              : property;
      number
          .put("type", range.whole() ? "integer" : "number")
          .put("minimum", range.min())
          .put("maximum", range.max());
      double first = field.get(defaults.get(0));
      if (range.contains(first)
          && defaults.stream()
              .allMatch(each -> field.get(each) == first && !field.unset().test(each))) {
        property.put("default", first);
      }
    }
  }
}
