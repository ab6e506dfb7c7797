package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Optional;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Cover;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.NodeIds;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Prices;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Region;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Sampling;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.field.BaseStationFields;
import org.risplanner.plan.field.ClusterFields;
import org.risplanner.plan.field.PricesFields;
import org.risplanner.plan.field.RadioFields;
import org.risplanner.plan.field.SamplingFields;
import org.risplanner.plan.field.SolverFields;
import org.risplanner.plan.field.SurfaceFields;
import org.risplanner.plan.field.UserFields;

/** Turns a plan into JSON. The less common keys are left out when they have their defaults. */
public final class PlanWriter {
  public static final int FORMAT = 1;

  private PlanWriter() {}

  public static ObjectNode write(Plan plan) {
    ObjectNode root = Json.object();
    Radio radio = plan.radio();
    root.put("format", FORMAT)
        .put("name", plan.name())
        .put("model", plan.model().key())
        .put("links", plan.links().key());
    FieldJson.write(radio, RadioFields.ALL, Radio.DEFAULT, root);
    if (radio.bandwidthHz() > 0
        && Limits.NOISE_FIGURE.contains(radio.noiseFigureDb())
        && radio.withNoiseFigureDb(radio.noiseFigureDb()).equals(radio)) {
      root.put("noiseFigureDb", radio.noiseFigureDb());
    } else {
      root.put("noiseDbm", radio.noiseDbm());
    }
    FieldJson.write(plan.sampling(), SamplingFields.ALL, Sampling.DEFAULT, root);
    if (!plan.solver().equals(SolverSettings.DEFAULT)) {
      solver(plan.solver(), root.putObject("solver"));
    }
    Layout layout = plan.layout();
    baseStation(layout.baseStation(), root.putObject("baseStation"));
    ArrayNode surfaces = root.putArray("surfaces");
    layout.surfaces().forEach(surface -> surface(surface, surfaces.addObject()));
    layout.users().forEach(user -> user(user, root.withArrayProperty("users").addObject()));
    layout
        .clusters()
        .forEach(cluster -> cluster(cluster, root.withArrayProperty("clusters").addObject()));
    layout
        .walls()
        .forEach(wall -> SiteJson.write(wall, root.withArrayProperty("walls").addObject()));
    if (!layout.equals(layout.withIds(NodeIds.BY_PLACE))) {
      ObjectNode ids = root.putObject("ids");
      layout.ids().surfaces().forEach(ids.putArray("surfaces")::add);
      layout.ids().clusters().forEach(ids.putArray("clusters")::add);
      layout.ids().users().forEach(ids.putArray("users")::add);
    }
    EnvironmentJson.write(plan.environment(), root);
    attachments(plan.attachments(), root);
    return root;
  }

  private static void attachments(Attachments attachments, ObjectNode root) {
    if (!attachments.rules().equals(Rules.USUAL)) {
      AdviceJson.write(attachments.rules(), root.putObject("advisor"));
    }
    for (Alternative alternative : attachments.alternatives()) {
      ObjectNode json =
          root.withArrayProperty("alternatives").addObject().put("name", alternative.name());
      baseStation(alternative.baseStation(), json.putObject("baseStation"));
      ArrayNode surfaces = json.putArray("surfaces");
      alternative.surfaces().forEach(surface -> surface(surface, surfaces.addObject()));
    }
    if (!attachments.prices().equals(Prices.NONE)) {
      FieldJson.write(
          attachments.prices(), PricesFields.ALL, Prices.NONE, root.putObject("prices"));
    }
    if (!attachments.cover().equals(Cover.BLANK)) {
      AdviceJson.write(attachments.cover(), root.putObject("report"));
    }
    Optional.ofNullable(attachments.lesson())
        .ifPresent(lesson -> LessonJson.write(lesson, root.putObject("lesson")));
    if (!attachments.credit().isEmpty()) {
      root.put("credit", attachments.credit());
    }
    Optional.ofNullable(attachments.survey())
        .ifPresent(survey -> SurveyJson.write(survey, root.putObject("survey")));
    FloorPlan floorPlan = attachments.floorPlan();
    if (floorPlan != null) {
      SiteJson.write(floorPlan, root.putObject("floorPlan"));
    }
  }

  private static void solver(SolverSettings settings, ObjectNode json) {
    SolverSettings defaults = SolverSettings.of(settings.method());
    json.put("method", settings.method().key());
    if (!settings.plugin().isEmpty()) {
      json.put("plugin", settings.plugin());
    }
    FieldJson.write(settings, SolverFields.ALL, defaults, json);
    GivenPhases phases = settings.phases();
    if (phases != null) {
      ArrayNode all =
          json.putObject("phases")
              .put("source", phases.source())
              .put("perRealization", phases.perRealization())
              .putArray("settings");
      for (double[] setting : phases.settings()) {
        ByteBuffer bytes =
            ByteBuffer.allocate(Double.BYTES * setting.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(setting);
        all.add(Base64.getEncoder().encodeToString(bytes.array()));
      }
    }
    if (settings.objective() != defaults.objective()) {
      json.put("objective", settings.objective().key());
    }
    if (settings.control() != defaults.control()) {
      json.put("control", settings.control().key());
    }
    if (settings.throughput() != defaults.throughput()) {
      json.put("throughput", settings.throughput().key());
    }
    if (settings.firstPrecoder() != defaults.firstPrecoder()) {
      json.put("firstPrecoder", settings.firstPrecoder().key());
    }
  }

  private static void baseStation(BaseStation station, ObjectNode json) {
    json.set("position", point(station.position()));
    FieldJson.write(
        station,
        BaseStationFields.ALL,
        BaseStation.DEFAULT.withGainDbi(AntennaJson.defaultGainDbi(station.antenna())),
        json);
    AntennaJson.write(station.antenna(), json);
  }

  private static void surface(Surface surface, ObjectNode json) {

    json.set("position", point(surface.position()));
    FieldJson.write(surface, SurfaceFields.ALL, Surface.at(Vec3.ZERO, 1), json);
    Pitch pitch = surface.hardware().pitch();
    if (pitch != null) {
      json.set("pitch", Json.array(pitch.horizontal(), pitch.vertical()));
    }

    ElementJson.write(surface.hardware().element(), json);
    Mounting mounting = surface.mounting();

    if (mounting.locked()) {
      json.put("locked", true);
    }
    if (mounting.fixedSize()) {
      json.put("fixedSize", true);
    }
    Region region = mounting.region();
    if (region != null) {
      ObjectNode box = json.putObject("region");
      box.set("min", point(region.min()));
      box.set("max", point(region.max()));
    }
  }

  private static void user(User user, ObjectNode json) {
    json.set("position", point(user.position()));
    FieldJson.write(
        user,
        UserFields.ALL,
        User.at(Vec3.ZERO).withGainDbi(AntennaJson.defaultGainDbi(user.antenna())),
        json);
    AntennaJson.write(user.antenna(), json);
  }

  private static void cluster(Cluster cluster, ObjectNode json) {
    json.set("center", point(cluster.center()));
    FieldJson.write(
        cluster,
        ClusterFields.ALL,
        Cluster.DEFAULT.withGainDbi(AntennaJson.defaultGainDbi(cluster.antenna())),
        json);
    AntennaJson.write(cluster.antenna(), json);
  }

  private static ArrayNode point(Vec3 point) {
    return Json.array(point.x(), point.y(), point.z());
  }
}
