package org.risplanner.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.FirstPrecoder;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Method;
import org.risplanner.plan.Model;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;
import org.risplanner.plan.Region;
import org.risplanner.plan.Sampling;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;

/** Turns JSON into a plan. Whatever is left out takes the article's value. */
public final class PlanReader {
  private static final int USUAL_SIDE = 5;

  private PlanReader() {}

  public static Plan read(JsonNode json) {
    if (!json.isObject()) {
      throw new InputException(
          "A plan is one JSON object in { }. \"risplanner examples two-surfaces\" prints one.");
    }
    JsonField root = new JsonField("", json);
    int format = root.get("format").count(Range.counting(1, 1_000_000), PlanFiles.FORMAT);
    if (format > PlanFiles.FORMAT) {
      throw new InputException(
          "format is "
              + format
              + ", from a newer RIS Planner. This one reads format "
              + PlanFiles.FORMAT
              + ": update it to open the plan.");
    }
    root.object(
        "$schema",
        "format",
        "name",
        "model",
        "links",
        "frequencyHz",
        "noiseDbm",
        "bandwidthHz",
        "noiseFigureDb",
        "ricianFactor",
        "interSurfaceGainDb",
        "estimationError",
        "seed",
        "realizations",
        "solver",
        "baseStation",
        "surfaces",
        "users",
        "clusters",
        "walls",
        "floor",
        "ceiling",
        "propagation",
        "floorPlan",
        "advisor",
        "alternatives",
        "report",
        "lesson");
    return plan(root);
  }

  private static Plan plan(JsonField root) {
    Model model = root.get("model").choice(Model.values(), Model.ARTICLE);
    Layout layout =
        new Layout(
            baseStation(root.get("baseStation").required()),
            root.get("surfaces").required().list(PlanReader::surface),
            root.get("users").list(PlanReader::user),
            root.get("clusters").list(PlanReader::cluster),
            SiteJson.walls(root.get("walls")));
    Sampling sampling =
        new Sampling(
            (long) root.get("seed").number(Limits.SEED, (double) Sampling.DEFAULT.seed()),
            root.get("realizations").count(Limits.REALIZATIONS, 0));
    return new Plan(
        root.get("name").text(""),
        model,
        layout,
        root.get("links").choice(LinkSet.values(), model.usualLinks()),
        radio(root),
        sampling,
        solver(root.get("solver")),
        new Attachments(
            SiteJson.floorPlan(root.get("floorPlan")),
            AdviceJson.rules(root.get("advisor")),
            root.get("alternatives").list(field -> alternative(field, layout)),
            AdviceJson.cover(root.get("report")),
            LessonJson.read(root.get("lesson"))),
        EnvironmentJson.read(root));
  }

  private static Radio radio(JsonField root) {
    JsonField noise = root.get("noiseDbm");
    JsonField figure = root.get("noiseFigureDb");
    if (noise.present() && figure.present()) {
      throw new InputException("noiseDbm and noiseFigureDb both set the noise. Give just one.");
    }
    Radio radio =
        Radio.DEFAULT
            .withFrequencyHz(
                root.get("frequencyHz").number(Limits.FREQUENCY, Radio.DEFAULT.frequencyHz()))
            .withRicianFactor(ricianFactor(root.get("ricianFactor")))
            .withInterSurfaceGainDb(
                root.get("interSurfaceGainDb").number(Limits.INTER_SURFACE_GAIN, 0))
            .withEstimationError(root.get("estimationError").number(Limits.ESTIMATION_ERROR, 0))
            .withBandwidthHz(root.get("bandwidthHz").number(Limits.BANDWIDTH, 0));
    return figure.present()
        ? radio.withNoiseFigureDb(figure.number(Limits.NOISE_FIGURE, 0))
        : radio.withNoiseDbm(noise.number(Limits.NOISE, radio.noiseDbm()));
  }

  private static double ricianFactor(JsonField field) {
    if (field.node().asText().matches("(?i)inf|infinite|infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    if (field.present()
        && !field.isQuotedNumber()
        && !(field.node().isNumber()
            && Limits.RICIAN_FACTOR.contains(field.node().doubleValue()))) {
      throw field.refusal(Limits.RICIAN_FACTOR.describe() + " or \"infinite\"");
    }
    return field.number(Limits.RICIAN_FACTOR, Radio.DEFAULT.ricianFactor());
  }

  private static SolverSettings solver(JsonField field) {
    field.object("method", "starts", "iterations", "tolerance", "firstPrecoder", "objective");
    SolverSettings usual =
        SolverSettings.of(field.get("method").choice(Method.values(), Method.DUAL));
    return usual
        .withStarts(field.get("starts").count(Limits.STARTS, usual.starts()))
        .withIterations(field.get("iterations").count(Limits.ITERATIONS, usual.iterations()))
        .withTolerance(field.get("tolerance").number(Limits.TOLERANCE, usual.tolerance()))
        .withFirstPrecoder(
            field.get("firstPrecoder").choice(FirstPrecoder.values(), usual.firstPrecoder()))
        .withObjective(field.get("objective").choice(Objective.values(), usual.objective()));
  }

  private static BaseStation baseStation(JsonField field) {
    field.object("position", "antennas", "powerDbm", "gainDbi", "azimuthDeg");
    BaseStation usual = BaseStation.DEFAULT;
    return new BaseStation(
        field.get("position").present() ? field.get("position").point() : usual.position(),
        field.get("antennas").count(Limits.ANTENNAS, usual.antennas()),
        field.get("powerDbm").number(Limits.POWER, usual.powerDbm()),
        gain(field),
        field.get("azimuthDeg").number(Limits.AZIMUTH, 0));
  }

  private static Surface surface(JsonField field) {
    field.object(
        "position",
        "columns",
        "rows",
        "elements",
        "bits",
        "pitch",
        "lossDb",
        "azimuthDeg",
        "tiltDeg",
        "locked",
        "region",
        "fixedSize");
    Hardware hardware =
        new Hardware(
            pitch(field.get("pitch")),
            field.get("lossDb").number(Limits.LOSS, 0),
            field.get("bits").count(Limits.BITS, 0));
    Mounting mounting =
        new Mounting(
            field.get("azimuthDeg").number(Limits.AZIMUTH, 0),
            field.get("tiltDeg").number(Limits.TILT, 0),
            field.get("locked").flag(),
            region(field.get("region")),
            field.get("fixedSize").flag());
    return new Surface(field.get("position").point(), grid(field), hardware, mounting);
  }

  /** Whichever of columns, rows and elements are left out follow from the others. */
  private static Grid grid(JsonField field) {
    int columns = field.get("columns").count(Limits.ELEMENTS, 0);
    int rows = field.get("rows").count(Limits.ELEMENTS, 0);
    int elements = field.get("elements").count(Limits.ELEMENTS, 0);
    return field.build(
        () -> {
          if (elements == 0) {
            return Grid.of(columns > 0 ? columns : USUAL_SIDE, rows > 0 ? rows : USUAL_SIDE);
          }
          if (columns == 0 && rows == 0) {
            return Grid.holding(elements);
          }
          return new Grid(
              columns > 0 ? columns : (elements + rows - 1) / rows,
              rows > 0 ? rows : (elements + columns - 1) / columns,
              elements);
        });
  }

  private static @Nullable Pitch pitch(JsonField field) {
    if (field.node().isArray()) {
      double[] pair = field.numbers(Limits.PITCH, 2, "one number or [horizontal, vertical]");
      return new Pitch(pair[0], pair[1]);
    }
    double both = field.number(Limits.PITCH, 0);
    return field.present() ? new Pitch(both, both) : null;
  }

  private static @Nullable Region region(JsonField field) {
    if (!field.object("min", "max").present()) {
      return null;
    }
    Vec3 min = field.get("min").point();
    Vec3 max = field.get("max").point();
    return field.build(() -> new Region(min, max));
  }

  private static User user(JsonField field) {
    field.object("position", "weight", "gainDbi");
    return new User(
        field.get("position").point(), field.get("weight").number(Limits.WEIGHT, 1), gain(field));
  }

  private static Cluster cluster(JsonField field) {
    field.object("center", "radius", "users", "weight", "gainDbi");
    Cluster usual = Cluster.DEFAULT;
    Vec3 center = field.get("center").present() ? field.get("center").point() : usual.center();
    double radius = field.get("radius").number(Limits.RADIUS, usual.radius());
    int users = field.get("users").count(Limits.USERS, usual.users());
    double weight = field.get("weight").number(Limits.WEIGHT, 1);
    double gain = gain(field);
    return field.build(() -> new Cluster(center, radius, users, weight, gain));
  }

  private static double gain(JsonField owner) {
    return owner.get("gainDbi").number(Limits.ANTENNA_GAIN, Radio.DIPOLE_DBI);
  }

  private static Alternative alternative(JsonField field, Layout layout) {
    field.object("name", "baseStation", "surfaces");
    String name = field.get("name").required().text("");
    BaseStation station =
        field.get("baseStation").present()
            ? baseStation(field.get("baseStation"))
            : layout.baseStation();
    List<Surface> surfaces = field.get("surfaces").required().list(PlanReader::surface);
    return field.build(() -> new Alternative(name, station, surfaces));
  }
}
