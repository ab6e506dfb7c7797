package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Cover;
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
    FieldJson.putObject(root, "solver", plan.solver(), SolverSettings.DEFAULT, PlanWriter::solver);
    Layout layout = plan.layout();
    BaseStationJson.write(layout.baseStation(), layout.otherBaseStations(), root);
    surfaces(layout.surfaces(), root);
    FieldJson.putList(root, "users", layout.users(), PlanWriter::user);
    FieldJson.putList(root, "clusters", layout.clusters(), PlanWriter::cluster);
    FieldJson.putList(root, "zones", layout.zones(), ZoneJson::write);
    FieldJson.putList(root, "walls", layout.walls(), SiteJson::write);
    if (!layout.equals(layout.withIds(NodeIds.BY_PLACE))) {
      ObjectNode ids = root.putObject("ids");
      layout.ids().surfaces().forEach(ids.putArray("surfaces")::add);
      layout.ids().clusters().forEach(ids.putArray("clusters")::add);
      layout.ids().users().forEach(ids.putArray("users")::add);
    }
    EnvironmentJson.write(plan.environment(), root);
    attachments(plan.attachments(), layout, root);
    return root;
  }

  private static void attachments(Attachments attachments, Layout layout, ObjectNode root) {
    FieldJson.putObject(root, "advisor", attachments.rules(), Rules.USUAL, AdviceJson::write);
    for (Alternative alternative : attachments.alternatives()) {
      ObjectNode json = root.withArrayProperty("alternatives").addObject();
      BaseStationJson.write(
          alternative.baseStation(),
          alternative.otherBaseStations(),
          json.put("name", alternative.name()));
      if (alternative.otherBaseStations().isEmpty() && !layout.otherBaseStations().isEmpty()) {
        // Left out, they would be the plan's.
        json.putArray(BaseStationJson.OTHERS);
      }
      surfaces(alternative.surfaces(), json);
    }
    if (!attachments.prices().equals(Prices.NONE)) {
      FieldJson.write(
          attachments.prices(), PricesFields.ALL, Prices.NONE, root.putObject("prices"));
    }
    FieldJson.putObject(root, "report", attachments.cover(), Cover.BLANK, AdviceJson::write);
    FieldJson.putObject(root, "lesson", attachments.lesson(), null, LessonJson::write);
    if (!attachments.credit().isEmpty()) {
      root.put("credit", attachments.credit());
    }
    FieldJson.putObject(root, "mapOrigin", attachments.mapOrigin(), null, SiteJson::writeMapOrigin);
    FieldJson.putObject(root, "survey", attachments.survey(), null, SurveyJson::write);
    FieldJson.putObject(root, "floorPlan", attachments.floorPlan(), null, SiteJson::write);
  }

  private static void surfaces(List<Surface> surfaces, ObjectNode json) {
    ArrayNode list = json.putArray("surfaces");
    surfaces.forEach(surface -> surface(surface, list.addObject()));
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
    FieldJson.put(json, "objective", settings.objective(), defaults.objective());
    FieldJson.put(json, "control", settings.control(), defaults.control());
    FieldJson.put(json, "cooperation", settings.cooperation(), defaults.cooperation());
    FieldJson.put(json, "throughput", settings.throughput(), defaults.throughput());
    FieldJson.put(json, "firstPrecoder", settings.firstPrecoder(), defaults.firstPrecoder());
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

    FieldJson.put(json, "locked", mounting.locked(), false);
    FieldJson.put(json, "fixedSize", mounting.fixedSize(), false);
    Region region = mounting.region();
    if (region != null) {
      ObjectNode box = json.putObject("region");
      box.set("min", point(region.min()));
      box.set("max", point(region.max()));
    }
  }

  private static void user(User user, ObjectNode json) {
    json.set("position", point(user.position()));
    User usual = User.at(Vec3.ZERO).withGainDbi(AntennaJson.defaultGainDbi(user.antenna()));
    FieldJson.write(user, UserFields.ALL, usual, json);
    AntennaJson.write(user.antenna(), json);
  }

  private static void cluster(Cluster cluster, ObjectNode json) {
    json.set("center", point(cluster.center()));
    Cluster usual = Cluster.DEFAULT.withGainDbi(AntennaJson.defaultGainDbi(cluster.antenna()));
    FieldJson.write(cluster, ClusterFields.ALL, usual, json);
    AntennaJson.write(cluster.antenna(), json);
  }

  static ArrayNode point(Vec3 point) {
    return Json.array(point.x(), point.y(), point.z());
  }
}
