package org.risplanner.io.wifi;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.files.Json;
import org.risplanner.io.files.LargeFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;

/** A building from an Ekahau project: a ZIP archive of JSON lists and pictures. */
public final class EkahauImport implements BuildingSource {

  private final Path file;
  private final List<String> entries;
  private final Map<String, List<JsonNode>> lists = new HashMap<>();
  private final List<JsonNode> floors;

  /** {@code entries} are the archive's. */
  public EkahauImport(Path file, List<String> entries) {
    this.file = file;
    this.entries = entries;
    Stream.of(
            "floorPlans",
            "buildingFloors",
            "wallPoints",
            "wallSegments",
            "wallTypes",
            "accessPoints",
            "simulatedRadios",
            "measuredRadios",
            "accessPointMeasurements",
            "antennaTypes",
            "attenuationAreas",
            "areas",
            "exclusionAreas",
            "requirements")
        .forEach(name -> lists.put(name, read(name)));
    floors = list("floorPlans").toList();
    if (floors.isEmpty()) {
      throw new InputException("The project has no floor plan.");
    }
  }

  public static boolean isOne(List<String> entries) {
    return LargeFiles.entryNamed(entries, "floorPlans.json").isPresent();
  }

  /** A project leaves out the lists that are empty. */
  private List<JsonNode> read(String name) {
    try {
      return LargeFiles.entryNamed(entries, name + ".json").stream()
          .flatMap(
              entry -> Json.entries(Json.parseForeign(LargeFiles.entry(file, entry)).path(name)))
          .filter(each -> !each.path("status").asText().equals("DELETED"))
          .toList();
    } catch (InputException problem) {
      throw problem.in(name + ".json");
    }
  }

  private Stream<JsonNode> list(String name) {
    return lists.getOrDefault(name, List.of()).stream();
  }

  private static String id(JsonNode node) {
    return node.path("id").asText();
  }

  private static boolean isOn(JsonNode floor, JsonNode thing) {
    return belongsTo(floor, thing.path("location"));
  }

  private static boolean belongsTo(JsonNode floor, JsonNode thing) {
    return thing.path("floorPlanId").asText().equals(id(floor));
  }

  @Override
  public ImportedBuilding building(ImportOptions options) {
    ImportedBuilding.Choices choices =
        WifiFloor.choose(
            floors, options, floor -> list("wallPoints").anyMatch(point -> isOn(floor, point)));
    JsonNode floor = floors.get(choices.floor());
    double scale =
        Json.optionalNumber(floor.path("metersPerUnit"))
            .orElseThrow(
                () ->
                    WifiFloor.lacks(
                        choices, "scale. Set one in Ekahau, and save the project again."));
    Vec3 size =
        WifiFloor.size(
            scale * Json.requiredNumber(floor, "width", "The floor"),
            scale * Json.requiredNumber(floor, "height", "The floor"));
    // The origin is at the top left, with y downward.
    Function<JsonNode, Vec3> position =
        thing -> {
          JsonNode at = thing.path("location").path("coord");
          double x = scale * Json.requiredNumber(at, "x", "A point");
          return new Vec3(x, size.y() - scale * Json.requiredNumber(at, "y", "A point"), 0);
        };
    WifiFloor result =
        new WifiFloor(
            options,
            list("buildingFloors")
                .filter(each -> belongsTo(floor, each))
                .mapToDouble(each -> Json.numberOr(each, "height", 0))
                .findFirst()
                .orElse(0));
    addAccessPoints(floor, position, result);
    addWalls(floor, position, result);
    addPicture(floor, size, result);
    Function<JsonNode, Vec3> corner =
        at ->
            new Vec3(
                    scale * Json.requiredNumber(at, "x", "A corner of an area"),
                    size.y() - scale * Json.requiredNumber(at, "y", "A corner of an area"),
                    0)
                .rounded(3);
    EkahauAreas areas =
        new EkahauAreas(list("requirements").toList(), result.band().name(), corner);
    list("areas")
        .filter(area -> belongsTo(floor, area))
        .forEach(area -> result.zones.add(areas.zone(area, result.zones.size() + 1)));
    list("exclusionAreas")
        .filter(area -> belongsTo(floor, area))
        .forEach(
            area -> result.zones.add(areas.zone(area, result.zones.size() + 1).withExcluded(true)));
    result.skipAreas(list("attenuationAreas").filter(area -> belongsTo(floor, area)).count());
    return result.building(choices, size);
  }

  /** A survey also finds the neighbours' access points. */
  private void addAccessPoints(
      JsonNode floor, Function<JsonNode, Vec3> position, WifiFloor result) {
    EkahauRadios radios = new EkahauRadios(this::list);
    Predicate<JsonNode> mine = point -> point.path("mine").asBoolean(true);
    list("accessPoints")
        .filter(mine)
        .filter(point -> isOn(floor, point))
        .forEach(
            point ->
                result.addAccessPoint(
                    radios.radios(point, position.apply(point), result.wantedBand())));
    result.summary.leaveOut(
        list("accessPoints").filter(mine.negate()).filter(point -> isOn(floor, point)).count(),
        "access point",
        " that the project does not mark as yours.");
    result.summary.leaveOut(
        list("accessPoints")
            .filter(mine)
            .filter(point -> !point.path("location").has("floorPlanId"))
            .count(),
        "access point",
        " with no position.");
  }

  private void addWalls(JsonNode floor, Function<JsonNode, Vec3> position, WifiFloor result) {
    Map<String, JsonNode> points = WifiFloor.byKey(list("wallPoints"), "id");
    Map<String, JsonNode> types = WifiFloor.byKey(list("wallTypes"), "id");
    String band = result.band().name();
    for (JsonNode segment : list("wallSegments").toList()) {
      List<JsonNode> ends =
          (segment.has("wallPoints")
                  ? Json.entries(segment.path("wallPoints"))
                  : Stream.of(segment.path("point1Id"), segment.path("point2Id")))
              .flatMap(id -> Stream.ofNullable(points.get(id.asText())))
              .toList();
      if (ends.size() != 2) {
        result.skipWall();
      } else if (isOn(floor, ends.get(0))) {
        JsonNode type = types.getOrDefault(segment.path("wallTypeId").asText(), Json.object());
        double thickness = Json.numberOr(type, "thickness", 0);
        result.addWall(
            type.path("name").asText("an unknown type"),
            position.apply(ends.get(0)),
            position.apply(ends.get(1)),
            lossDb(type, band, thickness),
            thickness,
            Json.numberOr(type, "lowerEdge", 0),
            Json.numberOr(type, "upperEdge", 0));
      }
    }
  }

  /** Newer projects give dB per metre for each band, and older ones one loss. */
  private static OptionalDouble lossDb(JsonNode type, String band, double thickness) {
    List<JsonNode> sources =
        new ArrayList<>(Json.entries(type.path("propagationProperties")).toList());
    sources.sort(
        Comparator.comparing((JsonNode each) -> !each.path("band").asText().equals(band))
            .thenComparing(each -> !each.path("band").asText().equals("FIVE")));
    if (!type.has("totalAttenuation")) {
      sources.add(type);
    }
    for (JsonNode source : sources) {
      OptionalDouble perMetre = Json.optionalNumber(source.path("attenuationFactor"));
      if (thickness > 0 && perMetre.isPresent()) {
        return OptionalDouble.of(perMetre.getAsDouble() * thickness);
      }
    }
    return Json.optionalNumber(type.path("totalAttenuation"));
  }

  private void addPicture(JsonNode floor, Vec3 size, WifiFloor result) {
    Stream.of("bitmapImageId", "imageId")
        .flatMap(
            key -> LargeFiles.entryNamed(entries, "image-" + floor.path(key).asText()).stream())
        .findFirst()
        .ifPresentOrElse(
            entry -> result.setPicture(() -> LargeFiles.entry(file, entry), size.x()),
            () -> result.summary.leaveOut("The floor's picture, which is not in the project."));
  }
}
