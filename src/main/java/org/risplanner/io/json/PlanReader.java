package org.risplanner.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Method;
import org.risplanner.plan.Model;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.NodeIds;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Prices;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;
import org.risplanner.plan.Region;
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

/** Turns JSON into a plan. Whatever is left out takes the article's value. */
public final class PlanReader {
  static final int DEFAULT_SIDE = 5;

  private PlanReader() {}

  public static Plan read(JsonNode json) {
    if (!json.isObject()) {
      throw new InputException(
          "A plan is one JSON object in { }. \"risplanner examples two-surfaces\" prints one.");
    }
    JsonField root = new JsonField("", json);
    int format = root.get("format").count(Range.counting(1, 1_000_000), PlanWriter.FORMAT);
    if (format > PlanWriter.FORMAT) {
      throw InputException.of(
          "format is %d, from a newer RIS Planner. This one reads format %d: update it to open the plan.",
          format, PlanWriter.FORMAT);
    }
    FieldJson.checkKeys(
        root,
        Stream.concat(RadioFields.ALL.stream(), SamplingFields.ALL.stream()).toList(),
        "$schema",
        "format",
        "name",
        "model",
        "links",
        "solver",
        BaseStationJson.FIRST,
        BaseStationJson.OTHERS,
        "surfaces",
        "users",
        "clusters",
        "zones",
        "walls",
        "ids",
        "floor",
        "ceiling",
        "propagation",
        "floorPlan",
        "advisor",
        "alternatives",
        "report",
        "prices",
        "credit",
        "mapOrigin",
        "survey",
        "lesson");
    return plan(root);
  }

  private static Plan plan(JsonField root) {
    Model model = root.get("model").choice(Model.ARTICLE);
    Layout layout =
        new Layout(
            BaseStationJson.read(root.get(BaseStationJson.FIRST).required()),
            root.get("surfaces").required().list(PlanReader::surface),
            root.get("users").list(PlanReader::user),
            root.get("clusters").list(PlanReader::cluster),
            SiteJson.walls(root.get("walls")),
            root.get("zones").list(ZoneJson::read),
            BaseStationJson.others(root.get(BaseStationJson.OTHERS)),
            ids(root.get("ids")));

    return new Plan(
        root.get("name").text(""),
        model,
        layout,
        root.get("links").choice(model.usualLinks()),
        radio(root),
        FieldJson.read(root, SamplingFields.ALL, Sampling.DEFAULT),
        solver(root.get("solver")),
        new Attachments(
            SiteJson.floorPlan(root.get("floorPlan")),
            AdviceJson.rules(root.get("advisor")),
            root.get("alternatives").list(field -> alternative(field, layout)),
            AdviceJson.cover(root.get("report")),
            LessonJson.read(root.get("lesson")),
            prices(root.get("prices")),
            root.get("credit").text(""),
            SurveyJson.read(root.get("survey")),
            SiteJson.mapOrigin(root.get("mapOrigin"))),
        EnvironmentJson.read(root));
  }

  private static NodeIds ids(JsonField field) {
    field.object("surfaces", "clusters", "users");
    List<List<Integer>> lists =
        Stream.of("surfaces", "clusters", "users")
            .map(key -> field.get(key).list(id -> id.required().count(NodeIds.RANGE, 0)))
            .toList();
    return field.build(() -> new NodeIds(lists.get(0), lists.get(1), lists.get(2)));
  }

  private static Prices prices(JsonField field) {
    FieldJson.checkKeys(field, PricesFields.ALL);
    return FieldJson.read(field, PricesFields.ALL, Prices.NONE);
  }

  private static Radio radio(JsonField root) {
    if (root.get(RadioFields.NOISE.key()).present()
        && root.get(RadioFields.NOISE_FIGURE.key()).present()) {
      throw new InputException("noiseDbm and noiseFigureDb both set the noise. Give just one.");
    }
    return FieldJson.read(root, RadioFields.ALL, Radio.DEFAULT);
  }

  private static SolverSettings solver(JsonField field) {
    FieldJson.checkKeys(
        field,
        SolverFields.ALL,
        "method",
        "plugin",
        "phases",
        "firstPrecoder",
        "objective",
        "control",
        "cooperation",
        "throughput");
    SolverSettings defaults = SolverSettings.of(field.get("method").choice(Method.DUAL));
    String plugin = field.get("plugin").text("");
    if (!plugin.isEmpty() && defaults.method() != Method.DUAL) {
      throw field.get("method").refusal("dual or left out, since there is a plugin");
    }
    return FieldJson.read(
            field, SolverFields.ALL, plugin.isEmpty() ? defaults : defaults.withPlugin(plugin))
        .withFirstPrecoder(field.get("firstPrecoder").choice(defaults.firstPrecoder()))
        .withObjective(field.get("objective").choice(defaults.objective()))
        .withControl(field.get("control").choice(defaults.control()))
        .withCooperation(field.get("cooperation").choice(defaults.cooperation()))
        .withThroughput(field.get("throughput").choice(defaults.throughput()))
        .withPhases(phases(field.get("phases")));
  }

  private static @Nullable GivenPhases phases(JsonField field) {
    if (!field.object("source", "perRealization", "settings").present()) {
      return null;
    }
    List<double[]> settings = field.get("settings").required().list(PlanReader::doubles);
    String source = field.get("source").text("a file");
    boolean perRealization = field.get("perRealization").flag(false);
    return field.build(() -> new GivenPhases(source, settings, perRealization));
  }

  private static double[] doubles(JsonField field) {
    try {
      DoubleBuffer buffer =
          ByteBuffer.wrap(Base64.getDecoder().decode(field.text("")))
              .order(ByteOrder.LITTLE_ENDIAN)
              .asDoubleBuffer();
      return IntStream.range(0, buffer.limit()).mapToDouble(buffer::get).toArray();
    } catch (IllegalArgumentException notBase64) {
      throw field.refusal("64-bit numbers in Base64");
    }
  }

  private static Surface surface(JsonField field) {
    FieldJson.checkKeys(
        field, SurfaceFields.ALL, "position", "pitch", "element", "locked", "region", "fixedSize");
    ElementResponse element = ElementJson.read(field.get("element"));
    if (element instanceof ElementResponse.StateTable table
        && field.get("bits").count(Limits.BITS, table.bits()) != table.bits()) {
      String wanted =
          table.bits() + ", as the element's table has " + table.states().size() + " states";
      throw field.get("bits").refusal(wanted);
    }
    Mounting mounting =
        Mounting.FREE
            .withLocked(field.get("locked").flag(false))
            .withRegion(region(field.get("region")))
            .withFixedSize(field.get("fixedSize").flag(false));
    Vec3 position = field.get("position").point();
    Grid grid = grid(field);
    Pitch pitch = field.get("pitch").pair(Limits.PITCH, "[horizontal, vertical]", Pitch::new);
    Surface usual = new Surface(position, grid, new Hardware(pitch, 0, 0, element), mounting);
    return FieldJson.read(field, SurfaceFields.ALL, usual);
  }

  /** Whichever of columns, rows and elements are left out follow from the others. */
  private static Grid grid(JsonField field) {
    int columns = field.get("columns").count(Limits.ELEMENTS, 0);
    int rows = field.get("rows").count(Limits.ELEMENTS, 0);
    int elements = field.get("elements").count(Limits.ELEMENTS, 0);
    return field.build(
        () -> {
          if (elements == 0) {
            return Grid.of(columns > 0 ? columns : DEFAULT_SIDE, rows > 0 ? rows : DEFAULT_SIDE);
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

  private static @Nullable Region region(JsonField field) {
    if (!field.object("min", "max").present()) {
      return null;
    }
    Vec3 min = field.get("min").point();
    Vec3 max = field.get("max").point();
    return field.build(() -> new Region(min, max));
  }

  private static User user(JsonField field) {
    FieldJson.checkKeys(field, UserFields.ALL, AntennaJson.keys("position"));
    User usual = User.at(field.get("position").point()).withAntenna(AntennaJson.read(field));
    return FieldJson.read(
        field, UserFields.ALL, usual.withGainDbi(AntennaJson.defaultGainDbi(field)));
  }

  private static Cluster cluster(JsonField field) {
    FieldJson.checkKeys(field, ClusterFields.ALL, AntennaJson.keys("center"));
    Vec3 center = field.get("center").point(Cluster.DEFAULT.center());
    // At the origin every radius is within the limits, so the centre is checked against the final
    // one.
    Cluster usual = Cluster.DEFAULT.withCenter(Vec3.ZERO).withAntenna(AntennaJson.read(field));
    Cluster cluster =
        FieldJson.read(
            field, ClusterFields.ALL, usual.withGainDbi(AntennaJson.defaultGainDbi(field)));
    return field.build(() -> cluster.withCenter(center));
  }

  private static Alternative alternative(JsonField field, Layout layout) {
    field.object("name", BaseStationJson.FIRST, BaseStationJson.OTHERS, "surfaces");
    String name = field.get("name").required().text("");
    BaseStation station =
        field.get(BaseStationJson.FIRST).present()
            ? BaseStationJson.read(field.get(BaseStationJson.FIRST))
            : layout.baseStation();
    List<BaseStation> others =
        field.get(BaseStationJson.OTHERS).present()
            ? BaseStationJson.others(field.get(BaseStationJson.OTHERS))
            : layout.otherBaseStations();
    List<Surface> surfaces = field.get("surfaces").required().list(PlanReader::surface);
    return field.build(() -> new Alternative(name, station, surfaces, others));
  }
}
