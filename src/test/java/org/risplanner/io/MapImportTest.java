package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.Child;
import org.risplanner.Main;
import org.risplanner.io.building.BuildingPlan;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.files.Json;
import org.risplanner.io.maps.GeoJsonImport;
import org.risplanner.io.maps.OsmImport;
import org.risplanner.math.Vec3;
import org.risplanner.plan.MapOrigin;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;
import org.risplanner.plan.ZoneArea;

class MapImportTest {
  private static final MapOrigin HERE = new MapOrigin(48, 11);

  @TempDir Path folder;

  /** A rectangle in metres from HERE, with tags such as "building=yes height=5". */
  private static String box(double west, double south, double east, double north, String tags) {
    String ring =
        Stream.of(
                new Vec3(west, south, 0),
                new Vec3(east, south, 0),
                new Vec3(east, north, 0),
                new Vec3(west, north, 0))
            .map(HERE::toDegrees)
            .map(at -> "[" + at.x() + "," + at.y() + "]")
            .collect(Collectors.joining(","));
    return feature(ring, tags);
  }

  private static String feature(String ring, String tags) {
    String properties =
        Stream.of(tags.split(" "))
            .map(tag -> "'" + tag.replace("=", "':'") + "'")
            .collect(Collectors.joining(","));
    return "{'type':'Feature','properties':{"
        + properties
        + "},'geometry':{'type':'Polygon','coordinates':[["
        + ring
        + "]]}}";
  }

  private static ImportedBuilding map(String crs, String... features) {
    String text = "{'crs':" + crs + ",'features':[" + String.join(",", features) + "]}";
    return GeoJsonImport.read(Json.parse(ForeignFiles.json(text))).building(ImportOptions.DEFAULT);
  }

  private static Map<Double, Long> metresByHeight(ImportedBuilding map) {
    return map.walls().stream()
        .collect(
            Collectors.groupingBy(
                Wall::height,
                Collectors.collectingAndThen(Collectors.summingDouble(Wall::length), Math::round)));
  }

  @Test
  void whatIsAboveOrBelowTheStreetIsCountedAndMakesNoWalls() {
    ImportedBuilding map =
        map(
            "null",
            box(0, 0, 10, 10, "building=yes height=20"),
            box(20, 0, 30, 10, "building=yes layer=-1 building:levels=2"),
            box(10, 1, 20, 2, "building=bridge layer=1"),
            box(10, 3, 20, 4, "building=yes building:min_level=1 building:levels=4"),
            box(10, 5, 20, 6, "building:part=yes min_height=9 height=12"),
            box(0, 20, 9, 29, "building=parking location=underground height=6"),
            box(0, 30, 9, 39, "building=yes layer=-1"),
            box(0, 40, 9, 49, "building=yes building:levels=0"),
            box(0, 50, 9, 59, "building=train_station layer=-2 building:levels=2"),
            box(0, 60, 9, 69, "leisure=park"));
    assertThat(metresByHeight(map)).isEqualTo(Map.of(20.0, 40L, 6.0, 40L));
    assertThat(String.join(" ", map.summary().leftOut()))
        .contains("3 structures above", "4 underground buildings", "1 other feature");
  }

  @Test
  void partsReplaceAsMuchOfTheOutlineAsTheyCover() {
    String outline = box(0, 0, 80, 40, "building=yes height=100");
    String podium = box(0.1, 0.1, 60, 39.9, "building:part=yes height=5");
    // The rest of the outline stands, but not the strip of 0.1 m around the podium.
    assertThat(metresByHeight(map("null", outline, podium)))
        .isEqualTo(Map.of(5.0, 160L, 100.0, 120L));
    // A tower on the podium, with its outline's height.
    assertThat(
            metresByHeight(
                map(
                    "null",
                    outline,
                    box(0, 0, 80, 40, "building:part=yes height=5"),
                    box(10, 10, 20, 20, "building:part=yes min_height=5"))))
        .isEqualTo(Map.of(5.0, 240L, 100.0, 40L));
    // An arch through the middle.
    assertThat(
            metresByHeight(
                map("null", outline, box(30, 0, 50, 40, "building:part=yes min_height=8"))))
        .isEqualTo(Map.of(100.0, 280L));
  }

  @Test
  void openStreetMapHasPartsToo() {
    String osm =
        ForeignFiles.OSM.replace(
            "<way id=\"2\">",
            "<way id='8'><nd ref='90000000001'/><nd ref='2'/><nd ref='3'/><nd ref='4'/><nd ref='90000000001'/><tag k='building:part' v='yes'/><tag k='height' v='5'/></way><node id='50' lat='60' lon='10'><tag k='natural' v='tree'/><tag k='height' v='9'/></node><way id='2'>");
    ImportedBuilding map =
        OsmImport.read(osm.getBytes(StandardCharsets.UTF_8)).building(ImportOptions.DEFAULT);
    assertThat(metresByHeight(map)).containsOnlyKeys(5.0, 12.0);
    assertThat(map.summary().leftOut()).anyMatch(line -> line.startsWith("1 other feature"));
    assertThat(map.origin()).isEqualTo(new MapOrigin(60, 10));
  }

  @Test
  void oneBuildingKeyDoesNotHideTheOthers() {
    ImportedBuilding map =
        map(
            "null",
            box(0, 0, 10, 10, "building=17 height=12"),
            box(20, 0, 30, 10, "height=13"),
            box(40, 0, 50, 10, "name=pond"));
    assertThat(metresByHeight(map)).containsOnlyKeys(12.0, 13.0);
    assertThat(map.summary().leftOut()).anyMatch(line -> line.startsWith("1 other feature"));
    assertThat(map.credit()).isEmpty();
  }

  private static void assertPlaced(
      String crs, String ring, double latitude, double longitude, double width) {
    ImportedBuilding map = map(crs, feature(ring, "height=10"));
    assertThat(map.walls().get(0).length()).isCloseTo(width, within(0.03));
    assertThat(map.origin().toPlan(new Vec3(longitude, latitude, 0)).length()).isLessThan(1);
  }

  @Test
  void aStatedSystemGivesTheSizeAndThePlace() {
    // Each is centred on its projection's own origin, where no table is needed to know the place.
    assertPlaced(
        "{'properties':{'name':'urn:ogc:def:crs:EPSG::2263'}}",
        "[984200,-30],[984300,-30],[984300,30]",
        40 + 1 / 6.0,
        -74,
        30.48);
    assertPlaced(
        "{'type':'EPSG','properties':{'code':32632}}",
        "[499980,-10],[500020,-10],[500020,10]",
        0,
        9,
        40 / 0.9996);
    // Web Mercator doubles lengths at 60°, on a sphere.
    assertPlaced(
        "'http://www.opengis.net/def/crs/EPSG/0/3857'",
        "[-40,8399718],[40,8399718],[40,8399758]",
        60,
        0,
        40.1);
    assertPlaced(
        "{'properties':{'name':'EPSG:7844'}}",
        "[150.9998,-0.0001],[151.0002,-0.0001],[151.0002,0.0001]",
        0,
        151,
        44.53);
    assertPlaced(
        "null", "[179.9998,-0.0001],[-179.9998,-0.0001],[-179.9998,0.0001]", 0, 180, 44.53);
    ImportedBuilding unknown =
        map("'EPSG:99999'", feature("[5000,0],[5040,0],[5040,20]", "height=10"));
    assertThat(unknown.origin()).isNull();
    assertThat(unknown.summary().assumed().get(0)).contains("EPSG:99999 is not known");
  }

  @Test
  void aPlanKeepsItsPlaceUnderALargerMapAndStartsWithItsStreets() {
    String block = box(-10, -10, 10, 10, "building=yes");
    Plan plan = BuildingPlan.asNew(map("null", block), "").plan();
    assertThat(PlanFiles.parse(PlanFiles.print(plan)).attachments().mapOrigin()).isEqualTo(HERE);
    assertThat(plan.environment().clutterDbPerMetre()).isZero();
    assertThat(new ZoneArea(plan.layout(), 0).squareMetres())
        .isCloseTo(81 * 81 - 20.3 * 20.3, within(2.0));
    Plan larger =
        BuildingPlan.into(plan, map("null", block, box(600, 400, 620, 420, "building=yes"))).plan();
    assertThat(larger.attachments().mapOrigin()).isEqualTo(HERE);
    assertThat(larger.layout().walls().get(0).from().distanceTo(new Vec3(-10, -10, 0)))
        .isLessThan(0.002);
  }

  @Test
  void aMapPastTheTokenLimitIsRefusedUnderASmallHeap() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("large.geojson"),
            "{\"type\":\"Polygon\",\"coordinates\":[["
                + "[11.000001,48.00001],".repeat(1_260_000)
                + "[0,0]]]}");
    Process process =
        Child.of(
                List.of("-Xmx256m"),
                Main.class,
                "import",
                file,
                "--out",
                folder.resolve("plan.json"))
            .start();
    assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("limit of 5 million", "smaller area");
    assertThat(process.waitFor()).isEqualTo(2);
  }
}
