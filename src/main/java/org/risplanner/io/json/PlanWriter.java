package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Cover;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Region;
import org.risplanner.plan.Rules;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;

/** Turns a plan into JSON. The less common keys are left out when they have their defaults. */
public final class PlanWriter {
  private PlanWriter() {}

  public static ObjectNode write(Plan plan) {
    ObjectNode root = Json.object();
    Radio radio = plan.radio();
    root.put("format", PlanFiles.FORMAT)
        .put("name", plan.name())
        .put("model", plan.model().key())
        .put("links", plan.links().key());
    root.put("frequencyHz", radio.frequencyHz());
    unless(0, root, "bandwidthHz", radio.bandwidthHz());
    if (radio.bandwidthHz() > 0
        && Limits.NOISE_FIGURE.contains(radio.noiseFigureDb())
        && radio.withNoiseFigureDb(radio.noiseFigureDb()).equals(radio)) {
      root.put("noiseFigureDb", radio.noiseFigureDb());
    } else {
      root.put("noiseDbm", radio.noiseDbm());
    }
    if (Double.isInfinite(radio.ricianFactor())) {
      root.put("ricianFactor", "infinite");
    } else {
      root.put("ricianFactor", radio.ricianFactor());
    }
    root.put("interSurfaceGainDb", radio.interSurfaceGainDb()).put("seed", plan.sampling().seed());
    unless(0, root, "estimationError", radio.estimationError());
    unless(0, root, "realizations", plan.sampling().realizations());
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
    if (!attachments.cover().equals(Cover.BLANK)) {
      AdviceJson.write(attachments.cover(), root.putObject("report"));
    }
    Optional.ofNullable(attachments.lesson())
        .ifPresent(lesson -> LessonJson.write(lesson, root.putObject("lesson")));
    FloorPlan floorPlan = attachments.floorPlan();
    if (floorPlan != null) {
      SiteJson.write(floorPlan, root.putObject("floorPlan"));
    }
  }

  private static void solver(SolverSettings settings, ObjectNode json) {
    SolverSettings usual = SolverSettings.of(settings.method());
    json.put("method", settings.method().key());
    unless(usual.starts(), json, "starts", settings.starts());
    unless(usual.iterations(), json, "iterations", settings.iterations());
    unless(usual.tolerance(), json, "tolerance", settings.tolerance());
    if (settings.objective() != usual.objective()) {
      json.put("objective", settings.objective().key());
    }
    if (settings.firstPrecoder() != usual.firstPrecoder()) {
      json.put("firstPrecoder", settings.firstPrecoder().key());
    }
  }

  private static void baseStation(BaseStation station, ObjectNode json) {
    json.set("position", point(station.position()));
    json.put("antennas", station.antennas()).put("powerDbm", station.powerDbm());
    unless(Radio.DIPOLE_DBI, json, "gainDbi", station.gainDbi());
    unless(0, json, "azimuthDeg", station.azimuthDeg());
  }

  private static void surface(Surface surface, ObjectNode json) {
    Grid grid = surface.grid();
    json.set("position", point(surface.position()));
    json.put("columns", grid.columns()).put("rows", grid.rows());
    unless((double) grid.columns() * grid.rows(), json, "elements", grid.elements());
    Hardware hardware = surface.hardware();
    unless(0, json, "bits", hardware.bits());
    Pitch pitch = hardware.pitch();
    if (pitch != null) {
      json.set("pitch", Json.array(pitch.horizontal(), pitch.vertical()));
    }
    unless(0, json, "lossDb", hardware.lossDb());
    Mounting mounting = surface.mounting();
    unless(0, json, "azimuthDeg", mounting.azimuthDeg());
    unless(0, json, "tiltDeg", mounting.tiltDeg());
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
    json.put("weight", user.weight());
    unless(Radio.DIPOLE_DBI, json, "gainDbi", user.gainDbi());
  }

  private static void cluster(Cluster cluster, ObjectNode json) {
    json.set("center", point(cluster.center()));
    json.put("radius", cluster.radius()).put("users", cluster.users());
    unless(1, json, "weight", cluster.weight());
    unless(Radio.DIPOLE_DBI, json, "gainDbi", cluster.gainDbi());
  }

  private static void unless(double usual, ObjectNode json, String key, double value) {
    if (value != usual) {
      json.put(key, value);
    }
  }

  private static ArrayNode point(Vec3 point) {
    return Json.array(point.x(), point.y(), point.z());
  }
}
